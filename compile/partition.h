/* Splitting the characters into the symbols of an alphabet. */
#ifndef CALCE_COMPILE_PARTITION_H
#define CALCE_COMPILE_PARTITION_H

#include "runtime/alphabet.h"
#include "support/automaton.h"

/* Fills `symbols`, whose `utf8` and `terminator` are set, for the automaton's sets and assertions.
 */
void partition_characters(alphabet *symbols, arena *memory, arena *scratch,
                          const automaton *machine);

#endif
