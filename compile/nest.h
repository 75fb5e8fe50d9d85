/* From trees to the automaton that finds POSIX's groups. */
#ifndef CALCE_COMPILE_NEST_H
#define CALCE_COMPILE_NEST_H

#include "compile/forest.h"
#include "runtime/groups/nesting.h"

/* The trees have no lazy repeat and no budget, and the pool has all their sets already. */
nested_automaton nest_patterns(arena *memory, arena *scratch, set_pool *pool, forest patterns);

#endif
