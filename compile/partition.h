/* The alphabet of an automaton, with the word characters of this release's Unicode. */
#ifndef CALCE_COMPILE_PARTITION_H
#define CALCE_COMPILE_PARTITION_H

#include "parser/unicode.h"
#include "runtime/build/partition.h"

static inline void partition_characters(alphabet *symbols, arena *memory, arena *scratch,
                                        const automaton *machine)
{
    make_alphabet(symbols, memory, scratch, machine, unicode_word());
}

#endif
