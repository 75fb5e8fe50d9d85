/* The equivalence theorems and the algebraic laws, on random expressions.
 *
 * The constructions number their states alike, so equal listings show that the identity is an
 * isomorphism. */
#include "tests/automata/oracle.h"

#include <stdlib.h>
#include <string.h>

enum { EXPRESSIONS = 3000 };

static void assert_isomorphic(const calce_automaton *a, const calce_automaton *b,
                              const char *pattern)
{
    if (strcmp(listing(a), listing(b)) != 0)
        fail_msg("%s gives\n%s\nand\n%s", pattern, listing(a), listing(b));
}

static void the_constructions_are_isomorphic(void **state)
{
    dice rng = {1};
    for (size_t i = 0; i < EXPRESSIONS; i++, sweep(state)) {
        const char *pattern = random_pattern(&rng, between(&rng, 1, 20), false);
        const calce_automaton *thompson = build("thompson", pattern, SMALL);
        const calce_automaton *glushkov = build("glushkov", pattern, SMALL);
        assert_isomorphic(build("tau", pattern, SMALL), thompson, pattern);
        assert_isomorphic(then(thompson, "eliminate"), glushkov, pattern);
        assert_isomorphic(build("champarnaud", pattern, SMALL), glushkov, pattern);
    }
}

static void they_give_one_minimal_dfa(void **state)
{
    static const char *const others[] = {"thompson", "champarnaud", "tau"};
    dice rng = {2};
    for (size_t i = 0; i < EXPRESSIONS; i++, sweep(state)) {
        const bool assertions = one_in(&rng, 4);
        const char *pattern = random_pattern(&rng, between(&rng, 1, 14), assertions);
        const calce_automaton *glushkov = build("glushkov", pattern, SMALL);
        const calce_automaton *minimal = then(glushkov, "minimize");
        for (size_t j = 0; j < COUNT_OF(others); j++)
            assert_isomorphic(then(build(others[j], pattern, SMALL), "minimize"), minimal, pattern);
        const graph source = graph_of(assertions ? then(glushkov, "trim") : glushkov);
        if (states_in(minimal) != naive_minimal_size(&source))
            fail_msg("%s is not minimal for %s", listing(minimal), pattern);
    }
}

static void the_algebraic_laws_hold(void **state)
{
    static const char *const laws[][2] = {
        {"L|M", "M|L"},        {"(L|M)|N", "L|(M|N)"}, {"(LM)N", "L(MN)"},  {"0|L", "L"},
        {"L|0", "L"},          {"()L", "L"},           {"L()", "L"},        {"0L", "0"},
        {"L0", "0"},           {"N(L|M)", "NL|NM"},    {"(L|M)N", "LN|MN"}, {"L|L", "L"},
        {"(L*)*", "L*"},       {"(()|L)*", "L*"},      {"0*", "()"},        {"L+", "LL*"},
        {"(L|M)*", "(L*M*)*"},
    };
    dice rng = {3};
    for (size_t i = 0; i < 100 * COUNT_OF(laws); i++, sweep(state)) {
        const char *values[3];
        for (size_t j = 0; j < COUNT_OF(values); j++)
            values[j] = random_pattern(&rng, between(&rng, 1, 4), false);
        const char *sides[2] = {"", ""};
        for (size_t j = 0; j < COUNT_OF(sides); j++)
            for (const char *sign = laws[i % COUNT_OF(laws)][j]; *sign; sign++)
                sides[j] = *sign >= 'L' && *sign <= 'N'
                               ? printed("%s(%s)", sides[j], values[*sign - 'L'])
                           : *sign == '0' ? printed("%s[^\\s\\S]", sides[j])
                                          : printed("%s%c", sides[j], *sign);
        if (relation_between(build("thompson", sides[0], SMALL),
                             build("glushkov", sides[1], SMALL)) != CALCE_EQUAL)
            fail_msg("%s differs from %s", sides[0], sides[1]);
    }
    assert_int_equal(relation_between(build("tau", "01", PLAIN), build("tau", "10", PLAIN)),
                     CALCE_DISJOINT);
}

static bool among(calce_positions set, size_t position)
{
    for (size_t i = 0; i < set.count; i++) {
        assert_true(i == 0 || set.items[i - 1] < set.items[i]);
        if (set.items[i] == position)
            return true;
    }
    return false;
}

static void position_sets_describe_the_automaton(void **state)
{
    dice rng = {4};
    for (size_t i = 0; i < EXPRESSIONS / 3; i++, sweep(state)) {
        const char *pattern = random_pattern(&rng, between(&rng, 1, 16), true);
        const graph glued = graph_of(build("champarnaud", pattern, PLAIN));
        calce_expression *parsed =
            calce_expression_new(&(calce_pattern){pattern, strlen(pattern)}, 1, NULL, NULL, NULL);
        const calce_node *root = parsed->nodes[parsed->node_count - 1];
        assert_int_equal(parsed->position_count + 1, glued.state_count);
        assert_int_equal(root->nullable, has_state(&glued.final, 0));

        calce_positions *follows = keep(calloc(glued.state_count, sizeof *follows));
        follows[0] = root->first;
        size_t total = root->first.count;
        for (size_t j = 0; j < parsed->node_count; j++) {
            const size_t position = parsed->nodes[j]->position;
            if (position == CALCE_NONE)
                continue;
            assert_int_equal(among(root->last, position), has_state(&glued.final, position));
            follows[position] = parsed->nodes[j]->follow;
            total += follows[position].count;
        }
        assert_int_equal(total, glued.edge_count);
        for (size_t j = 0; j < glued.edge_count; j++)
            assert_true(among(follows[glued.edges[j].from], glued.edges[j].to));
        calce_expression_free(parsed);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_constructions_are_isomorphic),
        cmocka_unit_test(they_give_one_minimal_dfa),
        cmocka_unit_test(the_algebraic_laws_hold),
        cmocka_unit_test(position_sets_describe_the_automaton),
    };
    return cmocka_run_group_tests(tests, NULL, sweep);
}
