#include "cli/locate/reach.h"

#include "cli/locate/bases.h"

enum { FURTHEST = 16 << 10 };

static bool is_digit(char byte)
{
    return byte >= '0' && byte <= '9';
}

/* The sum of the numbers of a repeat or a budget; past FURTHEST if one is missing. */
static size_t sum_in_braces(slice inside)
{
    size_t sum = 0;
    size_t number = 0;
    for (const char *at = inside.start; at < inside.end && sum + number <= FURTHEST; at++) {
        if (is_digit(*at)) {
            number = 10 * number + (size_t)(*at - '0');
            continue;
        }
        sum += number;
        number = 0;
        const char next = (char)(at + 1 < inside.end ? at[1] : '}');
        const bool is_bounded = is_letter(*at) ? next == '<'
                                : *at == ','   ? is_digit(next) || is_letter(next)
                                               : *at == '<' || *at == '=' || *at == '\\';
        if (!is_bounded)
            return FURTHEST + 1;
    }
    return sum + number;
}

/* Each character of the pattern counts as a base, and a repeated group as all that precedes it. */
size_t reach_of(slice pattern, unsigned max_cost)
{
    size_t reach = 0;
    for (const char *at = pattern.start; at < pattern.end && reach <= FURTHEST; at++, reach++) {
        if (*at == '*' || *at == '+')
            return CALCE_NONE;
        if (*at != '{')
            continue;
        const slice rest = {at + 1, pattern.end};
        const size_t count = sum_in_braces((slice){rest.start, find_byte(rest, '}')});
        const bool follows_base = at > pattern.start && (is_residue(at[-1]) || at[-1] == ']');
        reach = follows_base ? reach + count : reach * (count + 1);
    }
    return reach <= FURTHEST ? reach + max_cost : CALCE_NONE;
}
