/* The caller's allocator, budget and cancelling. Each job is cut short at every point where it can
 * be. It must then say so, or else give the whole answer; and nothing may leak. */
#include "tests/common/check.h"
#include "tests/common/random.h"

#include <calce/automaton.h>
#include <stdlib.h>
#include <string.h>

#define TEXT(string) string, strlen(string)

enum { NEVER = -1, LONG_TEXT = 40000 };

typedef struct ledger {
    long allocations_left; /* before the one that fails */
    long questions_left;   /* before the one that stops the job */
    size_t questions;
    size_t held; /* in bytes */
    size_t peak;
} ledger;

static size_t stray_mallocs;

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the linker's names */
void *__real_malloc(size_t size);
void *__wrap_malloc(size_t size);

void *__wrap_malloc(size_t size)
{
    stray_mallocs++;
    return __real_malloc(size);
}

static void *allocate(void *context, size_t size)
{
    ledger *book = context;
    if (book->allocations_left-- == 0)
        return NULL;
    book->held += size;
    book->peak = max_size(book->peak, book->held);
    return __real_malloc(size);
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

static void release(void *context, void *block, size_t size)
{
    ledger *book = context;
    book->held -= size;
    free(block);
}

static int should_stop(void *context)
{
    ledger *book = context;
    book->questions++;
    return book->questions_left-- == 0;
}

static calce_resources resources_of(ledger *book, size_t max_memory)
{
    return (calce_resources){
        sizeof(calce_resources), book, allocate, release, max_memory, should_stop};
}

typedef struct job {
    const char *pattern; /* twice, if it is a set */
    calce_options options;
    size_t count;
    const char *text; /* NULL for a long one of a and b */
} job;

#define OPTIONS(...)                                                                               \
    {                                                                                              \
        .size = sizeof(calce_options), __VA_ARGS__                                                 \
    }

static const job jobs[] = {
    {"(?<word>\\w+) (é|b)\\b", OPTIONS(.flags = CALCE_CASELESS), 1, "one É, two b"},
    {"^(a|ab)(c|bcd)*$", OPTIONS(.syntax = CALCE_SYNTAX_ERE), 1, "abcdc"},
    {"(neigh)bou?r", OPTIONS(.max_cost = 2, .distance = CALCE_DAMERAU), 1, "nieghbor neighbr"},
    {"garden", OPTIONS(.max_cost = 1, .flags = CALCE_PER_PATTERN), 2, "warden, gardn"},
    {"(?:(ab+c)d){e<=1}", OPTIONS(.weights = &(calce_edits){1, 2, 1, 1}), 1, "abbxd abcd"},
    /* It thrashes the DFA, so the fallback is opened in the middle of the search. */
    {"a[ab]{20}c|b{14}|c{900}", OPTIONS(.flags = CALCE_BYTES), 1, NULL},
};

static const char *long_text(void)
{
    static char text[LONG_TEXT + 1];
    dice rng = {1};
    for (size_t i = 0; i < LONG_TEXT; i++)
        text[i] = one_in(&rng, 2) ? 'a' : 'b';
    return text;
}

/* A digest of all that a job found, or the first error. */
typedef struct answer {
    calce_status status;
    size_t digest;
} answer;

static bool note(answer *so_far, calce_status status)
{
    if (status > CALCE_NO_MATCH && so_far->status == CALCE_OK)
        so_far->status = status;
    return status == CALCE_OK;
}

static void drain(calce_matcher *matcher, answer *so_far)
{
    calce_span groups[2];
    calce_alignment alignment;
    for (calce_match match; note(so_far, calce_next(matcher, &match));) {
        so_far->digest = 31 * so_far->digest + match.start + 7 * match.end + match.cost;
        if (match.start == CALCE_NONE)
            continue;
        if (note(so_far, calce_groups(matcher, &match, groups, COUNT_OF(groups))))
            so_far->digest += groups[1].end;
        if (note(so_far, calce_align(matcher, &match, &alignment)))
            so_far->digest += strlen(alignment.cigar);
    }
}

static void stream(calce_matcher *matcher, const char *text, unsigned mode, answer *so_far)
{
    calce_begin_stream(matcher, mode, CALCE_NONE);
    for (size_t at = 0; text[at]; at++)
        if (note(so_far, calce_feed(matcher, text + at, 1)))
            drain(matcher, so_far);
    note(so_far, calce_finish(matcher));
    drain(matcher, so_far);
}

static answer use(calce_matcher *matcher, const job *work)
{
    answer found = {0};
    const char *text = work->text ? work->text : long_text();
    for (unsigned mode = CALCE_REPORT_DEFAULT; mode <= (work->text ? CALCE_REPORT_ENDS : 0);
         mode++) {
        calce_begin_range(matcher, TEXT(text), 0, strlen(text), mode);
        drain(matcher, &found);
        if (work->text)
            stream(matcher, text, mode, &found);
    }
    if (!work->text)
        return found;
    calce_replaced replaced;
    if (note(&found, calce_replace(matcher, TEXT(text), TEXT("<$0>"), CALCE_NONE, &replaced)))
        found.digest += replaced.length;
    const size_t *patterns = NULL;
    size_t count = 0;
    note(&found, calce_which(matcher, TEXT(text), &patterns, &count));
    for (size_t i = 0; i < 120; i++)
        count += note(&found, calce_find(matcher, TEXT(text), NULL));
    found.digest += count;
    return found;
}

/* After one failure the same matcher must give the whole answer, in `*again`. */
static answer run(const job *work, const calce_resources *resources, answer *again)
{
    calce_options options = work->options;
    options.resources = resources;
    const calce_pattern patterns[] = {{TEXT(work->pattern)}, {TEXT(work->pattern)}};
    calce_error error;
    calce_regex *regex = calce_compile_set(patterns, work->count, &options, &error);
    calce_matcher *matcher = calce_matcher_new(regex);
    const answer found =
        matcher ? use(matcher, work) : (answer){regex ? CALCE_ERROR_MEMORY : error.code, 0};
    if (matcher && again && found.status != CALCE_OK)
        *again = use(matcher, work);
    calce_matcher_free(matcher);
    calce_regex_free(regex);
    return found;
}

static answer whole_answer(const job *work)
{
    const answer expected = run(work, NULL, NULL);
    assert_int_equal(expected.status, CALCE_OK);
    assert_int_not_equal(expected.digest, 0);
    return expected;
}

static void assert_whole_or(calce_status allowed, answer found, answer expected)
{
    if (found.status == CALCE_OK)
        assert_int_equal(found.digest, expected.digest);
    else
        assert_int_equal(found.status, allowed);
}

static void cut_short_in_turn(const job *work, calce_status cause)
{
    const answer expected = whole_answer(work);
    const bool for_memory = cause == CALCE_ERROR_MEMORY;
    stray_mallocs = 0;
    for (long turn = 0, left = NEVER; left < 0; turn++) {
        ledger book = {.allocations_left = for_memory ? turn : NEVER,
                       .questions_left = for_memory ? NEVER : turn};
        const calce_resources resources = resources_of(&book, 0);
        answer again = expected;
        assert_whole_or(cause, run(work, &resources, &again), expected);
        assert_whole_or(CALCE_OK, again, expected);
        assert_int_equal(book.held, 0);
        left = for_memory ? book.allocations_left : book.questions_left;
        turn += work->text ? 0 : turn / 4; /* a long job takes longer steps */
    }
    assert_int_equal(stray_mallocs, 0);
}

static void each_allocation_fails_in_turn(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT_OF(jobs); i++)
        cut_short_in_turn(&jobs[i], CALCE_ERROR_MEMORY);
}

