/* What streams promise beyond their matches, which the random families check. */
#include "tests/common/check.h"
#include "tests/common/random.h"
#include "tests/common/stream.h"

#include <string.h>

#define TEXT(string) string, strlen(string)

enum { KIB = 1024 };

typedef struct setting {
    const char *pattern;
    unsigned flags;
    unsigned max_cost;
} setting;

static calce_pattern pattern;
static source compiled;
static variant tested;

static int forget(void **state)
{
    (void)state;
    close_variant(&tested);
    return 0;
}

static calce_matcher *open_stream(setting given, unsigned mode, size_t max_held)
{
    forget(NULL);
    pattern = (calce_pattern){TEXT(given.pattern)};
    compiled = (source){&pattern, 1, CALCE_OPTIONS_INIT};
    compiled.options.flags = given.flags;
    compiled.options.max_cost = given.max_cost;
    tested = (variant){.source = &compiled, .level = ""};
    tested.regex = calce_compile_set(&pattern, 1, &compiled.options, NULL);
    tested.matcher = calce_matcher_new(tested.regex);
    assert_non_null(tested.matcher);
    calce_begin_stream(tested.matcher, mode, max_held);
    return tested.matcher;
}

static void assert_every_split_agrees(const char *text, unsigned mode, size_t max_held)
{
    const query asked = {TEXT(text), 0, strlen(text), mode};
    const match_list expected = run_query(tested.matcher, &asked, 100);
    assert_true(expected.count > 0);
    for (size_t cuts = 0; cuts < (size_t)1 << (asked.length - 1); cuts++) {
        const size_t mark = pool_mark();
        chunking sizes = {.max_held = max_held};
        for (size_t at = 1, start = 0; at <= asked.length; at++) {
            if (at == asked.length || cuts >> (at - 1) & 1) {
                APPEND(&sizes, at - start);
                start = at;
            }
        }
        assert_true(streams_alike(&tested, &asked, sizes, expected));
        pool_release(mark);
    }
}

