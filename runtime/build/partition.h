/* Splitting the characters into the symbols of an alphabet. */
#ifndef CALCE_RUNTIME_BUILD_PARTITION_H
#define CALCE_RUNTIME_BUILD_PARTITION_H

#include "runtime/alphabet.h"
#include "support/automaton.h"

/* Fills `symbols`, whose `utf8` and `terminator` are set, for the automaton's sets and assertions.
 */
void make_alphabet(alphabet *symbols, arena *memory, arena *scratch, const automaton *machine,
                   charset word_characters);

#endif
