/* Reading a text as symbols. A symbol is a class of characters that no set or assertion of the
 * program tells apart, so tables have a few dozen columns even for Unicode patterns.
 *
 * In line mode a line's terminator, \r\n included, reads as one character: the edge symbol, which
 * no set holds and no edit may touch. The same symbol is read beyond either end of the text. */
#ifndef CALCE_RUNTIME_ALPHABET_H
#define CALCE_RUNTIME_ALPHABET_H

#include "support/assertion.h"
#include "support/bits.h"
#include "support/utf8.h"

typedef uint16_t symbol_id;

enum {
    EDGE_SYMBOL = 0,
    DECODE_SYMBOL = 1, /* in `of_byte` only: the byte alone does not tell */
    FIRST_ORDINARY_SYMBOL = 2,
    NO_TERMINATOR = -1,
    SYMBOL_BLOCK_SIZE = 64,
    FIRST_ASTRAL = 0x10000
};

/* Symbols from `first` to `first + span - 1`: all of them, or those in `members`. */
typedef struct symbol_set {
    uint32_t first;
    uint32_t span;
    const uint64_t *members;
} symbol_set;

typedef struct alphabet {
    symbol_id of_byte[256];
    uint32_t count;
    bool utf8;
    int terminator; /* '\n', '\0' or NO_TERMINATOR */

    /* Characters in runs of one symbol, from 0 up to INVALID_CODE_POINT. */
    uint32_t run_count;
    const uint32_t *run_starts;
    const symbol_id *run_symbols;
    /* A quicker way to those below FIRST_ASTRAL; NULL if the last but one run has all past ASCII.
     */
    const uint32_t *block_offsets;
    const symbol_id *blocks;

    const symbol_set *sets; /* for each set of the pool */
    const uint8_t *sides;   /* for each symbol; sides that no assertion tells apart are merged */
    context_set contexts[ASSERTION_COUNT]; /* of those in use; 0 for the others */
    bool has_assertions;
} alphabet;

/* The text and the part of it to search. `from` and `to` lie between characters. */
typedef struct haystack {
    const uint8_t *text;
    size_t length;
    size_t from;
    size_t to;
    uint64_t serial; /* differs for each search, so that engines know when to forget */
    bool continues;  /* it is a stream's, and more may follow */
} haystack;

typedef struct character {
    uint32_t symbol;
    uint32_t length; /* 0 beyond the text */
} character;

static inline bool symbol_set_contains(const symbol_set *set, uint32_t symbol)
{
    const uint32_t index = symbol - set->first;
    return index < set->span && (!set->members || bits_contain(set->members, index));
}

/* The index of the run that holds the code point. */
size_t alphabet_run_of(const alphabet *symbols, uint32_t code_point);

/* For a code point beyond ASCII. */
static inline uint32_t symbol_of_wide(const alphabet *symbols, uint32_t code_point)
{
    if (!symbols->blocks)
        return symbols->run_symbols[symbols->run_count - 2 + (code_point == INVALID_CODE_POINT)];
    if (code_point >= FIRST_ASTRAL)
        return symbols->run_symbols[alphabet_run_of(symbols, code_point)];
    return symbols->blocks[symbols->block_offsets[code_point / SYMBOL_BLOCK_SIZE] +
                           code_point % SYMBOL_BLOCK_SIZE];
}

/* For a byte that maps to DECODE_SYMBOL. */
static ALWAYS_INLINE character decode_character(const alphabet *symbols, const haystack *input,
                                                size_t at)
{
    if (input->text[at] == '\r') {
        const bool ends_line = at + 1 < input->length && input->text[at + 1] == '\n';
        return ends_line ? (character){EDGE_SYMBOL, 2} : (character){symbols->run_symbols['\r'], 1};
    }
    const utf8_character decoded = utf8_decode(input->text + at, input->length - at);
    return (character){symbol_of_wide(symbols, decoded.code_point), decoded.length};
}

static ALWAYS_INLINE character character_at(const alphabet *symbols, const haystack *input,
                                            size_t at)
{
    if (UNLIKELY(at >= input->length))
        return (character){EDGE_SYMBOL, 0};
    const uint32_t symbol = symbols->of_byte[input->text[at]];
    return symbol != DECODE_SYMBOL ? (character){symbol, 1} : decode_character(symbols, input, at);
}

/* Where the character that covers the byte at `at` starts. */
static inline size_t character_start(const alphabet *symbols, const haystack *input, size_t at)
{
    if (at == 0 || at >= input->length)
        return at;
    if (input->text[at] == '\n')
        return at - (symbols->terminator == '\n' && input->text[at - 1] == '\r');
    return symbols->utf8 ? utf8_start(input->text, input->length, at) : at;
}

static inline character character_before(const alphabet *symbols, const haystack *input, size_t at)
{
    if (at == 0)
        return (character){EDGE_SYMBOL, 0};
    const uint32_t symbol = symbols->of_byte[input->text[at - 1]];
    if (symbol >= FIRST_ORDINARY_SYMBOL)
        return (character){symbol, 1};
    return character_at(symbols, input, character_start(symbols, input, at - 1));
}

/* The first position between characters at or after `at`. */
static inline size_t boundary_from(const alphabet *symbols, const haystack *input, size_t at)
{
    const size_t start = character_start(symbols, input, at);
    return start == at ? at : start + character_at(symbols, input, start).length;
}

static inline side side_before(const alphabet *symbols, const haystack *input, size_t at)
{
    if (!symbols->has_assertions)
        return SIDE_OTHER;
    return symbols->sides[character_before(symbols, input, at).symbol];
}

static inline context_set context_at(const alphabet *symbols, const haystack *input, size_t at)
{
    return context_between(side_before(symbols, input, at),
                           symbols->sides[character_at(symbols, input, at).symbol]);
}

/* The start of the line around `at`, but not before `floor`. A text without lines is one line. */
size_t line_start(const alphabet *symbols, const haystack *input, size_t floor, size_t at);

/* Where the terminator of the line around `at` starts, but not after `input->to`. */
size_t line_end(const alphabet *symbols, const haystack *input, size_t at);

/* Where the line after the one that ends at `end` starts: past `input->to` if there is none. */
static inline size_t next_line(const alphabet *symbols, const haystack *input, size_t end)
{
    return end + (end < input->to ? character_at(symbols, input, end).length : 1);
}

#endif
