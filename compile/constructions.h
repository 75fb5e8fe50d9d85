/* From trees to automata. Each function has a file of its name.
 * The result lives in `memory`; `scratch` may be released afterwards. */
#ifndef CALCE_COMPILE_CONSTRUCTIONS_H
#define CALCE_COMPILE_CONSTRUCTIONS_H

#include "compile/forest.h"
#include "runtime/alphabet.h"
#include "support/automaton.h"

const automaton *thompson(arena *memory, arena *scratch, set_pool *pool, forest patterns);

/* NULL when it would have more than `edge_limit` edges. */
const automaton *glushkov(arena *memory, arena *scratch, set_pool *pool, forest patterns,
                          size_t edge_limit);

#endif
