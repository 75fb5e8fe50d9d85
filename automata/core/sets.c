#include "automata/core/sets.h"

#include "automata/core/tuples.h"
#include "parser/classes.h"

enum { MOST_CASES = 4 };

typedef struct set_cache {
    tuple_table questions;
    number_list answers;
} set_cache;

static uint32_t combine(workshop *shop, set_operator operation, uint32_t a, uint32_t b)
{
    if (!shop->combinations) {
        shop->combinations = ARENA_NEW(shop->memory, set_cache, 1);
        shop->combinations->questions.shop = shop;
    }
    set_cache *cache = shop->combinations;
    const uint32_t index = tuple_add(&cache->questions, TUPLE(operation, a, b));
    if (index == cache->answers.count) {
        const charset left = set_of(shop, a);
        const charset right = set_of(shop, b);
        spend(shop, 2 * (left.count + right.count));
        const charset result = operation == SET_UNION ? charset_union(shop->memory, left, right)
                               : operation == SET_INTERSECTION
                                   ? charset_intersection(shop->memory, left, right)
                                   : charset_difference(shop->memory, left, right);
        LIST_PUSH(shop->memory, cache->answers, label_of(shop, result));
    }
    return cache->answers.items[index];
}

static bool lie_apart(const workshop *shop, uint32_t a, uint32_t b)
{
    if (a == NO_SET || b == NO_SET)
        return true;
    const charset x = set_of(shop, a);
    const charset y = set_of(shop, b);
    return x.ranges[x.count - 1].last < y.ranges[0].first ||
           y.ranges[y.count - 1].last < x.ranges[0].first;
}

uint32_t label_union(workshop *shop, uint32_t a, uint32_t b)
{
    return a == NO_SET || a == b ? b : b == NO_SET ? a : combine(shop, SET_UNION, a, b);
}

uint32_t label_intersection(workshop *shop, uint32_t a, uint32_t b)
{
    return a == b ? a : lie_apart(shop, a, b) ? NO_SET : combine(shop, SET_INTERSECTION, a, b);
}

uint32_t label_difference(workshop *shop, uint32_t a, uint32_t b)
{
    return a == b ? NO_SET : lie_apart(shop, a, b) ? a : combine(shop, SET_DIFFERENCE, a, b);
}

charset with_other_cases(const workshop *shop, charset set)
{
    class_maker maker = {.memory = shop->memory, .position = CALCE_NONE};
    char_range *ranges = arena_copy(shop->memory, set.ranges, set.count, sizeof *ranges);
    return class_of_ranges(&maker, ranges, set.count,
                           (class_mode){shop->bytes ? REPERTOIRE_BYTES : REPERTOIRE_UNICODE, true});
}

bool is_letter(workshop *shop, charset set)
{
    const size_t size = charset_size(set);
    if (size <= 1 || size > MOST_CASES)
        return size == 1;
    const char_range first = {set.ranges[0].first, set.ranges[0].first};
    const charset cases = with_other_cases(shop, (charset){&first, 1});
    return charset_difference(shop->memory, set, cases).count == 0;
}
