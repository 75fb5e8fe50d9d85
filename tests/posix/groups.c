/* POSIX's groups through calce.h. */
#include "runtime/groups/posix_groups.h"
#include "tests/posix/answers.h"
#include "tests/posix/oracle.h"

enum { TEXTS_FOR_EACH_PATTERN = 6, MOST_PATTERNS = 9 };

static calce_regex *compile_set(const calce_pattern *patterns, size_t count, calce_syntax syntax,
                                unsigned flags, unsigned max_cost)
{
    calce_options options = CALCE_OPTIONS_INIT;
    options.syntax = syntax;
    options.flags = flags;
    options.max_cost = max_cost;
    calce_regex *regex = calce_compile_set(patterns, count, &options, NULL);
    assert_non_null(regex);
    return regex;
}

static void expect_groups(const char *pattern, calce_syntax syntax, unsigned flags,
                          unsigned max_cost, const char *text, const char *expected)
{
    calce_regex *regex =
        compile_set(&(calce_pattern){pattern, strlen(pattern)}, 1, syntax, flags, max_cost);
    calce_matcher *matcher = calce_matcher_new(regex);
    expect_answer(answer_of_matcher(matcher, regex, text), expected, pattern, text);
    calce_matcher_free(matcher);
    calce_regex_free(regex);
}

static void the_syntax_chooses_the_rules(void **state)
{
    (void)state;
    const char *pattern = "(a|ab)(c|bcd)(d*)";
    const char *posix = "(0,4)(0,2)(2,3)(3,4)";
    expect_groups(pattern, CALCE_SYNTAX_ERE, 0, 0, "abcd", posix);
    expect_groups("\\(a\\|ab\\)\\(c\\|bcd\\)\\(d*\\)", CALCE_SYNTAX_BRE, 0, 0, "abcd", posix);
    expect_groups(pattern, CALCE_SYNTAX_PERL, CALCE_LONGEST, 0, "abcd", "(0,4)(0,1)(1,4)(4,4)");
    expect_groups(pattern, CALCE_SYNTAX_ERE, CALCE_WHOLE_WORD, 0, "abcd", posix);
    expect_groups(pattern, CALCE_SYNTAX_ERE, 0, 1, "abcd", posix);
    expect_groups("(abc)(def)", CALCE_SYNTAX_ERE, 0, 1, "-axcdef", "(1,7)(1,4)(4,7)");
    expect_groups("(.|..)(.*)$", CALCE_SYNTAX_ERE, CALCE_LINES, 0, "é€😀\r\n", "(0,9)(0,5)(5,9)");
}

/* A log and a cache so small that a short match is folded, and its states forgotten, many times. */
static void cramp(void *argument)
{
    calce_matcher *matcher = argument;
    const size_t variety = matcher->compiled->nested.machine->state_count;
    matcher->dissector =
        dissector_new(&matcher->memory, matcher->compiled, 1 + variety % 4, variety % 3 * 200);
}

static const char *naive_answer(const sample_pattern *patterns, size_t count,
                                const sample_text *text)
{
    const char *answer = spell_spans(NULL, 0);
    calce_span best = {CALCE_NONE, 0};
    for (size_t i = 0; i < count; i++) {
        calce_span groups[MOST_GROUPS + 1];
        if (naive_match(&patterns[i], text, 0, groups) &&
            (groups->start < best.start ||
             (groups->start == best.start && groups->end > best.end))) {
            best = groups[0];
            answer = spell_spans(groups, patterns[i].group_count + 1);
        }
    }
    return answer;
}

