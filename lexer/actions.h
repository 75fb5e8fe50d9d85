/* The lexer's state, and the actions of scanner.l. An action reads the current lexeme, fills in
 * the token's value and returns its kind. */
#ifndef CALCE_LEXER_ACTIONS_H
#define CALCE_LEXER_ACTIONS_H

#include "lexer/lexer.h"

#include "generated/grammar.h"

typedef calce_grammar_token_kind_t token;

typedef enum pattern_flag {
    FLAG_CASELESS = 1 << 0,  /* i */
    FLAG_MULTILINE = 1 << 1, /* m */
    FLAG_DOT_ALL = 1 << 2,   /* s */
    FLAG_EXTENDED = 1 << 3,  /* x */
    FLAG_UNICODE = 1 << 4,   /* u */
    FLAG_UNGREEDY = 1 << 5,  /* U */
    FLAG_CRLF = 1 << 6       /* R */
} pattern_flag;

struct lexer {
    arena *memory;
    class_maker *classes;
    void *scanner;
    const char *pattern;
    size_t length;
    parse_options options;
    regcomp_dialect *dialect; /* or NULL */

    location lexeme;
    token_value *value;
    token previous; /* TOKEN_OPEN at the start, and after flags */
    token before_previous;

    unsigned flags;
    LIST(unsigned) outer_flags; /* one for each open group */
    size_t open_classes;
    LIST(const char *) group_names;
};

/* scanner.l */

void calce_start_scanner(lexer *in);
token calce_scan_token(void *yyscanner);

/* lexer.c */

#define MALFORMED(in, ...)                                                                         \
    fail((in)->memory->on_failure, CALCE_ERROR_SYNTAX, (in)->lexeme.start, __VA_ARGS__)

#define MALFORMED_AS(fault, in, ...) (blame((in)->dialect, fault), MALFORMED(in, __VA_ARGS__))

/* `features` is a plural. */
_Noreturn void refuse(const lexer *in, const char *features, const char *remedy);

class_mode current_mode(const lexer *in);

/* Cuts the lexeme after the character that follows its first `prefix` bytes, and returns it. */
uint32_t take_character(lexer *in, size_t prefix);

/* Whether the pattern goes on with `text` after the lexeme. */
bool followed_by(const lexer *in, const char *text);

/* Whether it has `text` anywhere after the lexeme. */
bool lies_ahead(const lexer *in, const char *text);

static inline const char *lexeme_text(const lexer *in)
{
    return in->pattern + in->lexeme.start;
}

static inline size_t lexeme_length(const lexer *in)
{
    return in->lexeme.end - in->lexeme.start;
}

/* For "%.*s": a message quotes no more than the start of a long lexeme. */
int quoted_length(const lexer *in);

/* atoms.c */

token character_token(lexer *in, uint32_t character);
token control_escape(lexer *in);
token hexadecimal_escape(lexer *in);
token octal_escape(lexer *in);
token set_token(lexer *in, charset set);
token dot(lexer *in);
token class_escape(lexer *in);
token property_escape(lexer *in);
token posix_class(lexer *in);
token assertion_token(lexer *in, assertion condition);
token line_anchor(lexer *in);

/* budget.c */

token budget_token(lexer *in);

/* operators.c */

token open_group(lexer *in);
token open_named_group(lexer *in);
token open_plain_group(lexer *in);
token open_group_with_flags(lexer *in);
void change_flags(lexer *in);
token close_group(lexer *in);

bool at_branch_start(const lexer *in);
token perl_repeat(lexer *in);
bool lacks_operand(const lexer *in);
void check_operand(const lexer *in);
token posix_repeat(lexer *in);
_Noreturn void fail_for_interval(const lexer *in);
token textbook_union(lexer *in);

token open_class(lexer *in);
token close_class(lexer *in);
token class_dash(lexer *in);
token class_operator(lexer *in, set_operator operation);
token collating_element(lexer *in);

#endif
