/* The promises of calce.h, one by one. */
#include "tests/common/check.h"
#include "tests/common/search.h"

#include <stdlib.h>
#include <string.h>

#define OPTIONS(...) (&(calce_options){.size = sizeof(calce_options), __VA_ARGS__})

static calce_regex *compile(const char *pattern, const calce_options *options)
{
    calce_error error;
    calce_regex *regex = calce_compile(pattern, strlen(pattern), options, &error);
    if (!regex)
        fail_msg("%s: %s", pattern, error.message);
    return regex;
}

static calce_error refusal(const char *pattern, const calce_options *options, calce_status code)
{
    calce_error error;
    memset(&error, 'x', sizeof error);
    assert_null(calce_compile(pattern, strlen(pattern), options, NULL));
    assert_null(calce_compile(pattern, strlen(pattern), options, &error));
    assert_int_equal(error.code, code);
    assert_in_range(strnlen(error.message, sizeof error.message), 10, sizeof error.message - 1);
    return error;
}

/* The rest of the search, as "start-end " for each match. */
static const char *remaining(calce_matcher *matcher)
{
    string spans = {0};
    calce_match match;
    calce_status status;
    while ((status = calce_next(matcher, &match)) == CALCE_OK)
        string_print(&spans, "%td-%zu ", (ptrdiff_t)match.start, match.end);
    assert_int_equal(status, CALCE_NO_MATCH);
    APPEND(&spans, '\0');
    return spans.items;
}

static void release(calce_matcher *matcher, calce_regex *regex)
{
    calce_matcher_free(matcher);
    calce_regex_free(regex);
}

static void meaningless_options_are_refused(void **state)
{
    (void)state;
    const calce_options *bad[] = {
        OPTIONS(.syntax = (calce_syntax)99), OPTIONS(.distance = (calce_distance)99),
        OPTIONS(.flags = 1U << 30),          OPTIONS(.flags = CALCE_LINES | CALCE_NUL_LINES),
        &(calce_options){.size = 0},         &(calce_options){.size = sizeof(size_t)}};
    for (size_t i = 0; i < COUNT_OF(bad); i++) {
        const calce_error error = refusal("a", bad[i], CALCE_ERROR_ARGUMENT);
        assert_int_equal(error.pattern, CALCE_NONE);
        assert_int_equal(error.position, CALCE_NONE);
    }
}

static void meaningless_prices_are_refused(void **state)
{
    (void)state;
    const calce_edits doubled = {2, 2, 2, 2};
    const calce_pair_cost costly = {'a', 'b', 1};
    const calce_options *bad[] = {
        OPTIONS(.weights = &(calce_edits){0, 1, 1, 1}),
        OPTIONS(.weights = &(calce_edits){1, 0, 1, 1}),
        OPTIONS(.weights = &(calce_edits){1, 1, 0, 1}),
        OPTIONS(.distance = CALCE_DAMERAU, .weights = &(calce_edits){1, 1, 1, 0}),
        OPTIONS(.pair_cost_count = 1),
        OPTIONS(.pair_costs = &(calce_pair_cost){'a', 0x110000, 1}, .pair_cost_count = 1),
        OPTIONS(.flags = CALCE_BYTES, .pair_costs = &(calce_pair_cost){0x100, 'a', 0},
                .pair_cost_count = 1),
        OPTIONS(.distance = CALCE_INDEL, .pair_costs = &costly, .pair_cost_count = 1),
        OPTIONS(.distance = CALCE_GAMMA, .pair_costs = &costly, .pair_cost_count = 1),
        OPTIONS(.distance = CALCE_DELTA, .pair_costs = &costly, .pair_cost_count = 1),
        OPTIONS(.distance = CALCE_GAMMA, .weights = &doubled),
        OPTIONS(.distance = CALCE_DELTA, .weights = &doubled),
        OPTIONS(.distance = CALCE_DELTA, .max_difference = 1),
        OPTIONS(.max_difference = 1)};
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        refusal("a", bad[i], CALCE_ERROR_ARGUMENT);
    refusal("a{s<=1}", OPTIONS(.distance = CALCE_GAMMA), CALCE_ERROR_ARGUMENT);
    refusal("a{s<=1}", OPTIONS(.distance = CALCE_DELTA), CALCE_ERROR_ARGUMENT);
    refusal("a", OPTIONS(.weights = &(calce_edits){1, 10001, 1, 1}), CALCE_ERROR_LIMIT);
    refusal("a", OPTIONS(.pair_costs = &(calce_pair_cost){'a', 'b', 10001}, .pair_cost_count = 1),
            CALCE_ERROR_LIMIT);
}

