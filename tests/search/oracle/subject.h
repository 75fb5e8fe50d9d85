/* The oracle's view of a text: characters, and what holds between them. It knows just enough of
 * Unicode for the alphabets that the tests draw from. */
#ifndef CALCE_TESTS_ORACLE_SUBJECT_H
#define CALCE_TESTS_ORACLE_SUBJECT_H

#include "tests/common/pool.h"

#include <stdbool.h>
#include <stdint.h>

/* A code point; a byte in byte mode; or INVALID plus a byte that is not UTF-8. */
typedef uint32_t character;
enum { INVALID = 0x110000 };

/* One line, or the whole of a text without lines. A position is an index into `characters`. */
typedef struct subject {
    character *characters;
    size_t *offsets; /* in the text, of each position up to and including `length` */
    size_t length;
    bool bytes;
} subject;

typedef enum condition {
    AT_TEXT_START,
    AT_TEXT_END,
    AT_LINE_START,
    AT_LINE_END,
    AT_CRLF_LINE_START,
    AT_CRLF_LINE_END,
    AT_BOUNDARY,
    AT_NO_BOUNDARY,
    AT_WORD_START,
    AT_WORD_END,
    AT_NO_WORD_BEFORE,
    AT_NO_WORD_AFTER,
    AT_ASCII_BOUNDARY,
    CONDITION_COUNT
} condition;

subject decode_subject(const char *text, size_t start, size_t end, bool bytes);
void encode_character(string *target, character value, bool bytes);

bool holds(condition asked, const subject *line, size_t position);
bool is_word(character value, bool ascii);
character fold_case(character value, bool ascii);

#endif
