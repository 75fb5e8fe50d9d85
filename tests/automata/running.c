/* Automata against the search for their pattern, and traces against the definition. */
#include "tests/automata/oracle.h"

#include <string.h>

enum { TRIALS = 1200 };

static const char *const constructions[] = {"thompson", "glushkov", "champarnaud", "tau"};

/* Lists the matches. */
static const char *search(const calce_regex *regex, const char *text, unsigned mode)
{
    assert_non_null(regex);
    calce_matcher *matcher = calce_matcher_new(regex);
    calce_begin_range(matcher, text, strlen(text), 0, strlen(text), mode);
    const char *found = "";
    for (calce_match match; calce_next(matcher, &match) == CALCE_OK;)
        found = printed("%s%zu-%zu:%u ", found, match.start, match.end, match.cost);
    calce_matcher_free(matcher);
    return found;
}

static calce_regex *compile(const char *pattern, recipe how)
{
    const calce_options options = pattern_options(how);
    return calce_compile(pattern, strlen(pattern), &options, NULL);
}

static const char *random_text(dice *rng, const char *letters, size_t most)
{
    char text[200] = "";
    for (size_t i = 0, length = below(rng, min_size(most, sizeof text)); i < length; i++)
        text[i] = letters[below(rng, strlen(letters))];
    return printed("%s", text);
}

static void check_language(const calce_automaton *machine, const char *pattern, recipe how)
{
    const graph built = graph_of(machine);
    const graph resolved = graph_of(then(machine, "trim"));
    how.flags |= CALCE_WHOLE_LINE;
    calce_regex *regex = compile(pattern, how);
    short_word word;
    for (size_t n = 0; word_at(n, word); n++) {
        const bool matches = *search(regex, word, CALCE_REPORT_DEFAULT) != '\0';
        if (accepts(&built, word) != matches || accepts(&resolved, word) != matches)
            fail_msg("%s with %u errors of distance %d is wrong on '%s'", pattern, how.max_cost,
                     how.distance, word);
    }
    calce_regex_free(regex);
}

static void automata_accept_what_their_pattern_matches(void **state)
{
    dice rng = {1};
    for (size_t i = 0; i < TRIALS / 2; i++, sweep(state)) {
        const char *pattern = random_pattern(&rng, between(&rng, 1, 10), true);
        check_language(build(PICK(&rng, constructions), pattern, SMALL), pattern, SMALL);
    }
}

static void error_automata_accept_the_neighbourhood(void **state)
{
    dice rng = {2};
    for (size_t i = 0; i < TRIALS / 2; i++, sweep(state)) {
        /* The ^ keeps it from being a string. */
        const char *pattern = printed("^?%s", random_pattern(&rng, between(&rng, 1, 7), true));
        recipe how = SMALL;
        how.max_cost = (unsigned)below(&rng, 3);
        how.distance = (calce_distance)below(&rng, CALCE_INDEL + 1);
        how.automaton_flags = (unsigned)below(&rng, 4);
        check_language(build("errors", pattern, how), pattern, how);
    }
}

static void check_searches(dice *rng, const calce_automaton *machine, const char *pattern,
                           recipe how, size_t *runs)
{
    const char *text = random_text(rng, "aaabbb-A\n", one_in(rng, 4) ? 200 : 20);
    const unsigned mode = one_in(rng, 3) ? CALCE_REPORT_OVERLAPPING : CALCE_REPORT_DEFAULT;
    calce_options options = pattern_options(how);
    how.flags |= CALCE_LONGEST;
    calce_regex *reference = compile(pattern, how);
    const char *expected = search(reference, text, mode);
    for (size_t i = 0; i == 0 || options.engine; i++) {
        options.engine = calce_engine_name(i);
        calce_error error;
        calce_regex *regex = calce_compile_automaton(machine, &options, &error);
        if (!regex && options.engine && error.code == CALCE_ERROR_ENGINE)
            continue;
        if (strcmp(search(regex, text, mode), expected) != 0)
            fail_msg("%s, flags %u, cost %u, distance %d, engine %zu, on '%s':\n%s\n%s", pattern,
                     how.flags, how.max_cost, how.distance, i, text, search(regex, text, mode),
                     expected);
        assert_int_equal(calce_min_length(regex), calce_min_length(reference));
        *runs += options.engine && strncmp(options.engine, "glushkov", strlen("glushkov")) == 0;
        calce_regex_free(regex);
    }
    calce_regex_free(reference);
}