static void compiling_copies_the_prices(void **state)
{
    (void)state;
    calce_edits weights = {3, 3, 3, 3}, limits = {0, 0, 1, 0};
    calce_pair_cost pair = {'a', 'x', 1};
    calce_regex *regex =
        compile("ab", OPTIONS(.max_cost = 2, .weights = &weights, .limits = &limits,
                              .pair_costs = &pair, .pair_cost_count = 1));
    weights = limits = (calce_edits){1, 1, 0, 1};
    pair.in_text = 'y';
    calce_matcher *matcher = calce_matcher_new(regex);
    calce_begin(matcher, "yb xb", 5);
    assert_string_equal(remaining(matcher), "3-5 ");
    release(matcher, regex);
}

static void options_of_a_later_release_are_not_misread(void **state)
{
    (void)state;
    struct {
        calce_options known;
        size_t added;
    } later = {CALCE_OPTIONS_INIT, 1};
    later.known.size = sizeof later;
    refusal("a", &later.known, CALCE_ERROR_ARGUMENT);
}

static void null_pointers_are_refused_or_ignored(void **state)
{
    (void)state;
    calce_error error;
    assert_null(calce_compile(NULL, 1, NULL, &error));
    assert_int_equal(error.code, CALCE_ERROR_ARGUMENT);
    assert_null(calce_compile_set(NULL, 1, NULL, &error));
    assert_int_equal(error.code, CALCE_ERROR_ARGUMENT);
    assert_null(calce_matcher_new(NULL));
    release(NULL, NULL);
}

static void errors_name_the_pattern_and_the_place(void **state)
{
    (void)state;
    const calce_pattern patterns[] = {{"good", 4}, {"abc)d", 5}};
    calce_error error;
    assert_null(calce_compile_set(patterns, 2, NULL, &error));
    assert_int_equal(error.code, CALCE_ERROR_SYNTAX);
    assert_int_equal(error.pattern, 1);
    assert_int_equal(error.position, 3);

    error = refusal("(a)\\1", NULL, CALCE_ERROR_UNSUPPORTED);
    assert_int_equal(error.pattern, 0);
    assert_int_equal(error.position, 3);
    assert_non_null(strstr(error.message, "reference"));
    assert_int_equal(refusal("ab(?=c)", NULL, CALCE_ERROR_UNSUPPORTED).position, 2);
}

static void an_unknown_engine_is_named(void **state)
{
    (void)state;
    const calce_error error = refusal("a", OPTIONS(.engine = "steam"), CALCE_ERROR_ENGINE);
    assert_non_null(strstr(error.message, "steam"));
}

static void engines_are_listed_once_with_a_summary(void **state)
{
    (void)state;
    size_t count = 0;
    for (const char *name; (name = calce_engine_name(count)); count++) {
        assert_true(*name && !strpbrk(name, " \n"));
        assert_true(*calce_engine_summary(count) && !strchr(calce_engine_summary(count), '\n'));
        for (size_t earlier = 0; earlier < count; earlier++)
            assert_string_not_equal(name, calce_engine_name(earlier));
    }
    assert_true(count > 0);
    assert_null(calce_engine_summary(count));
    assert_null(calce_engine_name(CALCE_NONE));
}

