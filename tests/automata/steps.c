/* Each step and each question against its definition, on random automata and all short words. */
#include "tests/automata/oracle.h"

#include <stdlib.h>
#include <string.h>

enum { TRIALS = 400 };

typedef struct operand {
    const calce_automaton *machine;
    const char *about;
    graph given;
    graph plain; /* without failure edges and assertions; the test of "trim" vouches for it */
} operand;

static operand random_operand(dice *rng)
{
    operand made = {0};
    made.machine = random_automaton(rng, &made.about);
    made.given = graph_of(made.machine);
    made.plain = graph_of(then(made.machine, "trim"));
    return made;
}

static state_set only(size_t state)
{
    state_set alone = {0};
    put_state(&alone, state);
    return alone;
}

static bool is_reversed(const graph *machine, const char *word)
{
    short_word backwards = "";
    for (size_t i = 0, length = strlen(word); i < length; i++)
        backwards[i] = word[length - 1 - i];
    return accepts(machine, backwards);
}

static bool ends_in_word(const graph *machine, const char *word)
{
    return accepts(machine, word) || (*word && ends_in_word(machine, word + 1));
}

static bool is_part(const graph *machine, const char *word, bool any_before, bool any_after)
{
    const state_set end = after_word(
        machine, any_before ? reachable(machine, machine->initial) : machine->initial, word);
    return has_final(machine, any_after ? reachable(machine, end) : end);
}

static bool is_subsequence(const graph *machine, const char *word)
{
    state_set states = reachable(machine, machine->initial);
    for (; *word; word++)
        states = reachable(machine, after_reading(machine, states, *word));
    return has_final(machine, states);
}

/* Whether one word leads both automata from these states to final ones. Each state of the right one
 * collects the states of the left that can stand beside it. */
static bool share_a_word(const graph *left, state_set from, const graph *right)
{
    state_set *beside = keep(calloc(right->state_count + 1, sizeof *beside));
    const state_set start = after_word(right, right->initial, "");
    for (size_t q = 0; q < right->state_count; q++)
        beside[q] = has_state(&start, q) ? from : beside[q];
    for (bool grew = true; grew;) {
        grew = false;
        for (size_t i = 0; i < right->state_count * LETTER_COUNT; i++) {
            const size_t q = i / LETTER_COUNT;
            if (has_state(&right->final, q) && has_final(left, beside[q]))
                return true;
            const char letter[] = {LETTERS[i % LETTER_COUNT], 0};
            const state_set targets = after_word(right, only(q), letter);
            const state_set moved = after_word(left, beside[q], letter);
            for (size_t r = 0; r < right->state_count; r++) {
                for (size_t j = 0; has_state(&targets, r) && j < COUNT_OF(moved.bits); j++) {
                    grew = grew || (moved.bits[j] & ~beside[r].bits[j]);
                    beside[r].bits[j] |= moved.bits[j];
                }
            }
        }
    }
    return false;
}

static bool belongs(const char *step, const operand *left, const operand *right, const char *word)
{
#define IS(name) (strcmp(step, name) == 0)
    const bool in_left = accepts(&left->given, word);
    if (IS("reverse"))
        return is_reversed(&left->given, word);
    if (IS("complement"))
        return !in_left;
    if (IS("search"))
        return ends_in_word(&left->given, word);
    if (IS("prefixes") || IS("suffixes") || IS("factors"))
        return is_part(&left->plain, word, !IS("prefixes"), !IS("suffixes"));
    if (IS("subsequences"))
        return is_subsequence(&left->plain, word);
    if (IS("union"))
        return in_left || accepts(&right->given, word);
    if (IS("intersect") || IS("minus"))
        return in_left && accepts(&right->given, word) == IS("intersect");
    if (IS("quotient"))
        return share_a_word(&left->plain, after_word(&left->plain, left->plain.initial, word),
                            &right->plain);
    assert_true(IS("eliminate") || IS("determinize") || IS("minimize") || IS("trim"));
    return in_left;
}

static void steps_give_their_languages(void **state)
{
    dice rng = {1};
    for (size_t i = 0; i < TRIALS; i++, sweep(state)) {
        const operand left = random_operand(&rng);
        const operand right = random_operand(&rng);
        for (size_t j = 0; calce_step_at(j); j++) {
            const calce_method *step = calce_step_at(j);
            const graph result =
                graph_of(combine(left.machine, step->name, step->binary ? right.machine : NULL));
            short_word word;
            for (size_t n = 0; word_at(n, word); n++)
                if (accepts(&result, word) != belongs(step->name, &left, &right, word))
                    fail_msg("%s is wrong on '%s' for\n%s\n%s", step->name, word, left.about,
                             right.about);
        }
    }
}

