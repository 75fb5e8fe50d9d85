/* The lexemes of a Flex file. Each function reads one at `at`, in a text that a zero byte ends. */
#ifndef CALCE_LEXGEN_SPEC_LEXEMES_H
#define CALCE_LEXGEN_SPEC_LEXEMES_H

#include <stdbool.h>
#include <stddef.h>
#include <string.h>

typedef enum lexeme_kind {
    LEX_END, /* is empty */
    LEX_OTHER,
    LEX_BLANKS,
    LEX_NEWLINE,
    LEX_NAME,
    LEX_STRING,
    LEX_COMMENT,
    LEX_UNCLOSED_COMMENT,

    LEX_SECTION_END, /* with the rest of its line */
    LEX_BLOCK_OPEN,  /* %{ */
    LEX_BLOCK_CLOSE,
    LEX_TOP,
    LEX_INCLUSIVE,
    LEX_EXCLUSIVE,
    LEX_OPTION,
    LEX_STORAGE, /* %array or %pointer */
    LEX_IGNORED_LINE,
    LEX_DIRECTIVE, /* any other */
    LEX_SCOPE_OPEN,
    LEX_END_OF_FILE, /* <<EOF>> */
    LEX_INVALID,     /* <<INVALID>> */

    LEX_CHARACTER, /* its first byte */
    LEX_ESCAPE,    /* a backslash and the first byte after it */
    LEX_OCTAL,
    LEX_HEXADECIMAL,
    LEX_CODE_POINT, /* \u{...} */
    LEX_PROPERTY,
    LEX_POSIX_CLASS,
    LEX_OPERATOR,
    LEX_LINE_END, /* $ */
    LEX_FLAGS,    /* (?i: */
    LEX_NAMED_GROUP,
    LEX_REMARK, /* (?#...) */
    LEX_REPEAT,
    LEX_BUDGET,
    LEX_SET_OPERATOR,
    LEX_REFERENCE /* {NAME} */
} lexeme_kind;

typedef struct lexeme {
    lexeme_kind kind;
    const char *start;
    const char *end;
} lexeme;

static inline size_t size_of(lexeme found)
{
    return (size_t)(found.end - found.start);
}

static inline bool spells(lexeme found, const char *text)
{
    return size_of(found) == strlen(text) && memcmp(found.start, text, size_of(found)) == 0;
}

/* At the start of a line of the first section. */
lexeme scan_declaration(const char *at);

/* Among the words of a directive, or in a list of start conditions. */
lexeme scan_word(const char *at);

/* Where a rule may start. */
lexeme scan_rule(const char *at);

/* In C code. */
lexeme scan_code(const char *at);

/* `utf8` turns on the escapes that Flex lacks. */
lexeme scan_pattern(const char *at, bool utf8);

/* In a class or a quoted string. */
lexeme scan_member(const char *at, bool utf8);

#endif
