/* Limits, bad arguments, failing allocations and a small stack. */
#include "support/limits.h"
#include "tests/automata/kit.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

#if defined(__has_feature)
#if __has_feature(address_sanitizer)
#define SANITIZED
#endif
#endif
#if defined(__SANITIZE_ADDRESS__) || defined(SANITIZED)
enum { STACK_SIZE = 1024 << 10 };
#else
enum { STACK_SIZE = 128 << 10 };
#endif

static calce_error error;

static void assert_refused(const void *result, calce_status code, const char *words)
{
    assert_null(result);
    if (error.code != code || !strstr(error.message, words))
        fail_msg("expected '%s', and got %d: %s", words, error.code, error.message);
}

static void the_state_limit(void **state)
{
    (void)state;
    for (size_t i = 0; calce_construction_at(i); i++) {
        const char *name = calce_construction_at(i)->name;
        recipe how = {.max_cost = 1};
        how.max_states = states_in(build(name, "abcabd", how));
        build(name, "abcabd", how);
        how.max_states--;
        assert_refused(try_build(name, "abcabd", how, &error), CALCE_ERROR_STATES, "state limit");
    }
    const recipe low = {.max_states = 1000};
    const calce_automaton *explosive = build("glushkov", "(a|b)*a(a|b){60}", low);
    static const char *const steps[] = {"determinize", "minimize", "complement"};
    for (size_t i = 0; i < COUNT_OF(steps); i++)
        assert_refused(calce_automaton_apply(explosive, steps[i], NULL, &error), CALCE_ERROR_STATES,
                       "state limit of 1000");
    calce_comparison found;
    assert_int_equal(calce_automaton_compare(explosive, explosive, &found, &error),
                     CALCE_ERROR_STATES);
    assert_refused(found.both.text, CALCE_ERROR_STATES, "state limit");
    assert_refused(try_build("glushkov", "(a?){2000}", (recipe){.max_states = 3000}, &error),
                   CALCE_ERROR_STATES, "edges that the state limit");
}

static void the_length_limit(void **state)
{
    (void)state;
    const calce_automaton *machine = build("glushkov", "abcd", PLAIN);
    assert_string_equal(keep(calce_automaton_pattern(machine, 4, NULL)), "abcd");
    assert_refused(calce_automaton_pattern(machine, 3, &error), CALCE_ERROR_LIMIT, "length limit");
    machine = then(build("glushkov", "(a|b)*a(a|b){8}", PLAIN), "minimize");
    assert_refused(calce_automaton_pattern(machine, 1000, &error), CALCE_ERROR_LIMIT,
                   "length limit");
    machine = build("glushkov", "(a*(bc|d)*e){1100}", PLAIN); /* more than a pattern's groups */
    const char *pattern = keep(calce_automaton_pattern(machine, SIZE_MAX, NULL));
    assert_int_equal(relation_between(build("glushkov", pattern, PLAIN), machine), CALCE_EQUAL);
}

