/* Spelling out how a tree's words begin, as a few strings of bytes. */
#ifndef CALCE_COMPILE_SPELLING_H
#define CALCE_COMPILE_SPELLING_H

#include "parser/tree.h"
#include "runtime/alphabet.h"

/* The bytes that equal `value` under `mask`. */
typedef struct loose_byte {
    uint8_t value;
    uint8_t mask;
} loose_byte;

/* A string is kept from its last character backwards, so that strings share their beginnings. */
typedef struct spelt_character {
    const struct spelt_character *previous;
    loose_byte bytes[UTF8_MAX_LENGTH];
    uint8_t length;
} spelt_character;

typedef struct spelling {
    const spelt_character *last;
    uint32_t length; /* in bytes */
    bool closed;     /* what follows is unknown, so it cannot grow */
    double rate;     /* the guessed share of a text's positions where it stands */
} spelling;

/* Every word begins with one of the strings. */
typedef struct spellings {
    LIST(spelling) strings;
    bool exact; /* the strings are the words, in order of preference */
} spellings;

typedef struct speller {
    arena *scratch;
    const alphabet *symbols;
    size_t budget; /* characters still to spell; it keeps the time linear in the pattern */
} speller;

/* For the concatenation of the parts. */
spellings spell_prefixes(speller *work, const node *const *parts, size_t count);

#endif
