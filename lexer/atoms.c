/* The tokens that stand for a character, a set or an assertion. */
#include "lexer/actions.h"

#include "support/utf8.h"

#include <string.h>

token character_token(lexer *in, uint32_t character)
{
    in->value->character = character;
    return TOKEN_CHARACTER;
}

token control_escape(lexer *in)
{
    static const char letters[] = "afnrtv";
    static const uint8_t controls[] = "\a\f\n\r\t\v";
    return character_token(in, controls[strchr(letters, lexeme_text(in)[1]) - letters]);
}

/* `may_be_byte` tells \x and octal escapes from \u, which always means a code point. */
static token numeric_escape(lexer *in, uint32_t value, bool may_be_byte)
{
    const repertoire characters = current_mode(in).characters;
    const bool byte = may_be_byte && value <= LAST_BYTE;
    if (value <= LAST_ASCII)
        return character_token(in, value);
    if (characters == REPERTOIRE_BYTES && !byte)
        MALFORMED(in, "%.*s is not a byte; write its bytes as \\xHH, or leave byte mode",
                  quoted_length(in), lexeme_text(in));
    if (characters == REPERTOIRE_ASCII && byte)
        refuse(in, "under (?-u), non-ASCII bytes", "use byte mode (--bytes) to match single bytes");
    if (value > LAST_CODE_POINT)
        MALFORMED(in, "%.*s is past the last code point, U+10FFFF", quoted_length(in),
                  lexeme_text(in));
    if (value >= FIRST_SURROGATE && value <= LAST_SURROGATE)
        MALFORMED(in, "%.*s is a surrogate, which UTF-8 cannot hold; write the whole code point",
                  quoted_length(in), lexeme_text(in));
    return character_token(in, value);
}

/* The number in the lexeme after `prefix` bytes, braces aside. It saturates. */
static uint32_t escaped_number(const lexer *in, size_t prefix, uint32_t base)
{
    uint32_t value = 0;
    for (size_t i = prefix; i < lexeme_length(in) && value <= LAST_CODE_POINT; i++) {
        const char digit = lexeme_text(in)[i];
        if (digit != '{' && digit != '}')
            value = value * base + (uint32_t)(digit <= '9' ? digit - '0' : (digit & 0xF) + 9);
    }
    return value;
}

token hexadecimal_escape(lexer *in)
{
    return numeric_escape(in, escaped_number(in, 2, 16), lexeme_text(in)[1] == 'x');
}

token octal_escape(lexer *in)
{
    return numeric_escape(in, escaped_number(in, 1, 8), true);
}

token set_token(lexer *in, charset set)
{
    in->value->set = set;
    return TOKEN_SET;
}

token dot(lexer *in)
{
    static const char_range line_ends[] = {{'\n', '\n'}, {'\r', '\r'}};
    static const char_range never[] = {{'\0', '\0'}, {'\n', '\n'}}; /* by POSIX */
    if (in->dialect)
        return set_token(in,
                         class_negation(in->classes, (charset){never, in->dialect->newline ? 2 : 1},
                                        current_mode(in)));
    const size_t excluded = in->flags & FLAG_DOT_ALL ? 0 : in->flags & FLAG_CRLF ? 2 : 1;
    return set_token(in,
                     class_negation(in->classes, (charset){line_ends, excluded}, current_mode(in)));
}

/* Folds before it negates, or (?i)\P{Lu} would match every letter. */
static token named_set_token(lexer *in, named_set named, bool negated)
{
    const class_mode mode = current_mode(in);
    const charset set = class_of_name(in->classes, named, mode);
    return set_token(in, negated ? class_negation(in->classes, set, mode) : set);
}

