/* Recognising a pattern that is one string, in which each character may be a class. */
#ifndef CALCE_RUNTIME_APPROXIMATE_PLAIN_STRING_H
#define CALCE_RUNTIME_APPROXIMATE_PLAIN_STRING_H

#include "runtime/program.h"

typedef struct plain_string {
    const uint32_t *sets; /* indexes into the pool */
    size_t length;        /* 0 if the pattern is anything else */
    bool has_assertions;  /* which are left out of `sets` */
} plain_string;

plain_string as_plain_string(const program *compiled, arena *memory);

#endif
