/* The tokens that give a pattern its structure: groups, flags, repeats and the parts of a class. */
#include "lexer/actions.h"

#include "support/limits.h"

#include <string.h>

/* Groups */

static void check_nesting(const lexer *in)
{
    if (in->outer_flags.count + in->open_classes >= LIMIT_NESTING)
        fail_for_nesting(in->memory, in->lexeme.start);
}

token open_plain_group(lexer *in)
{
    check_nesting(in);
    LIST_PUSH(in->memory, in->outer_flags, in->flags);
    in->value->group = 0;
    return TOKEN_OPEN;
}

static token open_capture(lexer *in, const char *name)
{
    if (in->group_names.count == LIMIT_GROUPS)
        fail(in->memory->on_failure, CALCE_ERROR_LIMIT, in->lexeme.start,
             "the pattern is past the limit of %d groups; in the perl syntax, (?:...) does not "
             "count",
             LIMIT_GROUPS);
    open_plain_group(in);
    LIST_PUSH(in->memory, in->group_names, name);
    in->value->group = (uint32_t)in->group_names.count;
    return TOKEN_OPEN;
}

token open_group(lexer *in)
{
    return open_capture(in, NULL);
}

token open_named_group(lexer *in)
{
    const size_t prefix = lexeme_text(in)[2] == 'P' ? strlen("(?P<") : strlen("(?<");
    const size_t length = lexeme_length(in) - prefix - 1;
    char *name = arena_copy(in->memory, lexeme_text(in) + prefix, length + 1, 1);
    name[length] = '\0';
    for (size_t i = 0; i < in->group_names.count; i++)
        if (in->group_names.items[i] && strcmp(in->group_names.items[i], name) == 0)
            MALFORMED(in, "%.*s repeats the name of group %zu; give each group its own",
                      quoted_length(in), lexeme_text(in), i + 1);
    return open_capture(in, name);
}

void change_flags(lexer *in)
{
    static const char letters[] = "imsxuUR"; /* in the order of pattern_flag */
    const size_t end = in->lexeme.end - 1;
    unsigned seen = 0;
    bool clearing = false;
    /* The lexeme shrinks from the left, so that an error points at its letter. */
    const size_t start = in->lexeme.start;
    for (in->lexeme.start += 2; in->lexeme.start < end; in->lexeme.start++) {
        const char letter = lexeme_text(in)[0];
        if (letter == '-') {
            if (clearing || in->lexeme.start + 1 == end)
                MALFORMED(in, "flags take one '-', with the flags to clear after it, as in (?i-s)");
            clearing = true;
            continue;
        }
        const char *known = strchr(letters, letter);
        if (!known)
            MALFORMED(in, "'%c' is not a flag; the flags are i, m, s, x, u, U and R", letter);
        const unsigned flag = 1U << (known - letters);
        if (seen & flag)
            MALFORMED(in, "the flag '%c' is given twice", letter);
        if (flag == FLAG_UNICODE && !clearing && in->options.bytes)
            MALFORMED(in, "the flag 'u' cannot be set in byte mode; drop it, or leave byte mode");
        seen |= flag;
        in->flags = clearing ? in->flags & ~flag : in->flags | flag;
    }
    in->lexeme.start = start;
    in->previous = TOKEN_OPEN;
}

token open_group_with_flags(lexer *in)
{
    open_plain_group(in);
    change_flags(in);
    return TOKEN_OPEN;
}

token close_group(lexer *in)
{
    if (in->outer_flags.count > 0) {
        in->flags = in->outer_flags.items[--in->outer_flags.count];
        return TOKEN_CLOSE;
    }
    if (in->options.syntax == CALCE_SYNTAX_ERE)
        return TOKEN_TEXT;
    MALFORMED_AS(FAULT_PARENTHESIS, in,
                 "this %.*s closes no group; write %s to match a parenthesis", quoted_length(in),
                 lexeme_text(in), in->options.syntax == CALCE_SYNTAX_BRE ? ")" : "\\)");
}

/* Repeats */

bool at_branch_start(const lexer *in)
{
    return in->previous == TOKEN_OPEN || in->previous == TOKEN_BAR;
}

/* Reads a count and the blanks around it. The closing brace stops it. */
static uint32_t read_count(const lexer *in, const char **cursor, uint32_t if_missing)
{
    uint32_t count = 0;
    bool missing = true;
    for (; **cursor == ' ' || (**cursor >= '0' && **cursor <= '9'); ++*cursor) {
        if (**cursor == ' ')
            continue;
        missing = false;
        count = 10 * count + (uint32_t)(**cursor - '0');
        if (count > LIMIT_REPEAT_COUNT) {
            blame(in->dialect, FAULT_COUNT);
            fail(in->memory->on_failure, CALCE_ERROR_LIMIT, in->lexeme.start,
                 "the count in %.*s is past the limit of %d", quoted_length(in), lexeme_text(in),
                 LIMIT_REPEAT_COUNT);
        }
    }
    return missing ? if_missing : count;
}

