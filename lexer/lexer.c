#include "lexer/actions.h"

#include "support/limits.h"
#include "support/utf8.h"

#include <string.h>

enum { LONGEST_QUOTE = 60 };

static void check_encoding(const lexer *in)
{
    const uint8_t *bytes = (const uint8_t *)in->pattern;
    for (size_t at = 0; at < in->length;) {
        const utf8_character next = utf8_decode(bytes + at, in->length - at);
        if (next.code_point == INVALID_CODE_POINT)
            fail(in->memory->on_failure, CALCE_ERROR_SYNTAX, at,
                 "the pattern is not valid UTF-8 at the byte 0x%02X; convert it to UTF-8, or use "
                 "byte mode (--bytes)",
                 bytes[at]);
        at += next.length;
    }
}

lexer *lexer_new(class_maker *classes, const char *pattern, size_t length, parse_options options,
                 regcomp_dialect *dialect)
{
    arena *memory = classes->memory;
    if (length > LIMIT_PATTERN_LENGTH)
        fail(memory->on_failure, CALCE_ERROR_LIMIT, LIMIT_PATTERN_LENGTH,
             "the pattern is past the limit of %d bytes", LIMIT_PATTERN_LENGTH);
    lexer *in = ARENA_RESERVE(memory, lexer, 1);
    *in = (lexer){
        .memory = memory,
        .classes = classes,
        .pattern = pattern,
        .length = length,
        .options = options,
        .dialect = dialect,
        .previous = TOKEN_OPEN,
        .flags = (options.caseless ? FLAG_CASELESS : 0U) | (options.bytes ? 0U : FLAG_UNICODE) |
                 (options.syntax == CALCE_SYNTAX_PERL ? 0U : FLAG_DOT_ALL),
    };
    if (dialect && dialect->newline)
        in->flags = (in->flags & ~(unsigned)FLAG_DOT_ALL) | FLAG_MULTILINE;
    if (!options.bytes)
        check_encoding(in);
    calce_start_scanner(in);
    return in;
}

int lexer_next(lexer *in, token_value *value, location *where)
{
    in->value = value;
    in->classes->position = in->lexeme.end;
    const token kind = calce_scan_token(in->scanner);
    value->mode = current_mode(in);
    *where = in->lexeme;
    in->before_previous = in->previous;
    in->previous = kind;
    return kind;
}

parsed_pattern lexer_finish(const lexer *in, const node *root)
{
    return (parsed_pattern){root, (uint32_t)in->group_names.count, in->group_names.items};
}

void fail_for_nesting(const arena *memory, size_t position)
{
    fail(memory->on_failure, CALCE_ERROR_LIMIT, position,
         "groups, classes and repeats are nested past the limit of %d levels", LIMIT_NESTING);
}

void refuse(const lexer *in, const char *features, const char *remedy)
{
    fail(in->memory->on_failure, CALCE_ERROR_UNSUPPORTED, in->lexeme.start,
         "%s such as %.*s are not supported; %s", features, quoted_length(in), lexeme_text(in),
         remedy);
}

class_mode current_mode(const lexer *in)
{
    const repertoire characters = in->options.bytes          ? REPERTOIRE_BYTES
                                  : in->flags & FLAG_UNICODE ? REPERTOIRE_UNICODE
                                                             : REPERTOIRE_ASCII;
    return (class_mode){characters, in->flags & FLAG_CASELESS};
}

uint32_t take_character(lexer *in, size_t prefix)
{
    const size_t at = in->lexeme.start + prefix;
    const utf8_character next =
        read_character(in->pattern, (location){at, in->length}, in->options.bytes);
    in->lexeme.end = at + next.length;
    return next.code_point;
}

bool followed_by(const lexer *in, const char *text)
{
    const size_t length = strlen(text);
    return length <= in->length - in->lexeme.end &&
           memcmp(in->pattern + in->lexeme.end, text, length) == 0;
}

bool lies_ahead(const lexer *in, const char *text)
{
    return memmem(in->pattern + in->lexeme.end, in->length - in->lexeme.end, text, strlen(text));
}

int quoted_length(const lexer *in)
{
    const size_t length = lexeme_length(in);
    if (length <= LONGEST_QUOTE)
        return (int)length;
    return (int)utf8_start((const uint8_t *)lexeme_text(in), length, LONGEST_QUOTE);
}
