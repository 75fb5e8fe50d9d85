/* The stated limits, from both sides, on the smallest stack that the library promises to run on. */
#include "support/limits.h"
#include "tests/common/check.h"
#include "tests/common/sanitizer.h"
#include "tests/common/search.h"

#include <pthread.h>
#include <string.h>

/* A sanitizer's frames are several times larger than those that the promise is about. */
#ifdef SANITIZED
enum { STACK_SIZE = 1024 << 10 };
#else
enum { STACK_SIZE = 128 << 10 };
#endif

typedef struct job {
    string pattern;
    calce_options options;
    const char *text;
    const calce_regex *shared; /* searched instead of the pattern, when it is set */
    calce_status status;       /* of the first step that did not succeed */
    calce_match match;
    pthread_t thread;
} job;

static calce_status search_with_details(const calce_regex *regex, job *work)
{
    calce_matcher *matcher = calce_matcher_new(regex);
    calce_span groups[2];
    calce_alignment alignment;
    calce_begin(matcher, work->text, strlen(work->text));
    calce_status status = calce_next(matcher, &work->match);
    if (status == CALCE_OK)
        status = calce_groups(matcher, &work->match, groups, COUNT_OF(groups));
    if (status == CALCE_OK)
        status = calce_align(matcher, &work->match, &alignment);
    calce_matcher_free(matcher);
    return status;
}

static void *do_job(void *argument)
{
    job *work = argument;
    if (work->shared) {
        work->status = search_with_details(work->shared, work);
        return NULL;
    }
    calce_error error;
    calce_regex *regex =
        calce_compile(work->pattern.items, work->pattern.count, &work->options, &error);
    work->status = regex ? search_with_details(regex, work) : error.code;
    calce_regex_free(regex);
    return NULL;
}

static void start(job *work)
{
    pthread_attr_t attributes;
    assert_int_equal(pthread_attr_init(&attributes), 0);
    assert_int_equal(pthread_attr_setstacksize(&attributes, STACK_SIZE), 0);
    assert_int_equal(pthread_create(&work->thread, &attributes, do_job, work), 0);
    pthread_attr_destroy(&attributes);
}

static calce_status finish(job *work)
{
    assert_int_equal(pthread_join(work->thread, NULL), 0);
    return work->status;
}

static calce_status attempt(string pattern, unsigned max_cost, const char *engine)
{
    job work = {pattern, CALCE_OPTIONS_INIT, .text = "-a-"};
    work.options.max_cost = max_cost;
    work.options.engine = engine;
    start(&work);
    return finish(&work);
}

static string nested(const char *opening, const char *core, const char *closing, size_t depth)
{
    string pattern = {0};
    for (size_t i = 0; i < 2 * depth + 1; i++) {
        const char *piece = i < depth ? opening : i == depth ? core : closing;
        string_append(&pattern, piece, strlen(piece));
    }
    return pattern;
}

static void matches_on_every_engine(string pattern)
{
    for (unsigned max_cost = 0; max_cost <= 1; max_cost++) {
        assert_int_equal(attempt(pattern, max_cost, NULL), CALCE_OK);
        for (size_t i = 0; calce_engine_name(i); i++) {
            const calce_status status = attempt(pattern, max_cost, calce_engine_name(i));
            if (status != CALCE_ERROR_ENGINE)
                assert_int_equal(status, CALCE_OK);
        }
    }
}

static void the_deepest_patterns_run(void **state)
{
    (void)state;
    static const char *const shapes[][2] = {{"(", ")"},      {"(?:", ")"}, {"(b|c?", "d?)"},
                                            {"(b?", "|c)+"}, {"[b", "]"},  {"(?:", "b?){1,}?"}};
    for (size_t i = 0; i < COUNT_OF(shapes); i++) {
        /* A repeat may count as a level, so the deepest is found by trying. */
        size_t depth = LIMIT_NESTING + 1;
        while (attempt(nested(shapes[i][0], "a", shapes[i][1], depth), 0, NULL) ==
               CALCE_ERROR_LIMIT)
            depth--;
        assert_in_range(depth, i < 2 ? LIMIT_NESTING : LIMIT_NESTING / 2 - 1, LIMIT_NESTING);
        matches_on_every_engine(nested(shapes[i][0], "a", shapes[i][1], depth));
        assert_int_equal(attempt(nested(shapes[i][0], "a", shapes[i][1], 100000), 0, NULL),
                         CALCE_ERROR_LIMIT);
    }
}

static void wide_patterns_need_no_deep_stack(void **state)
{
    (void)state;
    matches_on_every_engine(nested("bc|", "a", "", 3000));
    matches_on_every_engine(nested("\\b", "a", "", 3000));
    matches_on_every_engine(nested("", "a", "b?", 1000));
    matches_on_every_engine(nested("", "ab{0,3000}", "", 0));
}

