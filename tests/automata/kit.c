#include "tests/automata/kit.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct belonging {
    struct belonging *next;
    void *memory;
    calce_automaton *machine;
} belonging;

static belonging *belongings;

static void own(void *memory, calce_automaton *machine)
{
    belonging *added = malloc(sizeof *added);
    if (!added || (!memory && !machine))
        abort();
    *added = (belonging){belongings, memory, machine};
    belongings = added;
}

void *keep(void *allocated)
{
    assert_non_null(allocated);
    own(allocated, NULL);
    return allocated;
}

const calce_automaton *adopt(calce_automaton *machine)
{
    assert_non_null(machine);
    own(NULL, machine);
    return machine;
}

int sweep(void **unused)
{
    (void)unused;
    while (belongings) {
        belonging *next = belongings->next;
        free(belongings->memory);
        calce_automaton_free(belongings->machine);
        free(belongings);
        belongings = next;
    }
    return 0;
}

const char *printed(const char *format, ...)
{
    char *result = NULL;
    size_t length = 0;
    FILE *out = open_memstream(&result, &length);
    va_list arguments;
    va_start(arguments, format);
    (void)vfprintf(out, format, arguments);
    va_end(arguments);
    assert_int_equal(fclose(out), 0);
    return keep(result);
}

calce_options pattern_options(recipe how)
{
    calce_options options = CALCE_OPTIONS_INIT;
    options.syntax = how.syntax;
    options.flags = how.flags;
    options.max_cost = how.max_cost;
    options.distance = how.distance;
    if (how.priced) {
        static const calce_edits weights = {1, 2, 2, 1};
        static const calce_pair_cost pairs[] = {{'a', '-', 0}, {'b', 'A', 1}};
        options.weights = &weights;
        options.pair_costs = pairs;
        options.pair_cost_count = COUNT_OF(pairs);
    }
    return options;
}

calce_automaton_options automaton_options(recipe how)
{
    calce_automaton_options options = CALCE_AUTOMATON_OPTIONS_INIT;
    options.flags = how.automaton_flags;
    options.alphabet = (calce_pattern){how.alphabet, how.alphabet ? strlen(how.alphabet) : 0};
    options.max_states = how.max_states ? how.max_states : options.max_states;
    return options;
}

const calce_automaton *try_build(const char *construction, const char *patterns, recipe how,
                                 calce_error *error)
{
    calce_pattern lines[16];
    size_t count = 0;
    for (const char *line = patterns; count == 0 || line[-1] != '\0';
         line += lines[count++].length + 1) {
        assert_true(count < COUNT_OF(lines));
        lines[count] = (calce_pattern){line, strcspn(line, "\n")};
    }
    const calce_options reading = pattern_options(how);
    const calce_automaton_options options = automaton_options(how);
    calce_automaton *machine =
        calce_automaton_build(construction, lines, count, &reading, &options, error);
    return machine ? adopt(machine) : NULL;
}

const calce_automaton *build(const char *construction, const char *patterns, recipe how)
{
    calce_error error;
    const calce_automaton *machine = try_build(construction, patterns, how, &error);
    if (!machine)
        fail_msg("%s of %.200s: %s", construction, patterns, error.message);
    return machine;
}

const calce_automaton *combine(const calce_automaton *left, const char *step,
                               const calce_automaton *right)
{
    calce_error error;
    calce_automaton *machine = calce_automaton_apply(left, step, right, &error);
    if (!machine)
        fail_msg("%s: %s", step, error.message);
    return adopt(machine);
}

const calce_automaton *then(const calce_automaton *machine, const char *step)
{
    return combine(machine, step, NULL);
}

size_t states_in(const calce_automaton *machine)
{
    return calce_automaton_shape_of(machine)->state_count;
}

const char *listing(const calce_automaton *machine)
{
    char *result = NULL;
    size_t length = 0;
    FILE *out = open_memstream(&result, &length);
    calce_state state;
    for (size_t i = 0; calce_automaton_state(machine, i, &state); i++)
        (void)fprintf(out, "%s%s%zu%s", i ? " " : "", state.initial ? ">" : "", i,
                      state.final ? "*" : "");
    calce_edge edge;
    for (size_t i = 0; calce_automaton_edge(machine, i, &edge); i++)
        (void)fprintf(out, " | %zu %s %zu", edge.from, edge.label, edge.to);
    assert_int_equal(fclose(out), 0);
    return keep(result);
}