/* No engine but the most general runs this; each must either be in the plan or refuse by name. */
static void a_forced_engine_runs_or_refuses(void **state)
{
    (void)state;
    const char *pattern = "\\b(?:\\w+[a-f]){300}$";
    size_t refusals = 0, count = 0;
    for (const char *name; (name = calce_engine_name(count)); count++) {
        const calce_options *options =
            OPTIONS(.max_cost = 9, .distance = CALCE_DAMERAU, .engine = name);
        calce_regex *regex = calce_compile(pattern, strlen(pattern), options, NULL);
        if (regex)
            assert_non_null(strstr(calce_plan(regex), name));
        else
            assert_non_null(strstr(refusal(pattern, options, CALCE_ERROR_ENGINE).message, name));
        refusals += !regex;
        calce_regex_free(regex);
    }
    assert_in_range(refusals, count > 1, count - 1);
}

static void the_plan_names_an_engine(void **state)
{
    (void)state;
    calce_regex *regex = compile("necessary", OPTIONS(.max_cost = 1));
    size_t named = 0;
    for (size_t i = 0; calce_engine_name(i); i++)
        named += strstr(calce_plan(regex), calce_engine_name(i)) != NULL;
    assert_true(named > 0);
    calce_regex_free(regex);
}

static void the_vector_level_must_be_known(void **state)
{
    (void)state;
    static const char *const known[] = {"scalar", "sse4", "avx2", "avx512", "neon"};
    for (size_t i = 0; i < COUNT_OF(known); i++) {
        setenv("CALCE_SIMD", known[i], 1);
        calce_regex_free(compile("a", NULL));
    }
    setenv("CALCE_SIMD", "mmx", 1);
    assert_non_null(strstr(refusal("a", NULL, CALCE_ERROR_ARGUMENT).message, "CALCE_SIMD"));
}

static int forget_vector_level(void **state)
{
    (void)state;
    return unsetenv("CALCE_SIMD");
}

static void a_regex_describes_itself(void **state)
{
    (void)state;
    const calce_pattern patterns[] = {{"(ж)(?:語|(😀+))x", strlen("(ж)(?:語|(😀+))x")}, {"abcd", 4}};
    calce_regex *regex = calce_compile_set(patterns, 2, NULL, NULL);
    assert_int_equal(calce_group_count(regex, 0), 2);
    assert_int_equal(calce_group_count(regex, 1), 0);
    assert_int_equal(calce_min_length(regex), 3);
    calce_regex_free(regex);

    regex = compile("a[b&&c]", NULL);
    assert_int_equal(calce_min_length(regex), CALCE_NONE);
    calce_regex_free(regex);
}

static void a_regex_knows_its_names_and_its_reach(void **state)
{
    (void)state;
    calce_regex *regex = compile("(?<first>ж{2,3})(b){i<=2}", OPTIONS(.max_cost = 1));
    assert_int_equal(calce_max_cost(regex), 3);
    assert_string_equal(calce_group_name(regex, 0, 1), "first");
    assert_null(calce_group_name(regex, 0, 0));
    assert_null(calce_group_name(regex, 0, 2));
    assert_null(calce_group_name(regex, 0, 3));
    assert_null(calce_group_name(regex, 1, 1));
    assert_int_equal(calce_max_match_length(regex), 7);
    calce_regex_free(regex);

    regex = compile("a+", NULL);
    assert_int_equal(calce_max_match_length(regex), CALCE_NONE);
    calce_regex_free(regex);
}

static void zero_patterns_match_nothing(void **state)
{
    (void)state;
    for (unsigned max_cost = 0; max_cost <= 1; max_cost++) {
        const source nothing = {NULL, 0, *OPTIONS(.max_cost = max_cost)};
        for (variant tested = {.source = &nothing}; next_variant(&tested);) {
            assert_int_equal(calce_min_length(tested.regex), CALCE_NONE);
            for (unsigned mode = 0; mode <= CALCE_REPORT_LINES; mode++) {
                calce_begin_range(tested.matcher, "ab", 2, 0, 2, mode);
                assert_string_equal(remaining(tested.matcher), "");
            }
        }
    }
}