static unsigned properties_of(const calce_automaton *machine)
{
    unsigned properties = 0;
    assert_int_equal(calce_automaton_inspect(machine, &properties, NULL, NULL), CALCE_OK);
    return properties;
}

static void steps_give_their_forms(void **state)
{
    dice rng = {2};
    for (size_t i = 0; i < TRIALS; i++, sweep(state)) {
        const operand subject = random_operand(&rng);
        const graph eliminated = graph_of(then(subject.machine, "eliminate"));
        for (size_t j = 0; j < eliminated.edge_count; j++)
            assert_int_equal(eliminated.edges[j].kind, CALCE_EDGE_SET);
        const calce_automaton *dfa = then(subject.machine, "determinize");
        assert_true(properties_of(dfa) & CALCE_IS_DETERMINISTIC);
        assert_int_equal(states_in(then(subject.machine, "minimize")),
                         naive_minimal_size(&subject.plain));

        const graph trim[] = {subject.plain, graph_of(dfa)};
        for (size_t j = 0; j < COUNT_OF(trim) && !(properties_of(dfa) & CALCE_IS_EMPTY); j++) {
            const state_set reached = reachable(&trim[j], trim[j].initial);
            for (size_t q = 0; q < trim[j].state_count; q++)
                assert_true(has_state(&reached, q) &&
                            has_final(&trim[j], reachable(&trim[j], only(q))));
        }
    }
}

/* The first short word with these answers, or NULL. */
static const char *first_word(const graph *a, bool in_a, const graph *b, bool in_b)
{
    short_word word;
    for (size_t n = 0; word_at(n, word); n++)
        if (accepts(a, word) == in_a && accepts(b, word) == in_b)
            return printed("%s", word);
    return NULL;
}

static void check_witness(calce_word found, const graph *a, bool in_a, const graph *b, bool in_b)
{
    const char *expected = first_word(a, in_a, b, in_b);
    if (expected)
        assert_string_equal(keep(found.text), expected);
    else if (found.text)
        assert_true(accepts(a, keep(found.text)) == in_a && accepts(b, found.text) == in_b);
}

static bool has_reading_cycle(const graph *machine)
{
    for (size_t i = 0; i < machine->edge_count; i++) {
        const state_set beyond = reachable(machine, only(machine->edges[i].to));
        if (machine->edges[i].kind == CALCE_EDGE_SET && has_state(&beyond, machine->edges[i].from))
            return true;
    }
    return false;
}

static void questions_get_their_answers(void **state)
{
    dice rng = {3};
    for (size_t i = 0; i < 2 * TRIALS; i++, sweep(state)) {
        const operand a = random_operand(&rng);
        const operand b = random_operand(&rng);
        unsigned properties = 0;
        calce_word shortest;
        assert_int_equal(calce_automaton_inspect(a.machine, &properties, &shortest, NULL),
                         CALCE_OK);
        check_witness(shortest, &a.given, true, &a.given, true);
        assert_int_equal(!(properties & CALCE_IS_EMPTY), is_part(&a.plain, "", false, true));
        assert_int_equal(!(properties & CALCE_IS_FINITE), has_reading_cycle(&a.plain));

        calce_comparison found;
        assert_int_equal(calce_automaton_compare(a.machine, b.machine, &found, NULL), CALCE_OK);
        check_witness(found.only_first, &a.given, true, &b.given, false);
        check_witness(found.only_second, &a.given, false, &b.given, true);
        check_witness(found.both, &a.given, true, &b.given, true);
        assert_int_equal(found.relation == CALCE_EQUAL,
                         strcmp(listing(then(a.machine, "minimize")),
                                listing(then(b.machine, "minimize"))) == 0);
    }
}

static void patterns_are_read_back_as_the_same_language(void **state)
{
    dice rng = {4};
    for (size_t i = 0; i < 5 * TRIALS; i++, sweep(state)) {
        const char *about = NULL;
        const calce_automaton *machine = random_automaton(&rng, &about);
        if (one_in(&rng, 3))
            machine = then(machine, one_in(&rng, 2) ? "minimize" : "complement");
        const char *pattern = keep(calce_automaton_pattern(machine, SIZE_MAX, NULL));
        if (strlen(pattern) < 1000 &&
            relation_between(machine, build("glushkov", pattern, PLAIN)) != CALCE_EQUAL)
            fail_msg("%s is not the language of\n%s", pattern, listing(machine));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(steps_give_their_languages),
        cmocka_unit_test(steps_give_their_forms),
        cmocka_unit_test(questions_get_their_answers),
        cmocka_unit_test(patterns_are_read_back_as_the_same_language),
    };
    return cmocka_run_group_tests(tests, NULL, sweep);
}