static void random_patterns_agree_with_the_oracle(void **state)
{
    (void)state;
    dice rng = new_dice();
    for (size_t round = round_count(8000); round > 0; round--) {
        const size_t mark = pool_mark();
        sample_pattern patterns[MOST_PATTERNS];
        calce_pattern texts[MOST_PATTERNS];
        const size_t count = one_in(&rng, 20) ? between(&rng, 2, MOST_PATTERNS) : 1;
        for (size_t i = 0; i < count; i++) {
            patterns[i] = random_pattern(&rng, true);
            texts[i] = (calce_pattern){patterns[i].text.items, patterns[i].text.count};
        }
        calce_regex *regex = compile_set(texts, count, CALCE_SYNTAX_ERE, CALCE_BYTES, 0);
        calce_matcher *matcher = calce_matcher_new(regex);
        if (matcher->compiled->nested.machine && one_in(&rng, 2))
            assert_true(attempt(&matcher->on_failure, cramp, matcher));
        for (size_t i = 0; i < TEXTS_FOR_EACH_PATTERN; i++) {
            const sample_text text = random_text(&rng);
            expect_answer(answer_of_matcher(matcher, regex, text.bytes),
                          naive_answer(patterns, count, &text), texts[0].text, text.bytes);
        }
        calce_matcher_free(matcher);
        calce_regex_free(regex);
        pool_release(mark);
    }
}

/* The second pattern has more states backwards than the cache holds. */
static void long_matches_are_folded(void **state)
{
    (void)state;
    enum { LENGTH = 100000 };
    char *text = POOL_ARRAY(char, LENGTH + 1);
    dice rng = new_dice();
    for (size_t i = 0; i < LENGTH; i++)
        text[i] = one_in(&rng, 2) ? 'a' : 'b';
    text[LENGTH - 9] = 'b';
    memset(text + LENGTH - 8, 'a', 8);
    expect_groups("(a|b)(.*)(b)(a|aa|(aaa))*", CALCE_SYNTAX_ERE, 0, 0, text,
                  "(0,100000)(0,1)(1,99991)(99991,99992)(99998,100000)(?,?)");
    expect_groups("(.*)(.{15}a)(.*)", CALCE_SYNTAX_ERE, 0, 0, text,
                  "(0,100000)(0,99984)(99984,100000)(100000,100000)");
}

static int says_so(void *stop)
{
    return *(const bool *)stop;
}

static void a_long_scan_can_be_cancelled(void **state)
{
    (void)state;
    enum { LENGTH = 2000000 };
    bool stop = false;
    calce_resources resources = CALCE_RESOURCES_INIT;
    resources.should_stop = says_so;
    resources.context = &stop;
    calce_options options = CALCE_OPTIONS_INIT;
    options.syntax = CALCE_SYNTAX_ERE;
    options.resources = &resources;
    calce_regex *regex = calce_compile("(a)*", 4, &options, NULL);
    calce_matcher *matcher = calce_matcher_new(regex);
    calce_begin(matcher, memset(pool_allocate(LENGTH), 'a', LENGTH), LENGTH);
    const calce_match all = {0, LENGTH, 0, 0};
    calce_span spans[2];
    stop = true;
    assert_int_equal(calce_groups(matcher, &all, spans, 2), CALCE_ERROR_CANCELLED);
    stop = false;
    assert_int_equal(calce_groups(matcher, &all, spans, 2), CALCE_OK);
    assert_int_equal(spans[1].start, LENGTH - 1);
    calce_matcher_free(matcher);
    calce_regex_free(regex);
}

static void other_spans_are_refused(void **state)
{
    (void)state;
    calce_regex *regex = compile_set(&(calce_pattern){"(.)b", 4}, 1, CALCE_SYNTAX_ERE, 0, 0);
    calce_matcher *matcher = calce_matcher_new(regex);
    calce_begin(matcher, "€bb", 5);
    for (size_t start = 0; start <= 5; start++) {
        for (size_t end = start; end <= 5; end++) {
            calce_span spans[2];
            const bool is_match = (start == 0 && end == 4) || (start == 3 && end == 5);
            assert_int_equal(calce_groups(matcher, &(calce_match){start, end, 0, 0}, spans, 2),
                             is_match ? CALCE_OK : CALCE_ERROR_ARGUMENT);
        }
    }
    calce_matcher_free(matcher);
    calce_regex_free(regex);
}

int test_groups(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_syntax_chooses_the_rules),
        cmocka_unit_test(random_patterns_agree_with_the_oracle),
        cmocka_unit_test(long_matches_are_folded),
        cmocka_unit_test(a_long_scan_can_be_cancelled),
        cmocka_unit_test(other_spans_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
