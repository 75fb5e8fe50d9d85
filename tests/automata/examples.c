/* Values from the literature, and the written forms of things. */
#include "tests/automata/oracle.h"

#include <string.h>

static calce_expression *parse(const char *pattern, recipe how)
{
    const calce_options options = pattern_options(how);
    calce_expression *parsed =
        calce_expression_new(&(calce_pattern){pattern, strlen(pattern)}, 1, &options, NULL, NULL);
    assert_non_null(parsed);
    return parsed;
}

static const char *numbers(const size_t *items, size_t count)
{
    const char *list = "";
    for (size_t i = 0; i < count; i++)
        list = printed("%s%s%zu", list, i ? "," : "", items[i]);
    return list;
}

static void position_sets(void **state)
{
    (void)state;
    assert_int_equal(states_in(build("glushkov", "(AT|GA)(AG|AAA)*", PLAIN)), 10);
    calce_expression *parsed = parse("(AT|GA)(AG|AAA)*", PLAIN);
    const calce_node *const *node = parsed->nodes;
    const calce_node *root = node[parsed->node_count - 1];
    assert_string_equal(numbers(root->first.items, root->first.count), "1,3");
    assert_string_equal(numbers(root->last.items, root->last.count), "2,4,6,9");
    assert_string_equal(node[root->left]->label, "|");
    assert_int_equal(node[root->right]->kind, CALCE_NODE_STAR);
    while ((*node)->position != 6)
        node++;
    assert_string_equal((*node)->label, "G");
    assert_string_equal(numbers((*node)->follow.items, (*node)->follow.count), "5,7");
    assert_string_equal(parsed->marked, "(A₁T₂|G₃A₄)(A₅G₆|A₇A₈A₉)*");
    calce_expression_free(parsed);
}