static void every_split_gives_the_same_matches(void **state)
{
    (void)state;
    static const struct {
        setting search;
        const char *text;
    } cases[] = {
        {{"ab|abcd|bc", 0, 0}, "abcabcdab"},
        {{"(a+)(b)?", CALCE_LONGEST, 0}, "aabaxaab"},
        {{"\\b(é|€)\\w*\\b", 0, 0}, "é€ éa\xE2"},
        {{"x*", 0, 0}, "x😀xxñ"},
        {{"^a?$", CALCE_LINES, 0}, "a\r\n\r\n\ra\n\n"},
        {{"a.*?b", 0, 0}, "aab abba"},
        {{"abc", 0, 2}, "ababcbcac"},
        {{"a(b+)c$", CALCE_LINES, 1}, "abb\r\nbbc"},
        {{"a*", 0, 1}, "xaañax"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        open_stream(cases[i].search, CALCE_REPORT_DEFAULT, 0);
        for (unsigned mode = CALCE_REPORT_DEFAULT; mode <= CALCE_REPORT_ENDS; mode++) {
            assert_every_split_agrees(cases[i].text, mode, CALCE_NONE);
            assert_every_split_agrees(cases[i].text, mode, 4);
        }
    }
}

/* Returns the number of matches, or CALCE_NONE after an error. */
static size_t feed(const char *chunk, size_t length)
{
    size_t count = 0;
    calce_status status = calce_feed(tested.matcher, chunk, length);
    for (calce_match match; status == CALCE_OK; count += status == CALCE_OK)
        status = calce_next(tested.matcher, &match);
    return status == CALCE_NO_MATCH ? count : CALCE_NONE;
}

static void a_match_comes_once_nothing_can_change_it(void **state)
{
    (void)state;
    open_stream((setting){"password: |x{50}", 0, 0}, CALCE_REPORT_DEFAULT, CALCE_NONE);
    assert_int_equal(feed(TEXT("pass")), 0);
    assert_int_equal(feed(TEXT("word: ")), 1);
    open_stream((setting){"[0-9]+", 0, 0}, CALCE_REPORT_DEFAULT, CALCE_NONE);
    assert_int_equal(feed(TEXT("12 34")), 1);
    assert_int_equal(feed(TEXT(" ")), 1);
    open_stream((setting){"ok$", CALCE_LINES, 0}, CALCE_REPORT_DEFAULT, CALCE_NONE);
    assert_int_equal(feed(TEXT("ok")), 0);
    assert_int_equal(feed(TEXT("\n")), 1);
    open_stream((setting){"password", 0, 1}, CALCE_REPORT_DEFAULT, CALCE_NONE);
    assert_int_equal(feed(TEXT("pasword: ")), 1);
    assert_int_equal(feed(TEXT("password")), 1);
    open_stream((setting){"error.*", CALCE_LINES, 1}, CALCE_REPORT_DEFAULT, CALCE_NONE);
    assert_int_equal(feed(TEXT("eror\n")), 1);
    assert_int_equal(feed(TEXT("error\r")), 0);
    assert_int_equal(feed(TEXT("\n")), 1);
    open_stream((setting){"[0-9]+", 0, 0}, CALCE_REPORT_ENDS, 0);
    assert_int_equal(feed(TEXT("12")), 2);
}

/* Feeds the unit again and again, in chunks of every kind of size. */
static size_t feed_repeats(const char *unit, size_t total)
{
    static const size_t sizes[] = {1, 7, 300, 5000};
    string text = {0};
    while (text.count < total)
        string_append(&text, TEXT(unit));
    size_t count = 0;
    for (size_t at = 0, turn = 0; at < text.count; turn++) {
        const size_t size = min_size(sizes[turn % COUNT_OF(sizes)], text.count - at);
        const size_t found = feed(text.items + at, size);
        if (found == CALCE_NONE)
            return CALCE_NONE;
        count += found;
        at += size;
    }
    return count;
}

static void only_what_can_still_match_is_held(void **state)
{
    (void)state;
    static const struct {
        setting search;
        const char *unit;
    } cases[] = {
        {{"(?s)begin.*end", 0, 0}, "no start, just an end\n"},
        {{"\"[^\"]*\"!", 0, 0}, "\"a\" and "},
        {{"a[ac]{3}b+", 0, 0}, "a"},
        {{"[^ ]* [^ ]*@", 0, 0}, "word "},
        {{"x.{2000}y", 0, 0}, "y"},
        {{"(?s)begin.*end", 0, 1}, "no start, just an end\n"},
        {{"abcd", 0, 2}, "ab"},
        {{"ab+c", 0, 1}, "abbb"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        for (unsigned mode = CALCE_REPORT_DEFAULT; mode <= CALCE_REPORT_OVERLAPPING; mode++) {
            open_stream(cases[i].search, mode, 32);
            assert_int_not_equal(feed_repeats(cases[i].unit, 12 * KIB), CALCE_NONE);
        }
    }
}

static void passing_the_limit_is_an_error(void **state)
{
    (void)state;
    for (unsigned max_cost = 0; max_cost <= 1; max_cost++) {
        calce_matcher *matcher =
            open_stream((setting){"begin.*end", 0, max_cost}, CALCE_REPORT_DEFAULT, 1000);
        assert_int_equal(feed(TEXT("begin")), 0);
        assert_int_equal(feed_repeats("x", 990), 0);
        assert_int_equal(feed_repeats("x", 10), CALCE_NONE);
        assert_int_equal(calce_next(matcher, &(calce_match){0}), CALCE_ERROR_LIMIT);
        assert_int_equal(calce_feed(matcher, TEXT("end")), CALCE_ERROR_LIMIT);
        assert_int_equal(calce_finish(matcher), CALCE_ERROR_LIMIT);
        assert_int_equal(calce_find(matcher, TEXT("begin end"), NULL), CALCE_OK);
    }
}

/* The budget is a fraction of the text, and no limit is set. */
static void ends_alone_need_constant_memory(void **state)
{
    (void)state;
    calce_resources resources = CALCE_RESOURCES_INIT;
    resources.max_memory = 300 * KIB;
    for (unsigned max_cost = 0; max_cost <= 1; max_cost++) {
        open_stream((setting){"begin.*finish", 0, max_cost}, CALCE_REPORT_ENDS, CALCE_NONE);
        calce_matcher_free(tested.matcher);
        resources.max_memory += max_cost * 500 * KIB; /* for the lanes */
        tested.matcher = calce_matcher_new_with(tested.regex, &resources);
        calce_begin_stream(tested.matcher, CALCE_REPORT_ENDS, CALCE_NONE);
        assert_int_equal(feed(TEXT("begin")), 0);
        assert_int_equal(feed_repeats("0123456789", resources.max_memory), 0);
        assert_int_equal(feed(TEXT("finish")), 1 + max_cost);
    }
}

static void calls_out_of_turn_change_nothing(void **state)
{
    (void)state;
    calce_match match;
    calce_matcher *matcher = open_stream((setting){"ab", 0, 0}, CALCE_REPORT_DEFAULT, CALCE_NONE);
    assert_int_equal(calce_next(matcher, &match), CALCE_NO_MATCH);
    assert_int_equal(calce_feed(matcher, NULL, 1), CALCE_ERROR_ARGUMENT);
    assert_int_equal(feed(TEXT("0123456789 ab a")), 1);
    assert_int_equal(calce_feed(matcher, NULL, 0), CALCE_OK);
    assert_int_equal(calce_feed(matcher, TEXT("b")), CALCE_OK);
    assert_int_equal(calce_feed(matcher, TEXT("ab")), CALCE_ERROR_ARGUMENT);
    assert_int_equal(calce_next_field(matcher, &(calce_span){0}), CALCE_ERROR_ARGUMENT);
    assert_int_equal(calce_finish(matcher), CALCE_OK);
    assert_int_equal(calce_finish(matcher), CALCE_ERROR_ARGUMENT);
    assert_int_equal(calce_next(matcher, &match), CALCE_OK);
    assert_true(match.start == 14 && match.end == 16);
    calce_replaced result;
    assert_int_equal(calce_expand(matcher, &match, TEXT("<$0>"), &result), CALCE_OK);
    assert_string_equal(result.text, "<ab>");
    assert_null(calce_text_at(matcher, 0));
    assert_int_equal(calce_groups(matcher, &(calce_match){0, 2, 0, 0}, &(calce_span){0}, 1),
                     CALCE_ERROR_ARGUMENT);
    assert_int_equal(calce_next(matcher, &match), CALCE_NO_MATCH);
    assert_int_equal(calce_feed(matcher, TEXT("ab")), CALCE_ERROR_ARGUMENT);

    calce_begin(matcher, TEXT("ab"));
    assert_int_equal(calce_feed(matcher, TEXT("ab")), CALCE_ERROR_ARGUMENT);
    static const unsigned refused[] = {CALCE_REPORT_LINES, CALCE_ANCHORED, CALCE_BEST};
    for (size_t i = 0; i < COUNT_OF(refused); i++) {
        calce_begin_stream(matcher, refused[i], CALCE_NONE);
        assert_int_equal(calce_feed(matcher, TEXT("ab")), CALCE_ERROR_ARGUMENT);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_split_gives_the_same_matches),
        cmocka_unit_test(a_match_comes_once_nothing_can_change_it),
        cmocka_unit_test(only_what_can_still_match_is_held),
        cmocka_unit_test(passing_the_limit_is_an_error),
        cmocka_unit_test(ends_alone_need_constant_memory),
        cmocka_unit_test(calls_out_of_turn_change_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, forget);
}