static void searching_with_an_automaton_is_searching_with_its_pattern(void **state)
{
    static const unsigned flags[] = {
        0, 0, CALCE_LINES, CALCE_LINES | CALCE_WHOLE_LINE, CALCE_WHOLE_WORD, CALCE_BYTES};
    static const char *const steps[] = {"minimize", "determinize", "eliminate"};
    dice rng = {3};
    size_t bit_parallel_runs = 0;
    for (size_t i = 0; i < TRIALS; i++, sweep(state)) {
        const bool assertions = one_in(&rng, 3);
        const char *pattern = random_pattern(&rng, between(&rng, 1, 14), assertions);
        recipe how = {.flags = PICK(&rng, flags)};
        const calce_automaton *machine =
            build(PICK(&rng, constructions), pattern, (recipe){.flags = how.flags & CALCE_BYTES});
        if (!assertions && one_in(&rng, 2))
            machine = then(machine, PICK(&rng, steps));
        how.max_cost = (unsigned)below(&rng, 3);
        how.distance = (calce_distance)below(&rng, CALCE_INDEL + 1);
        how.priced = how.distance != CALCE_INDEL && one_in(&rng, 4);
        how.flags |= strstr(pattern, "[^a]") || one_in(&rng, 2) ? 0 : CALCE_CASELESS;
        check_searches(&rng, machine, pattern, how, &bit_parallel_runs);
    }
    assert_true(bit_parallel_runs > TRIALS / 2);
}

static void any_automaton_can_be_searched_with(void **state)
{
    dice rng = {4};
    size_t runs = 0;
    for (size_t i = 0; i < TRIALS / 2; i++, sweep(state)) {
        const char *about = NULL;
        const calce_automaton *machine = random_automaton(&rng, &about);
        check_searches(&rng, machine, keep(calce_automaton_pattern(machine, SIZE_MAX, NULL)),
                       (recipe){.max_cost = (unsigned)below(&rng, 2)}, &runs);
    }
}

static void traces_follow_the_definition(void **state)
{
    dice rng = {5};
    for (size_t i = 0; i < TRIALS; i++, sweep(state)) {
        const char *about = NULL;
        const calce_automaton *machine = random_automaton(&rng, &about);
        const graph given = graph_of(machine);
        const char *text = random_text(&rng, LETTERS, 10);
        const unsigned mode = one_in(&rng, 2) ? CALCE_ANCHORED : 0;
        calce_trace *trace = calce_trace_new(machine, text, strlen(text), mode, NULL);
        state_set expected = {0};
        size_t offset = 0;
        for (calce_trace_step step; calce_trace_next(trace, &step); offset++) {
            for (size_t j = 0; (offset == 0 || mode == 0) && j < COUNT_OF(expected.bits); j++)
                expected.bits[j] |= given.initial.bits[j];
            expected =
                closed(&given, expected, (char)(offset ? text[offset - 1] : 0), text[offset]);
            state_set found = {0};
            for (size_t j = 0; j < step.count; j++)
                put_state(&found, step.states[j]);
            assert_int_equal(step.offset, offset);
            assert_memory_equal(&found, &expected, sizeof found);
            expected = after_reading(&given, expected, text[offset]);
        }
        assert_int_equal(offset, strlen(text) + 1);
        calce_trace_free(trace);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(automata_accept_what_their_pattern_matches),
        cmocka_unit_test(error_automata_accept_the_neighbourhood),
        cmocka_unit_test(searching_with_an_automaton_is_searching_with_its_pattern),
        cmocka_unit_test(any_automaton_can_be_searched_with),
        cmocka_unit_test(traces_follow_the_definition),
    };
    return cmocka_run_group_tests(tests, NULL, sweep);
}
