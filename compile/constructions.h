/* From trees to automata, and from one automaton to another. Each function has a file of its name.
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

/* The same states with every edge turned round, and tags read as ε. */
const automaton *reverse(arena *memory, arena *scratch, const automaton *machine);

/* Merges alternatives that begin alike, as in a trie, keeping every order of preference. */
const automaton *share_prefixes(arena *memory, arena *scratch, const automaton *machine,
                                const alphabet *symbols);

#endif
