/* From one automaton to another. Each function has a file of its name. The result lives in
 * `memory`; `scratch` may be released afterwards. */
#ifndef CALCE_RUNTIME_BUILD_DERIVED_H
#define CALCE_RUNTIME_BUILD_DERIVED_H

#include "runtime/alphabet.h"
#include "support/automaton.h"

/* The same states with every edge turned round, and tags read as ε. */
const automaton *reverse(arena *memory, const automaton *machine);

/* Merges alternatives that begin alike, as in a trie, keeping every order of preference. */
const automaton *share_prefixes(arena *memory, arena *scratch, const automaton *machine,
                                const alphabet *symbols);

#endif
