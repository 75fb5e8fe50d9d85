#include "runtime/simulation/cost_rules.h"

#include "support/utf8.h"

static unsigned cheapest_pair(const cost_rules *rules, charset set, uint32_t code_point)
{
    size_t first = 0;
    for (size_t past = rules->pair_count; first < past;) {
        const size_t middle = first + (past - first) / 2;
        if (rules->pairs[middle].in_text < code_point)
            first = middle + 1;
        else
            past = middle;
    }
    size_t lowest = FORBIDDEN;
    size_t members_listed = 0;
    for (size_t i = first; i < rules->pair_count && rules->pairs[i].in_text == code_point; i++) {
        if (charset_contains(set, rules->pairs[i].in_pattern)) {
            lowest = min_size(lowest, rules->pairs[i].cost);
            members_listed++;
        }
    }
    const unsigned usual = rules->weights[EDIT_SUBSTITUTION];
    const bool all_listed = members_listed > 0 && members_listed == charset_size(set);
    return (unsigned)(all_listed ? lowest : min_size(lowest, usual));
}

static unsigned least_difference(charset set, uint32_t code_point)
{
    size_t range = 0;
    for (size_t count = set.count; count > 1; count -= count / 2)
        range += set.ranges[range + count / 2].first < code_point ? count / 2 : 0;
    size_t least = FORBIDDEN;
    for (size_t i = range; i < set.count && i <= range + 1; i++) {
        const char_range near = set.ranges[i];
        if (near.first != INVALID_CODE_POINT)
            least = min_size(least, code_point < near.first ? near.first - code_point
                                                            : code_point - near.last);
    }
    return (unsigned)least;
}

unsigned substitution_cost(const cost_rules *rules, charset set, uint32_t code_point)
{
    if (rules->prices == PRICED_BY_KIND)
        return rules->weights[EDIT_SUBSTITUTION];
    if (rules->prices == PRICED_BY_PAIR)
        return cheapest_pair(rules, set, code_point);
    if (code_point == INVALID_CODE_POINT) /* it has no place in the order */
        return FORBIDDEN;
    const unsigned difference = least_difference(set, code_point);
    return difference <= rules->max_difference ? difference : FORBIDDEN;
}