static void each_question_stops_the_job_in_turn(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT_OF(jobs); i++)
        cut_short_in_turn(&jobs[i], CALCE_ERROR_CANCELLED);
}

/* The DFA makes do with a smaller cache. */
static void a_budget_is_kept(void **state)
{
    (void)state;
    const job *work = &jobs[COUNT_OF(jobs) - 1];
    const answer expected = whole_answer(work);
    calce_regex *regex = calce_compile(TEXT(work->pattern), &work->options, NULL);
    for (size_t budget = 64 << 10; budget <= 1 << 20; budget *= 2) {
        ledger book = {.allocations_left = NEVER, .questions_left = NEVER};
        const calce_resources resources = resources_of(&book, budget);
        calce_matcher *matcher = calce_matcher_new_with(regex, &resources);
        assert_whole_or(budget < 1 << 20 ? CALCE_ERROR_MEMORY : CALCE_OK, use(matcher, work),
                        expected);
        assert_in_range(book.peak, 1, budget);
        calce_matcher_free(matcher);
    }
    calce_regex_free(regex);

    calce_resources resources = CALCE_RESOURCES_INIT;
    resources.max_memory = 1 << 20;
    calce_error error;
    assert_null(calce_compile(TEXT("(a{1000}){1000}"),
                              &(calce_options)OPTIONS(.resources = &resources), &error));
    assert_int_equal(error.code, CALCE_ERROR_MEMORY);
    assert_non_null(strstr(error.message, "budget"));
}

static void large_results_and_caches_leave_room(void **state)
{
    (void)state;
    const calce_resources resources = {.size = sizeof resources, .max_memory = 1 << 20};
    const calce_options options = OPTIONS(.syntax = CALCE_SYNTAX_ERE, .resources = &resources);
    calce_regex *regex = calce_compile(TEXT("(a|b){12}a((a|b)*)"), &options, NULL);
    calce_matcher *matcher = calce_matcher_new(regex);
    enum { LENGTH = 900000 };
    char *text = memset(test_malloc(LENGTH), '.', LENGTH);
    calce_replaced result;
    assert_int_equal(calce_replace(matcher, text, LENGTH, TEXT("$1"), CALCE_NONE, &result),
                     CALCE_OK);
    assert_int_equal(calce_replace(matcher, long_text(), 5000, TEXT("$1"), CALCE_NONE, &result),
                     CALCE_OK);
    assert_int_equal(result.count, 1);
    test_free(text);
    calce_matcher_free(matcher);
    calce_regex_free(regex);
}

