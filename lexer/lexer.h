/* Pattern → tokens. The five syntaxes differ only here: they share the tokens and the grammar.
 * The lexer also follows the flags, and each token carries what they made of it. */
#ifndef CALCE_LEXER_LEXER_H
#define CALCE_LEXER_LEXER_H

#include "parser/classes.h"
#include "parser/parse.h"
#include "support/utf8.h"

/* Bytes of the pattern, half-open. */
typedef struct location {
    size_t start;
    size_t end;
} location;

/* The first character of a stretch that is not empty. */
static inline utf8_character read_character(const char *pattern, location where, bool bytes)
{
    const uint8_t *first = (const uint8_t *)pattern + where.start;
    return bytes ? (utf8_character){*first, 1} : utf8_decode(first, where.end - where.start);
}

typedef struct token_value {
    class_mode mode;
    union {
        uint32_t character;
        charset set;
        assertion condition;
        repeat counts;
        const edit_budget *budget;
        uint32_t group; /* 0 when it does not capture */
        bool negated;
        set_operator operation;
    };
} token_value;

typedef struct lexer lexer;

lexer *lexer_new(class_maker *classes, const char *pattern, size_t length, parse_options options,
                 regcomp_dialect *dialect);

/* Returns a token kind of grammar.y. */
int lexer_next(lexer *in, token_value *value, location *where);

/* The tree together with the groups that were read. */
parsed_pattern lexer_finish(const lexer *in, const node *root);

_Noreturn void fail_for_nesting(const arena *memory, size_t position);

#endif