static void null_with_no_length_is_an_empty_string(void **state)
{
    (void)state;
    static const struct {
        calce_pattern pattern;
        unsigned flags, max_cost;
        const char *spans;
    } cases[] = {{{NULL, 0}, 0, 0, "0-0 "}, {{NULL, 0}, CALCE_LINES, 0, ""},
                 {{"abc", 3}, 0, 0, ""},    {{"abc", 3}, 0, 1, ""},
                 {{"abc", 3}, 0, 3, ""},    {{"abc", 3}, CALCE_WHOLE_LINE, 3, "0-0 "}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const source wanted = {&cases[i].pattern, 1,
                               *OPTIONS(.flags = cases[i].flags, .max_cost = cases[i].max_cost)};
        for (variant tested = {.source = &wanted}; next_variant(&tested);) {
            calce_begin(tested.matcher, NULL, 0);
            assert_string_equal(remaining(tested.matcher), cases[i].spans);
        }
    }
}

static void a_bad_range_or_mode_spoils_one_search(void **state)
{
    (void)state;
    static const query bad[] = {{"abc", 3, 2, 1, 0},
                                {"abc", 3, 0, 4, 0},
                                {"abc", 3, 4, 4, 0},
                                {"abc", 3, 0, 3, 4},
                                {"abc", 3, 0, 3, 1U << 30},
                                {NULL, 3, 0, 3, 0},
                                {"abc", 3, 0, 3, CALCE_ANCHORED | CALCE_BEST}};
    calce_regex *regex = compile("b", NULL);
    calce_matcher *matcher = calce_matcher_new(regex);
    calce_match match;
    assert_int_not_equal(calce_next(matcher, &match), CALCE_OK);
    for (size_t i = 0; i < COUNT_OF(bad); i++) {
        calce_begin_range(matcher, bad[i].text, bad[i].length, bad[i].from, bad[i].to, bad[i].mode);
        assert_int_equal(calce_next(matcher, &match), CALCE_ERROR_ARGUMENT);
        calce_begin(matcher, "abc", 3);
        assert_string_equal(remaining(matcher), "1-2 ");
    }
    release(matcher, regex);
}

static void a_matcher_is_reused_across_texts_and_modes(void **state)
{
    (void)state;
    const source wanted = {&(calce_pattern){"cabra", 5}, 1,
                           *OPTIONS(.flags = CALCE_LINES, .max_cost = 1)};
    static const char *const spans[] = {"0-4 6-11 ", "0-4 6-11 ", "-1-4 -1-11 ", "0-11 "};
    for (variant tested = {.source = &wanted}; next_variant(&tested);) {
        char text[16];
        for (unsigned round = 0; round < 16; round++) {
            /* One search is left halfway, and the next has other bytes at the same address. */
            calce_match match;
            strcpy(text, "cabra cabra\ncab");
            calce_begin_range(tested.matcher, text, 15, 0, 15, round / 4);
            assert_int_equal(calce_next(tested.matcher, &match), CALCE_OK);
            strcpy(text, "abracadabra\r\nxy");
            calce_begin_range(tested.matcher, text, 15, 0, 15, round % 4);
            assert_string_equal(remaining(tested.matcher), spans[round % 4]);
            assert_string_equal(remaining(tested.matcher), "");
        }
    }
}