static void expressions_as_text(void **state)
{
    (void)state;
    static const char *const cases[][3] = {
        {"(a|b)*c", "(a|b)*c", "(τ(τa|τb)τ)*ττc"},
        {"a{1,3}", "a(aa?)?", "aτ(τaτ(τa)?τ)?τ"},
        {"(|[^\\s\\S])\\*+", "(ε|∅)\\*+", "(ττ|τ∅)ττ(τ\\*)+τ"},
        {"τ\\b", "[τ]\\b", "[τ]τ\\b"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        calce_expression *parsed = parse(cases[i][0], PLAIN);
        assert_string_equal(parsed->text, cases[i][1]);
        assert_string_equal(parsed->tau, cases[i][2]);
        calce_expression_free(parsed);
    }
}

static void textbook_automata(void **state)
{
    (void)state;
    const recipe textbook = {.syntax = CALCE_SYNTAX_TEXTBOOK};
    assert_string_equal(listing(build("thompson", "∅", textbook)), ">0 1*");
    assert_string_equal(listing(build("glushkov", "∅*", textbook)), ">0*");
    assert_string_equal(listing(build("thompson", "ab", textbook)),
                        ">0 1 2 3* | 0 a 1 | 1 ε 2 | 2 b 3");
    assert_string_equal(listing(build("thompson", "a*", textbook)),
                        ">0 1 2 3* | 0 ε 1 | 0 ε 3 | 1 a 2 | 2 ε 1 | 2 ε 3");
    const calce_automaton *nfa = build("thompson", "(a+b)*abb", textbook);
    assert_int_equal(states_in(then(nfa, "determinize")), 5);
    assert_int_equal(states_in(then(nfa, "minimize")), 4);
    assert_string_equal(listing(then(build("glushkov", "^a\\b", PLAIN), "minimize")),
                        ">0 1* | 0 a 1");
}

static void sizes_of_error_automata(void **state)
{
    for (unsigned m = 1; m <= 6; m++, sweep(state)) {
        for (unsigned i = 0; i < 4 * (m + 1); i++) {
            const unsigned k = i / 4;
            const char *string = printed("%.*s", m, "abacus");
            recipe how = {.max_cost = k, .automaton_flags = i % 4};
            const unsigned grid = (k + 1) * (2 * m + 2 - k) / 2;
            assert_int_equal(states_in(build("errors", string, how)), grid);
            how.distance = CALCE_HAMMING;
            assert_int_equal(states_in(build("errors", string, how)), grid);
            how.distance = CALCE_DAMERAU;
            assert_int_equal(states_in(build("errors", string, how)), m + 1 + k * (2 * m - k));
        }
    }
}

static const char *trace_of(const calce_automaton *machine, const char *text)
{
    calce_trace *trace = calce_trace_new(machine, text, strlen(text), CALCE_ANCHORED, NULL);
    const char *list = "";
    for (calce_trace_step step; calce_trace_next(trace, &step);)
        list = printed("%s%s ", list, numbers(step.states, step.count));
    calce_trace_free(trace);
    return list;
}

/* Worked out from the algorithms: the printed example drops states 5 and 6 here and there. */
static void traces_of_error_automata(void **state)
{
    (void)state;
    recipe how = {.max_cost = 2};
    assert_string_equal(trace_of(build("errors", "abc", how), "dabcddd"),
                        "0,4,7 0,4,7 0,1,4,5,7,8 0,2,4,5,6,7,8 0,3,4,6,7,8 0,4,7 0,4,7 0,4,7 ");
    how.automaton_flags = CALCE_EDITS_READ_ANY;
    assert_string_equal(trace_of(build("errors", "abc", how), "dabcddd"),
                        "0,4,7 0,4,7 0,1,4,5,7,8 0,2,4,5,6,7,8 0,3,4,5,6,7,8 0,4,7,8 0,4,7 0,4,7 ");
}

/* Final states have no edges, so a grid may miss later ends of a match. */
static void languages_of_error_automata(void **state)
{
    dice rng = {1};
    for (unsigned i = 0; i < 300; i++, sweep(state)) {
        const char *words = random_words(&rng);
        const char *string = printed("%.*sa", (int)strcspn(words, "\n"), words);
        recipe how = {LETTERS, .max_cost = i % 3, .distance = (calce_distance)(i / 3 % 3),
                      .automaton_flags = i / 9 % 2 ? CALCE_EDITS_READ_ANY : 0};
        const calce_automaton *grid = build("errors", string, how);
        const calce_automaton *all = then(build("errors", printed("^%s", string), how), "search");
        assert_in_range(relation_between(grid, all), CALCE_EQUAL,
                        how.distance == CALCE_HAMMING ? CALCE_EQUAL : CALCE_SUBSET);
        /* Each text with a match has a prefix that the grid accepts. */
        assert_in_range(
            relation_between(then(all, "reverse"), then(then(grid, "reverse"), "search")),
            CALCE_EQUAL, CALCE_SUBSET);
        how.automaton_flags |= CALCE_EDITS_NO_EPSILON;
        const calce_automaton *folded = build("errors", string, how);
        assert_null(strstr(listing(folded), "ε"));
        assert_int_equal(relation_between(folded, grid), CALCE_EQUAL);
    }
}

static void the_prefix_function(void **state)
{
    (void)state;
    const calce_automaton *machine = build("kmp", "ababaca", PLAIN);
    size_t failures[8] = {0};
    calce_edge edge;
    for (size_t i = 0; calce_automaton_edge(machine, i, &edge); i++)
        if (edge.kind == CALCE_EDGE_FAILURE)
            failures[edge.from] = edge.to;
    assert_string_equal(numbers(failures + 1, 7), "0,0,1,2,3,0,1");
    assert_string_equal(trace_of(build("kmp", "aña", PLAIN), "añañx"), "0 1 2 3 2 0 ");
}

static void every_occurrence_of_every_word(void **state)
{
    (void)state;
    static const char text[] = "babaabbabbbabbabaaaaabbaabbaba";
    static const char *const expected[] = {"6 9 10 13 22 26 ", "8 ", "6 10 13 26 ", "17 18 "};
    const calce_automaton *machine = then(build("trie", "bb\nabbb\nbbab\naaaa", PLAIN), "search");
    const char *starts[] = {"", "", "", ""};
    calce_trace *trace = calce_trace_new(machine, text, strlen(text), CALCE_ANCHORED, NULL);
    for (calce_trace_step step; calce_trace_next(trace, &step);) {
        calce_state at;
        for (size_t i = 0; i < step.count; i++)
            if (calce_automaton_state(machine, step.states[i], &at) && at.final)
                starts[at.pattern] =
                    printed("%s%zu ", starts[at.pattern], step.offset - at.depth + 1);
    }
    calce_trace_free(trace);
    for (size_t i = 0; i < COUNT_OF(expected); i++)
        assert_string_equal(starts[i], expected[i]);
}

static void tries_have_their_languages(void **state)
{
    dice rng = {2};
    for (size_t i = 0; i < 300; i++, sweep(state)) {
        const char *words = random_words(&rng);
        const recipe how = {.flags = one_in(&rng, 3) ? CALCE_CASELESS : 0};
        const calce_automaton *exact = build("glushkov", words, how);
        assert_int_equal(relation_between(build("trie", words, how), exact), CALCE_EQUAL);
        assert_int_equal(relation_between(build("aho-corasick", words, how), then(exact, "search")),
                         CALCE_EQUAL);
    }
}

static void labels_and_patterns(void **state)
{
    (void)state;
    static const struct {
        const char *pattern;
        const char *label;
        const char *written;
        recipe how;
    } cases[] = {
        {"ñ", "ñ", "ñ", {0}},
        {"[a-z]", "[a-z]", "[a-z]", {0}},
        {"(?s).", "Σ", "[\\s\\S]", {0}},
        {".", "Σ∖{\\n}", ".", {0}},
        {"[^a]", "Σ∖{a}", "[^a]", {0}},
        {"[^a,]", "Σ∖{\\,,a}", "[^,a]", {0}},
        {"[^a-z]", "Σ∖[a-z]", "[^a-z]", {0}},
        {"\\w", "\\w", "\\w", {0}},
        {"[\\w.]", "[\\w.]", "[\\w.]", {0}},
        {"[\\w--a]", "Σ∖[\\Wa]", "[^\\Wa]", {0}},
        {"Σ", "[Σ]", "[Σ]", {0}},
        {" ", "[ ]", "[ ]", {0}},
        {"\\*", "*", "\\*", {0}},
        {"[\\]^&~-]", "[\\&\\-\\]\\^\\~]", "[\\&\\-\\]\\^\\~]", {0}},
        {"\\x{202E}", "\\x{202E}", "\\x{202E}", {0}},
        {"\\xF1", "\\xF1", "\\xF1", {.flags = CALCE_BYTES}},
        {"[^A]", "Σ∖{A}", "[CGT]", {.alphabet = "ACGT"}},
        {".", "Σ", "[a-z]", {.alphabet = "[a-z]"}},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const calce_automaton *machine = build("glushkov", cases[i].pattern, cases[i].how);
        calce_edge edge;
        assert_true(calce_automaton_edge(machine, 0, &edge));
        assert_string_equal(edge.label, cases[i].label);
        assert_string_equal(keep(calce_automaton_label(machine, edge.set, NULL)), cases[i].label);
        assert_string_equal(keep(calce_automaton_pattern(machine, 99, NULL)), cases[i].written);
        const calce_automaton *again = build("glushkov", cases[i].written, cases[i].how);
        assert_int_equal(relation_between(machine, again), CALCE_EQUAL);
    }
}

static void simple_patterns_come_back_as_they_were(void **state)
{
    (void)state;
    static const char *const patterns[] = {"colou?r",
                                           "[ab]*abb",
                                           "(ab)+c",
                                           "ba(r|zz)",
                                           "a{20}",
                                           "()",
                                           "[^\\s\\S]",
                                           "^\\w+\\b$",
                                           "(a|bc)*",
                                           "(?m:^)a",
                                           "(?-u:\\b{end-half})",
                                           "(?mR:$)"};
    for (size_t i = 0; i < 2 * COUNT_OF(patterns); i++) {
        const calce_automaton *machine =
            build(i % 2 ? "thompson" : "glushkov", patterns[i / 2], PLAIN);
        assert_string_equal(keep(calce_automaton_pattern(machine, 99, NULL)), patterns[i / 2]);
    }
}

static void assertions_beyond_ascii_words(void **state)
{
    (void)state;
    static const char *const equal[][2] = {
        {"\\b.\\b", "\\w"},
        {"(?-u:\\b).", "[[:word:]]"},
        {"(?ms)a$.^b", "a\\nb"},
        {"(?msR)a$.^b", "a[\\r\\n]b"},
        {"(?mR)\\r^\\n", "[^\\s\\S]"},
    };
    for (size_t i = 0; i < COUNT_OF(equal); i++)
        assert_int_equal(relation_between(build("thompson", equal[i][0], PLAIN),
                                          build("thompson", equal[i][1], PLAIN)),
                         CALCE_EQUAL);
}

static void relations(void **state)
{
    (void)state;
    static const char *const others[] = {[CALCE_EQUAL] = "aa*",
                                         [CALCE_SUBSET] = "a*",
                                         [CALCE_SUPERSET] = "aa",
                                         [CALCE_DISJOINT] = "b",
                                         [CALCE_OVERLAP] = "a|b"};
    for (size_t i = 0; i < COUNT_OF(others); i++)
        assert_int_equal(
            relation_between(build("tau", "a+", PLAIN), build("tau", others[i], PLAIN)), i);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(position_sets),
        cmocka_unit_test(expressions_as_text),
        cmocka_unit_test(textbook_automata),
        cmocka_unit_test(sizes_of_error_automata),
        cmocka_unit_test(traces_of_error_automata),
        cmocka_unit_test(languages_of_error_automata),
        cmocka_unit_test(the_prefix_function),
        cmocka_unit_test(every_occurrence_of_every_word),
        cmocka_unit_test(tries_have_their_languages),
        cmocka_unit_test(labels_and_patterns),
        cmocka_unit_test(simple_patterns_come_back_as_they_were),
        cmocka_unit_test(assertions_beyond_ascii_words),
        cmocka_unit_test(relations),
    };
    return cmocka_run_group_tests(tests, NULL, sweep);
}
