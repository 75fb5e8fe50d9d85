#include "parser/classes.h"

#include "support/limits.h"
#include "support/utf8.h"

enum { CASE_BIT = 'a' - 'A' };

static void charge(class_maker *maker, size_t ranges)
{
    maker->ranges_handled += ranges;
    if (maker->ranges_handled > LIMIT_CLASS_RANGES)
        fail(maker->memory->on_failure, CALCE_ERROR_LIMIT, maker->position,
             "the classes of the pattern are past the limit of %d ranges; write a class that "
             "recurs once, with a repeat",
             LIMIT_CLASS_RANGES);
}

static charset universe(class_mode mode)
{
    static const char_range ranges[][2] = {
        [REPERTOIRE_UNICODE] = {{0, FIRST_SURROGATE - 1}, {LAST_SURROGATE + 1, LAST_CODE_POINT}},
        [REPERTOIRE_ASCII] = {{0, FIRST_SURROGATE - 1}, {LAST_SURROGATE + 1, INVALID_CODE_POINT}},
        [REPERTOIRE_BYTES] = {{0, LAST_BYTE}},
    };
    return (charset){ranges[mode.characters], mode.characters == REPERTOIRE_BYTES ? 1 : 2};
}

static charset fold_ascii(arena *memory, charset set)
{
    static const char_range alphabets[] = {{'A', 'Z'}, {'a', 'z'}};
    const charset letters = charset_intersection(memory, set, (charset){alphabets, 2});
    char_range *others = ARENA_RESERVE(memory, char_range, letters.count);
    for (size_t i = 0; i < letters.count; i++)
        others[i] =
            (char_range){letters.ranges[i].first ^ CASE_BIT, letters.ranges[i].last ^ CASE_BIT};
    return charset_union(memory, set, charset_from_ranges(memory, others, letters.count));
}

static charset fold(class_maker *maker, charset set, class_mode mode)
{
    if (mode.characters != REPERTOIRE_UNICODE)
        return fold_ascii(maker->memory, set);
    for (size_t i = 0; i < set.count; i++)
        if (set.ranges[i].first != set.ranges[i].last)
            charge(maker, unicode_cased_count(set.ranges[i]));
    return unicode_fold(maker->memory, set);
}

charset class_of_ranges(class_maker *maker, char_range *ranges, size_t count, class_mode mode)
{
    charset set = charset_from_ranges(maker->memory, ranges, count);
    if (charset_contains(set, FIRST_SURROGATE)) /* a range may span them, but not end among them */
        set = charset_intersection(maker->memory, set, universe(mode));
    return mode.caseless ? fold(maker, set, mode) : set;
}

charset class_of_name(class_maker *maker, named_set named, class_mode mode)
{
    if (!mode.caseless)
        return named.exact;
    return mode.characters == REPERTOIRE_UNICODE ? named.caseless : fold(maker, named.exact, mode);
}

charset class_negation(class_maker *maker, charset set, class_mode mode)
{
    return class_combination(maker, universe(mode), SET_DIFFERENCE, set);
}

charset class_combination(class_maker *maker, charset left, set_operator operation, charset right)
{
    arena *memory = maker->memory;
    if (operation == SET_UNION && (left.count == 0 || right.count == 0))
        return left.count == 0 ? right : left;
    charge(maker, left.count + right.count);
    switch (operation) {
    case SET_UNION:
        return charset_union(memory, left, right);
    case SET_INTERSECTION:
        return charset_intersection(memory, left, right);
    case SET_DIFFERENCE:
        return charset_difference(memory, left, right);
    case SET_SYMMETRIC_DIFFERENCE:
        break;
    }
    return class_combination(maker, class_combination(maker, left, SET_DIFFERENCE, right),
                             SET_UNION, class_combination(maker, right, SET_DIFFERENCE, left));
}