static void details_do_not_disturb_a_search(void **state)
{
    (void)state;
    const source wanted = {&(calce_pattern){"(co)l(x)?or", 11}, 1, *OPTIONS(.max_cost = 1)};
    const char *text = "kolor color colour clor";
    static const char *const cigars[] = {"1X4=", "5=", "4=1D1=", "1=1I3="};
    for (variant tested = {.source = &wanted}; next_variant(&tested);) {
        calce_begin(tested.matcher, text, strlen(text));
        calce_match matches[COUNT_OF(cigars)];
        for (size_t i = 0; i < COUNT_OF(cigars); i++) {
            assert_int_equal(calce_next(tested.matcher, &matches[i]), CALCE_OK);
            calce_alignment alignment;
            assert_int_equal(calce_align(tested.matcher, &matches[i], &alignment), CALCE_OK);
            calce_span groups[4];
            assert_int_equal(calce_groups(tested.matcher, &matches[0], groups, 4), CALCE_OK);
            const calce_span first[] = {
                {0, 5}, {0, 2}, {CALCE_NONE, CALCE_NONE}, {CALCE_NONE, CALCE_NONE}};
            assert_memory_equal(groups, first, sizeof first);
            assert_string_equal(alignment.cigar, cigars[i]);
        }
        assert_string_equal(remaining(tested.matcher), "");
    }
}

static void details_of_what_is_no_match_are_refused(void **state)
{
    (void)state;
    static const calce_match bad[] = {
        {CALCE_NONE, 2, 0, 0}, {1, 2, CALCE_NONE, 0}, {1, 2, 1, 0}, {2, 1, 0, 0}, {1, 9, 0, 0}};
    calce_regex *regex = compile("(b)", NULL);
    calce_matcher *matcher = calce_matcher_new(regex);
    calce_begin(matcher, "abc", 3);
    for (size_t i = 0; i < COUNT_OF(bad); i++) {
        calce_span groups[2];
        calce_alignment alignment;
        assert_int_equal(calce_groups(matcher, &bad[i], groups, 2), CALCE_ERROR_ARGUMENT);
        assert_int_equal(calce_align(matcher, &bad[i], &alignment), CALCE_ERROR_ARGUMENT);
    }
    assert_int_equal(calce_groups(matcher, &(calce_match){1, 2, 0, 0}, NULL, 0), CALCE_OK);
    assert_string_equal(remaining(matcher), "1-2 ");
    release(matcher, regex);
}

static void each_status_has_its_message(void **state)
{
    (void)state;
    for (calce_status status = CALCE_OK; status <= CALCE_ERROR_STATES + 1; status++)
        for (calce_status earlier = CALCE_OK; earlier < status; earlier++)
            assert_string_not_equal(calce_status_message(status), calce_status_message(earlier));
    assert_string_equal(calce_version(), PACKAGE_VERSION);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(meaningless_options_are_refused),
        cmocka_unit_test(meaningless_prices_are_refused),
        cmocka_unit_test(compiling_copies_the_prices),
        cmocka_unit_test(options_of_a_later_release_are_not_misread),
        cmocka_unit_test(null_pointers_are_refused_or_ignored),
        cmocka_unit_test(errors_name_the_pattern_and_the_place),
        cmocka_unit_test(an_unknown_engine_is_named),
        cmocka_unit_test(engines_are_listed_once_with_a_summary),
        cmocka_unit_test(a_forced_engine_runs_or_refuses),
        cmocka_unit_test(the_plan_names_an_engine),
        cmocka_unit_test_teardown(the_vector_level_must_be_known, forget_vector_level),
        cmocka_unit_test(a_regex_describes_itself),
        cmocka_unit_test(a_regex_knows_its_names_and_its_reach),
        cmocka_unit_test(zero_patterns_match_nothing),
        cmocka_unit_test(null_with_no_length_is_an_empty_string),
        cmocka_unit_test(a_bad_range_or_mode_spoils_one_search),
        cmocka_unit_test(a_matcher_is_reused_across_texts_and_modes),
        cmocka_unit_test(details_do_not_disturb_a_search),
        cmocka_unit_test(details_of_what_is_no_match_are_refused),
        cmocka_unit_test(each_status_has_its_message),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
