/* One pattern of a program that has Glushkov's automaton, seen by itself. */
#ifndef CALCE_RUNTIME_APPROXIMATE_MEMBER_H
#define CALCE_RUNTIME_APPROXIMATE_MEMBER_H

#include "runtime/program.h"

/* A string in which each character may be a class. */
typedef struct plain_string {
    const uint32_t *sets; /* indexes into the pool */
    size_t length;        /* 0 if the pattern is anything else */
    bool has_assertions;  /* which are left out of `sets` */
} plain_string;

typedef struct member {
    const program *compiled;
    state_id first_state;
    uint32_t state_count;
    length_range lengths;
    plain_string string;
} member;

member member_of(const program *compiled, uint32_t pattern, arena *memory);

/* The member's part of Glushkov's automaton, numbered from 0. */
const automaton *member_automaton(const member *pattern, arena *memory);

#endif
