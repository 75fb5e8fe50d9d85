/* The automaton from which POSIX's groups are found. It is Thompson's with every edge turned round,
 * and with a note of how deep each state lies in its pattern. */
#ifndef CALCE_RUNTIME_GROUPS_NESTING_H
#define CALCE_RUNTIME_GROUPS_NESTING_H

#include "support/automaton.h"

typedef struct nesting {
    uint16_t depth;        /* the groups and repeats around the state */
    uint16_t inner_groups; /* before the tag that opens a group: how many that group holds */
} nesting;

/* Initial state i is the end of pattern i, and the state that accepts i is its start. Where a path
 * may go on to two states and POSIX's lengths do not decide, it takes the one of lower number. */
typedef struct nested_automaton {
    const automaton *machine; /* NULL unless the syntax is POSIX's and there is a group */
    const nesting *nestings;  /* for each state */
} nested_automaton;

#endif