/* Each would take a quadratic time to compile. */
static void costly_patterns_end_soon(void **state)
{
    (void)state;
    assert_int_equal(attempt(nested("", "(?:(?:[^\\s\\S]?){1000}){100}-a", "", 0), 1, NULL),
                     CALCE_OK);
    string negations = {0};
    for (unsigned i = 0; i < 20000; i++)
        string_print(&negations, "[^\\x{%X}]", 0x4E00 + i);
    assert_int_equal(attempt(negations, 0, NULL), CALCE_ERROR_LIMIT);
}

static string counted(unsigned times)
{
    string pattern = {0};
    string_print(&pattern, "a{%u}", times);
    return pattern;
}

static void each_limit_is_where_it_is_stated(void **state)
{
    (void)state;
    assert_int_equal(attempt(counted(LIMIT_REPEAT_COUNT), 0, NULL), CALCE_NO_MATCH);
    assert_int_equal(attempt(counted(LIMIT_REPEAT_COUNT + 1), 0, NULL), CALCE_ERROR_LIMIT);
    assert_int_equal(attempt(nested("()", "a", "", LIMIT_GROUPS), 0, NULL), CALCE_OK);
    assert_int_equal(attempt(nested("()", "a", "", LIMIT_GROUPS + 1), 0, NULL), CALCE_ERROR_LIMIT);
    assert_int_equal(attempt(counted(5), LIMIT_COST, NULL), CALCE_OK);
    assert_int_equal(attempt(counted(5), LIMIT_COST + 1, NULL), CALCE_ERROR_LIMIT);
    assert_int_equal(attempt(counted(5), ~0U, NULL), CALCE_ERROR_LIMIT);
}

static void large_budgets_run_or_are_refused(void **state)
{
    (void)state;
    assert_int_equal(attempt(nested("", "(?:abc){e<=1000}", "", 0), 0, NULL), CALCE_OK);
    assert_int_equal(attempt(nested("", "(?:abc){i<=99,d<=99,s<=99}", "", 0), 0, NULL),
                     CALCE_ERROR_LIMIT);
    matches_on_every_engine(nested("b{d<=1}", "a", "", 300));
    string different = {0};
    for (unsigned i = 1; i <= LIMIT_BUDGETS + 1; i++) {
        if (i == LIMIT_BUDGETS + 1)
            assert_int_equal(attempt(different, 0, NULL), CALCE_OK);
        string_print(&different, "%sa{s<=%u}", i > 1 ? "|" : "", i);
    }
    assert_int_equal(attempt(different, 0, NULL), CALCE_ERROR_LIMIT);
}

static void oversized_patterns_are_refused(void **state)
{
    (void)state;
    assert_int_equal(attempt(nested("(?:", "a", "){2001}", 2), 0, NULL), CALCE_ERROR_LIMIT);
    /* 2 to the 64th, which wraps round to nothing. */
    assert_int_equal(attempt(nested("(?:", "a", "){256}", 8), 0, NULL), CALCE_ERROR_LIMIT);
    const string huge = {pool_allocate(LIMIT_PATTERN_LENGTH + 1), LIMIT_PATTERN_LENGTH + 1};
    assert_int_equal(attempt(huge, 0, NULL), CALCE_ERROR_LIMIT);
}

static void threads_share_a_regex(void **state)
{
    (void)state;
    calce_options options = CALCE_OPTIONS_INIT;
    options.max_cost = 1;
    const char *pattern = "(inter|trans)national";
    calce_regex *regex = calce_compile(pattern, strlen(pattern), &options, NULL);
    assert_non_null(regex);
    job jobs[4];
    for (size_t i = 0; i < COUNT_OF(jobs); i++) {
        string text = nested("intern ", "transnatonal", "", 5000 + i);
        APPEND(&text, '\0');
        jobs[i] = (job){.text = text.items, .shared = regex};
    }
    for (size_t i = 0; i < COUNT_OF(jobs); i++)
        start(&jobs[i]);
    for (size_t i = 0; i < COUNT_OF(jobs); i++) {
        assert_int_equal(finish(&jobs[i]), CALCE_OK);
        assert_int_equal(jobs[i].match.start, strlen("intern ") * (5000 + i));
        assert_int_equal(jobs[i].match.cost, 1);
    }
    calce_regex_free(regex);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_deepest_patterns_run),
        cmocka_unit_test(wide_patterns_need_no_deep_stack),
        cmocka_unit_test(each_limit_is_where_it_is_stated),
        cmocka_unit_test(costly_patterns_end_soon),
        cmocka_unit_test(large_budgets_run_or_are_refused),
        cmocka_unit_test(oversized_patterns_are_refused),
        cmocka_unit_test(threads_share_a_regex),
    };
#ifdef __SANITIZE_THREAD__
    cmocka_set_test_filter("*thread*"); /* the others have one at a time */
#endif
    return cmocka_run_group_tests(tests, NULL, NULL);
}