static void every_engine_can_be_stopped(void **state)
{
    (void)state;
    enum { LENGTH = 8 << 20 };
    char *text = memset(test_malloc(LENGTH), '.', LENGTH);
    size_t stopped = 0;
    for (size_t i = 0; calce_engine_name(i / 2); i++) {
        const calce_options options =
            OPTIONS(.max_cost = i % 2, .engine = calce_engine_name(i / 2));
        calce_regex *regex = calce_compile(TEXT("a rather long needle"), &options, NULL);
        ledger book = {.allocations_left = NEVER, .questions_left = NEVER};
        const calce_resources resources = resources_of(&book, 0);
        calce_matcher *matcher = calce_matcher_new_with(regex, &resources);
        if (matcher) {
            calce_begin(matcher, text, LENGTH);
            book.questions_left = 0;
            assert_int_equal(calce_next(matcher, &(calce_match){0}), CALCE_ERROR_CANCELLED);
            assert_int_equal(calce_find(matcher, TEXT("a rather long needle"), NULL), CALCE_OK);
            stopped++;
        }
        calce_matcher_free(matcher);
        calce_regex_free(regex);
    }
    assert_true(stopped >= 8);
    test_free(text);
}

/* A scan that can be stopped reads in slices, which a needle may straddle. */
static void no_needle_falls_between_slices(void **state)
{
    (void)state;
    enum { SLICE = 256 << 10, LENGTH = SLICE + 200, WORDS = 70 };
    char *text = test_malloc(LENGTH);
    char words[WORDS][8];
    calce_pattern patterns[WORDS];
    for (size_t i = 0; i < WORDS; i++)
        patterns[i] = (calce_pattern){memset(words[i], (int)(128 + i), 8), 8};
    ledger book = {.allocations_left = NEVER, .questions_left = NEVER};
    const calce_resources resources = resources_of(&book, 0);
    const calce_options options = OPTIONS(.flags = CALCE_BYTES, .resources = &resources);
    for (size_t count = 1; count <= WORDS; count += WORDS / 3) {
        calce_regex *regex = calce_compile_set(patterns, count, &options, NULL);
        calce_matcher *matcher = calce_matcher_new(regex);
        for (size_t start = SLICE - 9; start <= SLICE + 65; start += start > SLICE ? 8 : 1) {
            memcpy((char *)memset(text, '.', LENGTH) + start, words[0], 8);
            calce_match match;
            assert_int_equal(calce_find(matcher, text, LENGTH, &match), CALCE_OK);
            assert_int_equal(match.start, start);
        }
        calce_matcher_free(matcher);
        calce_regex_free(regex);
    }
    test_free(text);
}

static void automata_inherit_their_resources(void **state)
{
    (void)state;
    ledger book = {.allocations_left = NEVER, .questions_left = NEVER};
    const calce_resources resources = resources_of(&book, 0);
    calce_automaton_options options = CALCE_AUTOMATON_OPTIONS_INIT;
    options.resources = &resources;
    stray_mallocs = 0;
    const calce_pattern pattern = {TEXT("(a|b)*a(a|b){16}")};
    calce_automaton *machine = calce_automaton_build("glushkov", &pattern, 1, NULL, &options, NULL);
    book.questions_left = 2;
    calce_error error;
    assert_null(calce_automaton_apply(machine, "determinize", NULL, &error));
    assert_int_equal(error.code, CALCE_ERROR_CANCELLED);
    calce_automaton_free(machine);
    assert_true(book.peak > 0 && book.held == 0 && stray_mallocs == 0);
}

static void malformed_resources_are_refused(void **state)
{
    (void)state;
    const calce_resources malformed[] = {{.size = 1},
                                         {.size = sizeof(calce_resources), .allocate = allocate}};
    calce_regex *regex = calce_compile(TEXT("a"), NULL, NULL);
    for (size_t i = 0; i < COUNT_OF(malformed); i++) {
        calce_error error;
        assert_null(
            calce_compile(TEXT("a"), &(calce_options)OPTIONS(.resources = &malformed[i]), &error));
        assert_int_equal(error.code, CALCE_ERROR_ARGUMENT);
        assert_null(calce_matcher_new_with(regex, &malformed[i]));
    }
    calce_regex_free(regex);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_allocation_fails_in_turn),
        cmocka_unit_test(each_question_stops_the_job_in_turn),
        cmocka_unit_test(a_budget_is_kept),
        cmocka_unit_test(large_results_and_caches_leave_room),
        cmocka_unit_test(every_engine_can_be_stopped),
        cmocka_unit_test(no_needle_falls_between_slices),
        cmocka_unit_test(automata_inherit_their_resources),
        cmocka_unit_test(malformed_resources_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
