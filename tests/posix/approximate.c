/* TRE's calls, against a search of every alignment of a word with every span. */
#include "tests/posix/answers.h"
#include "tests/posix/oracle.h"

#include <limits.h>
#include <string.h>

/* The lowest cost of the span with what is left of the limits, or INT_MAX. */
static int naive_cost(const char *word, const char *from, const char *to, regaparams_t left)
{
    if (left.max_ins < 0 || left.max_del < 0 || left.max_subst < 0 || left.max_err < 0 ||
        left.max_cost < 0)
        return INT_MAX;
    int best = *word || from < to ? INT_MAX : 0;
    if (*word && from < to && *word == *from)
        best = naive_cost(word + 1, from + 1, to, left);
    for (int kind = 0; kind < 3; kind++) {
        const bool takes_word = kind != 0;
        const bool takes_text = kind != 1;
        if ((takes_word && !*word) || (takes_text && from == to))
            continue;
        regaparams_t rest = left;
        const int cost = kind == 0 ? left.cost_ins : kind == 1 ? left.cost_del : left.cost_subst;
        --*(kind == 0 ? &rest.max_ins : kind == 1 ? &rest.max_del : &rest.max_subst);
        rest.max_err--;
        rest.max_cost = (best <= left.max_cost ? best : left.max_cost) - cost;
        const int further = naive_cost(word + takes_word, from + takes_text, to, rest);
        best = further < best - cost ? further + cost : best;
    }
    return best;
}

static int naive_best(const char *word, const sample_text *text, regaparams_t params,
                      calce_span *span)
{
    int best = INT_MAX;
    for (size_t start = 0; start <= text->length; start++) {
        for (size_t end = text->length + 1; end-- > start;) {
            const int cost = naive_cost(word, text->bytes + start, text->bytes + end, params);
            if (cost < best) {
                params.max_cost = best = cost;
                *span = (calce_span){start, end};
            }
        }
    }
    return best;
}

static regaparams_t random_params(dice *rng)
{
    regaparams_t params;
    tre_regaparams_default(&params);
    const int unit = one_in(rng, 4) ? 100000 : 1;
    int *costs[] = {&params.cost_ins, &params.cost_del, &params.cost_subst};
    int *limits[] = {&params.max_ins, &params.max_del, &params.max_subst, &params.max_err};
    for (size_t i = 0; i < COUNT_OF(costs); i++)
        *costs[i] = unit * (one_in(rng, 2) ? 1 : (int)between(rng, 2, 5));
    for (size_t i = 0; i < COUNT_OF(limits); i++)
        *limits[i] = one_in(rng, 3) ? (int)below(rng, 4) : INT_MAX;
    params.max_cost = one_in(rng, 3) ? INT_MAX : (int)below(rng, 8 * (size_t)unit);
    return params;
}

static void check_counts(const regamatch_t *match, regaparams_t params, size_t word_length)
{
    assert_int_equal(match->cost, match->num_ins * params.cost_ins +
                                      match->num_del * params.cost_del +
                                      match->num_subst * params.cost_subst);
    assert_int_equal(match->pmatch->rm_eo - match->pmatch->rm_so,
                     (int)word_length + match->num_ins - match->num_del);
    assert_true(match->num_ins <= params.max_ins && match->num_del <= params.max_del &&
                match->num_subst <= params.max_subst &&
                match->num_ins + match->num_del + match->num_subst <= params.max_err);
}

static void the_best_match_is_found(void **state)
{
    (void)state;
    dice rng = new_dice();
    for (size_t round = round_count(2000); round > 0; round--) {
        const size_t mark = pool_mark();
        char word[7] = "";
        for (size_t i = between(&rng, 1, sizeof word - 1); i-- > 0;)
            word[i] = "ab-"[below(&rng, 3)];
        const regaparams_t params = random_params(&rng);
        const sample_text text = random_text(&rng);
        calce_span span = {0};
        const int cost = naive_best(word, &text, params, &span);
        regex_t regex;
        regmatch_t found;
        regamatch_t match = {.nmatch = 1, .pmatch = &found};
        assert_int_equal(tre_regcomp(&regex, word, REG_EXTENDED), REG_OK);
        const int code = tre_regaexec(&regex, text.bytes, &match, params, 0);
        expect_answer(spell_result(code, &found, 1), spell_spans(&span, cost != INT_MAX), word,
                      text.bytes);
        if (code == REG_OK) {
            assert_int_equal(match.cost, cost);
            check_counts(&match, params, strlen(word));
        }
        tre_regfree(&regex);
        pool_release(mark);
    }
}

static const char *answer(const char *pattern, const char *text, regaparams_t params, int eflags)
{
    regex_t regex;
    regmatch_t pmatch[MOST_SPANS];
    regamatch_t match = {.nmatch = MOST_SPANS, .pmatch = pmatch};
    assert_int_equal(regcomp(&regex, pattern, REG_EXTENDED), 0);
    const int code = reganexec(&regex, text, strlen(text), &match, params, eflags);
    const char *spelt = spell_result(code, pmatch, regex.re_nsub + 1);
    regfree(&regex);
    return spelt;
}

static void groups_and_flags_work_with_errors(void **state)
{
    (void)state;
    regaparams_t params;
    regaparams_default(&params);
    assert_string_equal(answer("(colou?r) ([a-z]+)", "a kolor red", params, 0),
                        "(2,11)(2,7)(8,11)");
    assert_string_equal(answer("(a|ab)(c|bcd)(d*)", "abcd", params, 0), "(0,4)(0,2)(2,3)(3,4)");
    assert_string_equal(answer("^abc$", "xabcy", params, 0), "(0,5)");
    assert_string_equal(answer("^abc", "abc", params, REG_NOTBOL), "NOMATCH");
    assert_string_equal(answer("(ab)c", "", params, 0), "(0,0)(0,0)");
}

static void bad_parameters_are_refused(void **state)
{
    (void)state;
    const char *invalid = spell_result(REG_INVARG, NULL, 0);
    assert_string_equal(answer("ab", "ab", (regaparams_t){0}, 0), "(0,2)");
    assert_string_equal(answer("ab", "ax", (regaparams_t){0, 0, 1, 1, 0, 0, 1, 1}, 0), "(0,2)");
    assert_string_equal(answer("ab", "ab", (regaparams_t){0, 1, 1, 1, 1, 1, 1, 1}, 0), invalid);
    assert_string_equal(answer("ab", "ab", (regaparams_t){1, 1, 1, -1, 1, 1, 1, 1}, 0), invalid);
    assert_string_equal(answer("ab", "ab", (regaparams_t){1, 1, 1, 1, 1, -1, 1, 1}, 0), invalid);
    assert_string_equal(answer("ab", "", (regaparams_t){1, 9999, 1, INT_MAX, 9, 9, 9, 9}, 0),
                        spell_result(REG_ESIZE, NULL, 0));
}

int test_approximate(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_best_match_is_found),
        cmocka_unit_test(groups_and_flags_work_with_errors),
        cmocka_unit_test(bad_parameters_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