static token repeat_token(lexer *in, bool lazy)
{
    const char *cursor = lexeme_text(in) + (lexeme_text(in)[0] == '\\');
    const char symbol = *cursor++;
    repeat counts = {symbol == '+', symbol == '?' ? 1 : UNBOUNDED, lazy};
    if (symbol == '{') {
        counts.max = counts.min = read_count(in, &cursor, 0);
        if (*cursor++ == ',')
            counts.max = read_count(in, &cursor, UNBOUNDED);
    }
    if (counts.min > counts.max)
        MALFORMED_AS(FAULT_COUNT, in,
                     "the counts in %.*s are out of order; put the smaller one first",
                     quoted_length(in), lexeme_text(in));
    in->value->counts = counts;
    return TOKEN_REPEAT;
}

token perl_repeat(lexer *in)
{
    if (at_branch_start(in))
        MALFORMED(in, "this %c has nothing to repeat; write \\%c to match it", lexeme_text(in)[0],
                  lexeme_text(in)[0]);
    const bool marked = lexeme_length(in) > 1 && in->pattern[in->lexeme.end - 1] == '?';
    return repeat_token(in, marked != ((in->flags & FLAG_UNGREEDY) != 0));
}

bool lacks_operand(const lexer *in)
{
    return at_branch_start(in) || in->previous == TOKEN_ASSERTION ||
           in->previous == TOKEN_FALSE_ASSERTION;
}

/* grep makes the best of a repeat in the wrong place, but regcomp has a code for it. */
void check_operand(const lexer *in)
{
    const bool stacked = in->options.syntax == CALCE_SYNTAX_BRE && in->previous == TOKEN_REPEAT &&
                         (lexeme_text(in)[0] == '*' || lexeme_text(in)[1] == '{');
    if (in->dialect && (stacked || lacks_operand(in)))
        MALFORMED_AS(FAULT_REPEAT, in, "this %.*s has nothing to repeat", quoted_length(in),
                     lexeme_text(in));
}

token posix_repeat(lexer *in)
{
    return repeat_token(in, false);
}

static bool brace_is_closed(const lexer *in, bool by_escape)
{
    bool escaped = false;
    for (size_t at = in->lexeme.start; at < in->length; at++) {
        if (in->pattern[at] == '}' && escaped == by_escape)
            return true;
        escaped = !escaped && in->pattern[at] == '\\';
    }
    return false;
}

void fail_for_interval(const lexer *in)
{
    const bool basic = in->options.syntax == CALCE_SYNTAX_BRE;
    MALFORMED_AS(brace_is_closed(in, basic) ? FAULT_COUNT : FAULT_BRACE, in,
                 "a repeat is %s to match a brace",
                 basic ? "\\{n\\}, \\{n,\\}, \\{,m\\} or \\{n,m\\}; write {"
                       : "{n}, {n,}, {,m} or {n,m}; write \\{");
}

token textbook_union(lexer *in)
{
    if (at_branch_start(in) || in->lexeme.end == in->length || followed_by(in, ")"))
        MALFORMED(in, "this %c is a union and lacks an operand; write ε for the empty word",
                  lexeme_text(in)[0]);
    return TOKEN_BAR;
}

/* Classes */

token open_class(lexer *in)
{
    check_nesting(in);
    in->open_classes++;
    in->value->negated = lexeme_length(in) > 1;
    return TOKEN_OPEN_CLASS;
}

token close_class(lexer *in)
{
    if (in->previous == TOKEN_OPEN_CLASS)
        return character_token(in, ']');
    in->open_classes--;
    return TOKEN_CLOSE_CLASS;
}

token class_dash(lexer *in)
{
    const bool at_edge = in->previous == TOKEN_OPEN_CLASS || followed_by(in, "]");
    if (at_edge || in->previous == TOKEN_DASH)
        return character_token(in, '-');
    if (in->previous == TOKEN_CHARACTER && in->before_previous != TOKEN_DASH)
        return TOKEN_DASH;
    if (in->options.syntax != CALCE_SYNTAX_PERL)
        MALFORMED_AS(FAULT_RANGE, in,
                     "a range must start at a single character; put - last to match it");
    return character_token(in, '-');
}

token class_operator(lexer *in, set_operator operation)
{
    /* Without two operands, as in [+--] or [&&], these are the characters that RE2 takes them for.
     */
    if (in->previous == TOKEN_OPEN_CLASS || in->previous == TOKEN_DASH || followed_by(in, "]")) {
        const uint32_t first = take_character(in, 0);
        return first == '-' ? class_dash(in) : character_token(in, first);
    }
    in->value->operation = operation;
    return TOKEN_SET_OPERATOR;
}

token collating_element(lexer *in)
{
    const location whole = in->lexeme;
    const uint32_t character = take_character(in, 2);
    if (in->lexeme.end + 2 != whole.end)
        MALFORMED_AS(FAULT_COLLATING_ELEMENT, in,
                     "in byte mode this element is several characters; write them without "
                     "[. .] or [= =]");
    in->lexeme = whole;
    if (lexeme_text(in)[1] == '.')
        return character_token(in, character);
    char_range *range = ARENA_RESERVE(in->memory, char_range, 1);
    *range = (char_range){character, character};
    return set_token(in, class_of_ranges(in->classes, range, 1, current_mode(in)));
}
