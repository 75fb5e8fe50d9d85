#include "tests/parser/parsing.h"

enum { UNIVERSE = 64, MOST_RANGES = 40, ROUNDS = 5000 };

/* A set both ways. */
typedef struct sample {
    charset set;
    uint64_t bitmap;
} sample;

static void check(charset set, uint64_t bitmap)
{
    for (size_t i = 0; i < set.count; i++) {
        assert_true(set.ranges[i].first <= set.ranges[i].last);
        assert_true(i == 0 || set.ranges[i].first > set.ranges[i - 1].last + 1);
    }
    for (uint32_t character = 0; character < UNIVERSE; character++)
        assert_int_equal(charset_contains(set, character), bitmap >> character & 1);
    assert_int_equal(charset_size(set), __builtin_popcountll(bitmap));
}

static sample random_sample(arena *memory)
{
    const size_t count = random_below(1 + random_below(MOST_RANGES));
    const uint32_t widest = 1 + random_below(12);
    char_range *ranges = ARENA_RESERVE(memory, char_range, count);
    uint64_t bitmap = 0;
    for (size_t i = 0; i < count; i++) {
        const uint32_t width = 1 + random_below(widest);
        const uint32_t first = random_below(UNIVERSE - width + 1);
        ranges[i] = (char_range){first, first + width - 1};
        bitmap |= (((uint64_t)1 << width) - 1) << first;
    }
    return (sample){charset_from_ranges(memory, ranges, count), bitmap};
}

static void compare_with_bitmaps(void *memory)
{
    for (int round = 0; round < ROUNDS; round++) {
        const sample a = random_sample(memory);
        const sample b = random_sample(memory);
        check(a.set, a.bitmap);
        const charset either = charset_union(memory, a.set, b.set);
        check(either, a.bitmap | b.bitmap);
        check(charset_intersection(memory, a.set, b.set), a.bitmap & b.bitmap);
        check(charset_difference(memory, a.set, b.set), a.bitmap & ~b.bitmap);
        assert_int_equal(charset_equal(a.set, either), (b.bitmap & ~a.bitmap) == 0);
        arena_release(memory);
    }
}

static void operations_agree_with_bitmaps(void **state)
{
    (void)state;
    failure on_failure = {0};
    arena memory = {.on_failure = &on_failure};
    assert_true(attempt(&on_failure, compare_with_bitmaps, &memory));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(operations_agree_with_bitmaps),
    };
    return cmocka_run_group_tests(tests, NULL, release_tree);
}