static named_set escaped_class(const lexer *in, char letter)
{
    const bool ascii = !(in->flags & FLAG_UNICODE);
    const char *name = letter == 'd' ? "digit" : letter == 's' ? "space" : "word";
    if (ascii || letter == 'w' || in->options.syntax != CALCE_SYNTAX_PERL)
        return unicode_posix_class(name, strlen(name), ascii);
    name = letter == 'd' ? "Nd" : "White_Space";
    return unicode_property(name, strlen(name));
}

token class_escape(lexer *in)
{
    const char letter = lexeme_text(in)[1];
    const bool negated = letter < 'a';
    return named_set_token(in, escaped_class(in, (char)(negated ? letter - 'A' + 'a' : letter)),
                           negated);
}

token property_escape(lexer *in)
{
    if (!(in->flags & FLAG_UNICODE))
        MALFORMED(in, "%.*s needs Unicode; %s, or use a class such as [[:alpha:]]",
                  quoted_length(in), lexeme_text(in),
                  in->options.bytes ? "leave byte mode" : "drop (?-u)");
    const size_t braces = lexeme_text(in)[2] == '{';
    const size_t caret = braces && lexeme_text(in)[3] == '^';
    const char *name = lexeme_text(in) + 2 + braces + caret;
    size_t length = lexeme_length(in) - 2 - 2 * braces - caret;
    bool negated = (lexeme_text(in)[1] == 'P') != caret;

    const char *unequal = memmem(name, length, "!=", 2);
    if (unequal) {
        const size_t at = (size_t)(unequal - name);
        char *equal = arena_copy(in->memory, name, --length, 1);
        memcpy(equal + at, unequal + 1, length - at);
        name = equal;
        negated = !negated;
    }
    const named_set named = unicode_property(name, length);
    if (!named.found)
        MALFORMED(in,
                  "%.*s names no known Unicode property; use a category as in \\p{Lu}, a script "
                  "as in \\p{Greek} or a property as in \\p{Alphabetic}",
                  quoted_length(in), lexeme_text(in));
    return named_set_token(in, named, negated);
}

token posix_class(lexer *in)
{
    const bool perl = in->options.syntax == CALCE_SYNTAX_PERL;
    const size_t caret = perl && lexeme_text(in)[2] == '^';
    const named_set named = unicode_posix_class(
        lexeme_text(in) + 2 + caret, lexeme_length(in) - 4 - caret, perl || in->options.bytes);
    if (!named.found)
        MALFORMED_AS(FAULT_CLASS_NAME, in,
                     "%.*s is not a class; the names are alnum, alpha, ascii, blank, cntrl, digit, "
                     "graph, lower, print, punct, space, upper, word and xdigit",
                     quoted_length(in), lexeme_text(in));
    return named_set_token(in, named, caret);
}

token assertion_token(lexer *in, assertion condition)
{
    in->value->condition = in->flags & FLAG_UNICODE ? condition : assertion_in_ascii(condition);
    return TOKEN_ASSERTION;
}

/* Where the edge of the text is not that of a line. */
static token inner_line_anchor(lexer *in, bool start)
{
    if (in->dialect->newline)
        return assertion_token(in, start ? ASSERT_AFTER_LINE_FEED : ASSERT_BEFORE_LINE_FEED);
    return TOKEN_FALSE_ASSERTION;
}

token line_anchor(lexer *in)
{
    const bool start = lexeme_text(in)[0] == '^';
    if (in->dialect) {
        *(start ? &in->dialect->has_caret : &in->dialect->has_dollar) = true;
        if (start ? in->dialect->start_is_open : in->dialect->end_is_open)
            return inner_line_anchor(in, start);
    }
    if (!(in->flags & FLAG_MULTILINE))
        return assertion_token(in, start ? ASSERT_TEXT_START : ASSERT_TEXT_END);
    if (in->flags & FLAG_CRLF)
        return assertion_token(in, start ? ASSERT_CRLF_LINE_START : ASSERT_CRLF_LINE_END);
    return assertion_token(in, start ? ASSERT_LINE_START : ASSERT_LINE_END);
}