static void bad_requests(void **state)
{
    (void)state;
    static const struct {
        const char *construction;
        const char *patterns;
        recipe how;
        calce_status code;
        const char *words;
    } cases[] = {
        {"brzozowski", "a", {0}, CALCE_ERROR_ARGUMENT, "choose from thompson, glushkov"},
        {NULL, "a", {0}, CALCE_ERROR_ARGUMENT, "NULL"},
        {"tau", "(a", {0}, CALCE_ERROR_SYNTAX, ""},
        {"trie", "a\nb*", {0}, CALCE_ERROR_UNSUPPORTED, "trie takes plain words"},
        {"trie", "a\n(?i)a", {0}, CALCE_ERROR_UNSUPPORTED, "case"},
        {"kmp", "a", {.flags = CALCE_WHOLE_WORD}, CALCE_ERROR_UNSUPPORTED, "assertions"},
        {"glushkov", "(?:ab){e<=1}", {0}, CALCE_ERROR_UNSUPPORTED, "budget"},
        {"errors", "a", {.priced = true}, CALCE_ERROR_UNSUPPORTED, "weights"},
        {"kmp", "a|b", {0}, CALCE_ERROR_UNSUPPORTED, "one word, not 2"},
        {"tau", "abc", {.alphabet = "ab"}, CALCE_ERROR_ARGUMENT, "c, which is not in the alphabet"},
        {"tau", "a", {.alphabet = ""}, CALCE_ERROR_ARGUMENT, "alphabet is empty"},
        {"tau", "a", {.alphabet = "a\xFF"}, CALCE_ERROR_ARGUMENT, "UTF-8"},
        {"tau", "a", {.alphabet = "[z-a]"}, CALCE_ERROR_ARGUMENT, "malformed class"},
        {"tau", "a", {.alphabet = "[a][b]"}, CALCE_ERROR_ARGUMENT, "single class"},
        {"errors", "a", {.automaton_flags = 64}, CALCE_ERROR_ARGUMENT, "unknown bit"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_refused(try_build(cases[i].construction, cases[i].patterns, cases[i].how, &error),
                       cases[i].code, cases[i].words);

    const calce_automaton *a = build("tau", "a", PLAIN);
    const calce_automaton *bytes = build("tau", "a", (recipe){.flags = CALCE_BYTES});
    const calce_status bad = CALCE_ERROR_ARGUMENT;
    assert_refused(calce_automaton_apply(a, "shuffle", NULL, &error), bad, "minus, quotient");
    assert_refused(calce_automaton_apply(a, "union", NULL, &error), bad, "a second");
    assert_refused(calce_automaton_apply(a, "trim", a, &error), bad, "no second");
    assert_refused(calce_automaton_apply(NULL, "trim", NULL, &error), bad, "NULL");
    assert_refused(calce_automaton_apply(a, "union", bytes, &error), bad, "bytes");
    assert_refused(calce_trace_new(a, "", 0, 1, &error), bad, "mode");
    const calce_options options = pattern_options((recipe){.flags = CALCE_BYTES});
    assert_refused(calce_compile_automaton(a, &options, &error), bad, "not bytes");
}

static void no_patterns_are_the_empty_language(void **state)
{
    (void)state;
    for (size_t i = 0; calce_construction_at(i); i++) {
        const char *name = calce_construction_at(i)->name;
        if (strcmp(name, "kmp") != 0)
            assert_string_equal(
                listing(
                    then(adopt(calce_automaton_build(name, NULL, 0, NULL, NULL, NULL)), "trim")),
                ">0");
    }
}

static void bad_edges(void **state)
{
    (void)state;
    static const calce_range backwards = {'b', 'a'};
    static const calce_range too_high = {0, 0x110000};
    static const calce_range surrogate = {0xD800, 0xD800};
    static const struct {
        calce_edge edges[2];
        const char *words;
    } cases[] = {
        {{{.to = 2}}, "edge 0 names state 2"},
        {{{0}, {.set = {&backwards, 1}}}, "edge 1 has a range that runs backwards"},
        {{{.set = {&too_high, 1}}}, "highest code point"},
        {{{.set = {&surrogate, 1}}}, "no character of the alphabet"},
        {{{.set = {NULL, 1}}}, "NULL"},
        {{{.kind = CALCE_EDGE_ASSERTION, .label = "\\G"}}, "not an assertion"},
        {{{.kind = CALCE_EDGE_FAILURE}}, "cycle"},
        {{{.to = 1, .kind = CALCE_EDGE_FAILURE}, {.from = 1, .kind = CALCE_EDGE_FAILURE}}, "cycle"},
        {{{.to = 1, .kind = CALCE_EDGE_FAILURE}, {.kind = CALCE_EDGE_FAILURE}}, "two failure"},
        {{{.to = 1, .kind = CALCE_EDGE_FAILURE}, {.kind = CALCE_EDGE_EPSILON}}, "do not mix"},
    };
    const calce_state states[2] = {{.initial = true}, {.final = true}};
    calce_automaton_shape shape = CALCE_AUTOMATON_SHAPE_INIT;
    shape.state_count = shape.edge_count = 2;
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_refused(calce_automaton_new(&shape, states, cases[i].edges, NULL, &error),
                       CALCE_ERROR_ARGUMENT, cases[i].words);
    shape.state_count = SIZE_MAX;
    assert_refused(calce_automaton_new(&shape, states, NULL, NULL, &error), CALCE_ERROR_STATES,
                   "state limit");
}

static void what_is_read_can_be_made_again(void **state)
{
    dice rng = {1};
    for (size_t i = 0; i < 300; i++, sweep(state)) {
        const char *about = NULL;
        const calce_automaton *machine = random_automaton(&rng, &about);
        const calce_automaton_shape *shape = calce_automaton_shape_of(machine);
        calce_state *states = keep(calloc(shape->state_count + 1, sizeof *states));
        calce_edge *edges = keep(calloc(shape->edge_count + 1, sizeof *edges));
        for (size_t j = 0; j < shape->state_count; j++)
            calce_automaton_state(machine, j, &states[j]);
        for (size_t j = 0; j < shape->edge_count; j++)
            calce_automaton_edge(machine, j, &edges[shape->edge_count - 1 - j]);
        assert_string_equal(listing(adopt(calce_automaton_new(shape, states, edges, NULL, NULL))),
                            about);
    }
}

/* Calls every function that allocates, and gives the first status that is not CALCE_OK. */
static calce_status exercise(const char *construction, const char *text, const char *step)
{
    const calce_pattern pattern = {text, strlen(text)};
    const calce_options options = pattern_options((recipe){.max_cost = 1});
    calce_comparison found = {0};
    calce_expression_free(calce_expression_new(&pattern, 1, NULL, NULL, &error));
    calce_automaton *built =
        error.code ? NULL
                   : calce_automaton_build(construction, &pattern, 1, &options, NULL, &error);
    calce_automaton *changed = built ? calce_automaton_apply(built, step, NULL, &error) : NULL;
    if (!error.code)
        calce_automaton_inspect(built, NULL, NULL, &error);
    if (!error.code)
        calce_automaton_compare(built, changed, &found, &error);
    if (!error.code)
        calce_regex_free(calce_compile_automaton(built, &options, &error));
    if (!error.code)
        calce_trace_free(calce_trace_new(built, "ab", 2, 0, &error));
    if (!error.code)
        free(calce_automaton_pattern(changed, SIZE_MAX, &error));
    free(found.only_first.text);
    free(found.only_second.text);
    free(found.both.text);
    calce_automaton_free(built);
    calce_automaton_free(changed);
    return error.code;
}

static size_t allocations_left = SIZE_MAX;

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the linker's names */
void *__real_malloc(size_t size);
void *__wrap_malloc(size_t size);

void *__wrap_malloc(size_t size)
{
    return allocations_left-- == 0 ? NULL : __real_malloc(size);
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

static void each_allocation_may_fail(void **state)
{
    (void)state;
    size_t count = 0;
    /* A sanitizer's build makes thousands of allocations, of which a sample will do. */
    for (calce_status status = CALCE_ERROR_MEMORY; status != CALCE_OK; count += 1 + count / 200) {
        allocations_left = count;
        status = exercise("errors", "a\\b|b+", "complement");
        const bool failed = allocations_left > count;
        allocations_left = SIZE_MAX;
        assert_int_equal(status, failed ? CALCE_ERROR_MEMORY : CALCE_OK);
    }
    assert_true(count > 20);
}

typedef struct deep_job {
    const char *construction;
    const char *pattern;
    const char *step;
    calce_status status;
} deep_job;

static void *do_deep_job(void *argument)
{
    deep_job *job = argument;
    job->status = exercise(job->construction, job->pattern, job->step);
    return NULL;
}

static calce_status on_a_small_stack(const char *construction, const char *pattern,
                                     const char *step)
{
    deep_job job = {construction, pattern, step, CALCE_OK};
    pthread_attr_t attributes;
    pthread_t worker;
    assert_int_equal(pthread_attr_init(&attributes), 0);
    assert_int_equal(pthread_attr_setstacksize(&attributes, STACK_SIZE), 0);
    assert_int_equal(pthread_create(&worker, &attributes, do_deep_job, &job), 0);
    assert_int_equal(pthread_join(worker, NULL), 0);
    pthread_attr_destroy(&attributes);
    return job.status;
}

static void deep_and_long_patterns(void **state)
{
    (void)state;
    const char *nested = "a";
    for (size_t depth = 4; depth < LIMIT_NESTING; depth++)
        nested = printed("(b|c%sd)?", nested);
    assert_int_equal(on_a_small_stack("tau", nested, "minimize"), CALCE_OK);
    assert_int_equal(on_a_small_stack("thompson", "(ab){5000}", "minimize"), CALCE_OK);
    assert_int_equal(on_a_small_stack("thompson", "(ab){0,3000}", "eliminate"), CALCE_ERROR_LIMIT);
    assert_non_null(strstr(error.message, "nested too deeply"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_state_limit),
        cmocka_unit_test(the_length_limit),
        cmocka_unit_test(bad_requests),
        cmocka_unit_test(no_patterns_are_the_empty_language),
        cmocka_unit_test(bad_edges),
        cmocka_unit_test(what_is_read_can_be_made_again),
        cmocka_unit_test(each_allocation_may_fail),
        cmocka_unit_test(deep_and_long_patterns),
    };
    return cmocka_run_group_tests(tests, NULL, sweep);
}