calce_relation relation_between(const calce_automaton *first, const calce_automaton *second)
{
    calce_comparison found;
    assert_int_equal(calce_automaton_compare(first, second, &found, NULL), CALCE_OK);
    free(found.only_first.text);
    free(found.only_second.text);
    free(found.both.text);
    return found.relation;
}

const char *random_pattern(dice *rng, size_t size, bool assertions)
{
    static const char *const letters[] = {"a", "b", "a", "b", "a", "b", "-", "-"};
    static const char *const others[] = {"[ab]", "[^a]", ".", "()", "[^\\s\\S]"};
    static const char *const conditions[] = {"^", "$", "\\b", "\\B", "\\<", "\\>"};
    static const char *const repeats[] = {"*", "*",   "*",     "+",     "?",    "*?", "+",
                                          "?", "{2}", "{0,2}", "{1,3}", "{2,}", "{0}"};
    if (size <= 1 && assertions && one_in(rng, 4))
        return PICK(rng, conditions);
    if (size <= 1)
        return one_in(rng, 4) ? PICK(rng, others) : PICK(rng, letters);
    if (one_in(rng, 4)) {
        const char *repeat = PICK(rng, repeats);
        const size_t inner = repeat[0] == '{' ? size / 2 : size - 1;
        return printed("(%s)%s", random_pattern(rng, inner, assertions), repeat);
    }
    const size_t left_size = between(rng, 1, size - 1);
    const char *left = random_pattern(rng, left_size, assertions);
    const char *right = random_pattern(rng, size - left_size, assertions);
    return one_in(rng, 3) ? printed("(%s|%s)", left, right) : printed("%s%s", left, right);
}

static const char *random_word(dice *rng)
{
    const char *word = "";
    for (size_t length = below(rng, 5); length > 0; length--)
        word = printed("%s%c", word, LETTERS[below(rng, one_in(rng, 4) ? LETTER_COUNT : 2)]);
    return word;
}

const char *random_words(dice *rng)
{
    const char *words = random_word(rng);
    for (size_t more = below(rng, 3); more > 0; more--)
        words = printed("%s\n%s", words, random_word(rng));
    return words;
}

static const calce_automaton *random_graph(dice *rng)
{
    static const calce_range ranges[] = {{'a', 'a'}, {'b', 'b'}, {'-', '-'}, {'a', 'z'}, {0, 'a'}};
    calce_state states[5];
    calce_edge edges[16];
    calce_automaton_shape shape = CALCE_AUTOMATON_SHAPE_INIT;
    shape.state_count = below(rng, COUNT_OF(states) + 1);
    const bool failures = one_in(rng, 3);
    for (size_t state = 0; state < shape.state_count; state++) {
        states[state].initial = one_in(rng, state == 0 ? 8 : 4) != (state == 0);
        states[state].final = one_in(rng, 3);
        for (size_t count = below(rng, 3) + !failures; count > 0; count--) {
            calce_edge *added = &edges[shape.edge_count++];
            *added = (calce_edge){.from = state, .to = below(rng, shape.state_count)};
            added->kind = !failures && one_in(rng, 4) ? CALCE_EDGE_EPSILON : CALCE_EDGE_SET;
            added->set = (calce_set){&PICK(rng, ranges), 1};
        }
        if (failures && state + 1 < shape.state_count)
            edges[shape.edge_count++] =
                (calce_edge){.from = state,
                             .to = between(rng, state + 1, shape.state_count - 1),
                             .kind = CALCE_EDGE_FAILURE};
    }
    const calce_automaton_options options = automaton_options(SMALL);
    return adopt(calce_automaton_new(&shape, states, edges, &options, NULL));
}

const calce_automaton *random_automaton(dice *rng, const char **about)
{
    static const char *const of_patterns[] = {"thompson", "glushkov", "glushkov", "errors"};
    static const char *const of_words[] = {"trie", "aho-corasick", "aho-corasick"};
    const calce_automaton *machine = NULL;
    if (one_in(rng, 4)) {
        machine = random_graph(rng);
    } else if (one_in(rng, 4)) {
        const char *words = random_words(rng);
        machine = build(PICK(rng, of_words), words, SMALL);
    } else {
        const char *construction = PICK(rng, of_patterns);
        const size_t size = between(rng, 1, strcmp(construction, "errors") == 0 ? 4 : 8);
        const char *pattern = random_pattern(rng, size, one_in(rng, 3));
        machine = build(construction, pattern, (recipe){.alphabet = LETTERS, .max_cost = 1});
    }
    *about = listing(machine);
    return machine;
}
