/* Families whose edits do not all cost 1: weights, limits, pairs, ordered alphabets and budgets. */
#include "tests/search/oracle/prices.h"
#include "tests/search/random/families.h"

static unsigned number(trial *t, unsigned low, unsigned high)
{
    return (unsigned)between(t->rng, low, high);
}

static const calce_edits *new_edits(const unsigned numbers[EDIT_KINDS])
{
    const calce_edits edits = {numbers[INSERTION], numbers[DELETION], numbers[SUBSTITUTION],
                               numbers[TRANSPOSITION]};
    return pool_copy(&edits, sizeof edits);
}

/* Returns the unit of the weights. Large units overflow a narrow counter. */
static unsigned draw_weights(trial *t, unsigned largest_unit)
{
    static const unsigned units[] = {1, 1, 1, 1, 2, 10, 100, 600};
    const unsigned unit = (unsigned)min_size(PICK(t->rng, units), largest_unit);
    unsigned weights[EDIT_KINDS];
    for (size_t kind = 0; kind < EDIT_KINDS; kind++)
        weights[kind] = kind > 0 && one_in(t->rng, 3) ? weights[0] : number(t, unit, 4 * unit);
    t->options.weights = new_edits(weights);
    if (t->options.max_cost > 0)
        t->options.max_cost = 2 * unit * t->options.max_cost + number(t, 0, unit);
    return unit;
}

static void draw_limits(trial *t)
{
    static const unsigned choices[] = {0, 1, 1, 2, CALCE_UNLIMITED, CALCE_UNLIMITED};
    unsigned limits[EDIT_KINDS];
    for (size_t kind = 0; kind < EDIT_KINDS; kind++)
        limits[kind] = PICK(t->rng, choices);
    t->options.limits = new_edits(limits);
}

/* U+00FF must not be taken for the invalid byte of that number. */
static character paired_letter(trial *t)
{
    static const character strangers[] = {'\n', '\r', ' ', 'A', 'S', 0xFF};
    return one_in(t->rng, 8) ? PICK(t->rng, strangers) : random_letter(t);
}

/* With a `unit` of 0 all the pairs are free. */
static void draw_pairs(trial *t, unsigned unit)
{
    const size_t count = between(t->rng, 1, 8);
    const bool some_free = one_in(t->rng, 2);
    calce_pair_cost *pairs = POOL_ARRAY(calce_pair_cost, count);
    for (size_t i = 0; i < count; i++) {
        pairs[i].in_pattern = paired_letter(t);
        pairs[i].in_text = paired_letter(t);
        if (unit > 0 && !(some_free && one_in(t->rng, 3)))
            pairs[i].cost = number(t, (unit + 1) / 2, 5 * unit);
    }
    t->options.pair_costs = pairs;
    t->options.pair_cost_count = unit > 0 ? count : divide_up(count, 3);
}

void draw_prices(trial *t, unsigned largest_unit)
{
    enum { WEIGHTS = 1, LIMITS = 2, PAIRS = 4 };
    const size_t drawn = between(t->rng, 1, WEIGHTS | LIMITS | PAIRS);
    const unsigned unit = drawn & WEIGHTS ? draw_weights(t, largest_unit) : 1;
    if (drawn & LIMITS)
        draw_limits(t);
    if (drawn & PAIRS)
        draw_pairs(t, t->options.distance == CALCE_INDEL ? 0 : unit);
}

/* Ordered alphabets: neighbours, across a change in the length of UTF-8, and at both ends of the
 * bytes. The oracle knows the cases of the first two. */
static void draw_order(trial *t)
{
    static const character *const alphabets[] = {U"abcdefgh", U"абвгдежя", U"{|}~\x7F\x80\x81",
                                                 U"\x01\x02\x03ýþÿ"};
    const size_t chosen = below(t->rng, COUNT_OF(alphabets));
    const bool wide = one_in(t->rng, 10);
    use_alphabet(t, alphabets[chosen]);
    draw_options(t, wide ? between(t->rng, 100, 300) : below(t->rng, 7), 6);
    t->planted_edits = 2;
    if (wide || chosen >= 2)
        t->options.flags &= ~(unsigned)CALCE_CASELESS;
    t->options.distance = one_in(t->rng, 2) ? CALCE_DELTA : CALCE_GAMMA;
    if (t->options.distance == CALCE_GAMMA && one_in(t->rng, 2))
        t->options.max_difference = number(t, 1, 4);
    if (one_in(t->rng, 4))
        draw_limits(t);
    if (one_in(t->rng, 6))
        draw_pairs(t, 0);
}

/* Budgets */

static const budget *random_budget(trial *t)
{
    enum { TOTAL, EACH, EACH_AND_TOTAL, EQUATION, EQUATION_AND_MORE, FORMS };
    const size_t form = below(t->rng, FORMS), left_out = below(t->rng, BUDGET_KINDS + 2);
    budget drawn = {.total = CALCE_UNLIMITED, .strict = one_in(t->rng, 5)};
    if (form == TOTAL || form == EACH_AND_TOTAL || (form == EQUATION_AND_MORE && one_in(t->rng, 2)))
        drawn.total = number(t, 1, 2);
    if (form >= EQUATION)
        drawn.bound = number(t, 1, 4);
    const bool just_one = form == EACH && left_out < BUDGET_KINDS && one_in(t->rng, 2);
    for (size_t kind = 0; kind < BUDGET_KINDS; kind++) {
        if (form != TOTAL && (kind == left_out) != just_one)
            continue;
        const bool bounded =
            form == EACH || (form != TOTAL && form != EQUATION && one_in(t->rng, 2));
        drawn.most[kind] = bounded ? 1U + one_in(t->rng, 4) : CALCE_UNLIMITED;
        drawn.factors[kind] = form >= EQUATION ? number(t, 1, 3) : 0;
    }
    return pool_copy(&drawn, sizeof drawn);
}

static const expression *budgeted(trial *t, const expression *tree)
{
    return new_expression((expression){BUDGETED, tree, .allowed = random_budget(t)});
}

/* Puts at least one budget in the tree, none inside another or under a repeat without a bound. */
static const expression *with_budgets(trial *t, const expression *tree)
{
    if (!tree->left || (tree->kind == REPEAT && tree->max == UNBOUNDED) || one_in(t->rng, 3))
        return budgeted(t, tree);
    expression copy = *tree;
    const bool on_left = !tree->right || one_in(t->rng, 2), on_both = one_in(t->rng, 4);
    if (on_left || on_both)
        copy.left = with_budgets(t, tree->left);
    if (tree->right && (!on_left || on_both))
        copy.right = with_budgets(t, tree->right);
    return new_expression(copy);
}

static void add_budgets(trial *t)
{
    for (size_t i = 0; i < t->trees.count; i++)
        if (i == 0 || one_in(t->rng, 2))
            t->trees.items[i] = *with_budgets(t, pool_copy(&t->trees.items[i], sizeof(expression)));
    t->planted_edits += 2;
    if (one_in(t->rng, 3))
        draw_prices(t, 10); /* or the budgets could pass the limit on a cost */
}

/* The families */

void small_priced(trial *t)
{
    use_small_alphabet(t);
    draw_options(t, one_in(t->rng, 10) ? 0 : between(t->rng, 1, 3), 5);
    draw_prices(t, CALCE_UNLIMITED);
    add_small_trees(t);
    search_small_texts(t);
}

void small_ordered(trial *t)
{
    draw_order(t);
    add_small_trees(t);
    search_small_texts(t);
}

void small_budgeted(trial *t)
{
    use_small_alphabet(t);
    draw_options(t, one_in(t->rng, 3), 5);
    add_small_trees(t);
    add_budgets(t);
    search_small_texts(t);
}

static void add_strings_or_regexes(trial *t, size_t longest)
{
    do {
        const size_t length = between(t->rng, 6, one_in(t->rng, 4) ? longest : 20);
        add_pattern(t, one_in(t->rng, 3) ? glued_strings(t, 2, 6) : random_string(t, length));
    } while (one_in(t->rng, 3));
}

static void add_priced_strings(trial *t, size_t longest)
{
    use_any_alphabet(t);
    draw_options(t, between(t->rng, 1, 2), 8);
    draw_prices(t, CALCE_UNLIMITED);
    add_strings_or_regexes(t, longest);
}

void priced_strings(trial *t)
{
    add_priced_strings(t, 80);
    search_text(t, 400, 40, any_noise(t));
}

void ordered_strings(trial *t)
{
    draw_order(t);
    add_strings_or_regexes(t, 80);
    search_text(t, 300, 30, any_noise(t));
}

static void add_budgeted_regex(trial *t)
{
    use_any_alphabet(t);
    draw_options(t, one_in(t->rng, 4), 8);
    add_pattern(t, glued_strings(t, between(t->rng, 2, 3), 6));
    add_budgets(t);
}

void budgeted_regexes(trial *t)
{
    add_budgeted_regex(t);
    search_text(t, 300, 30, any_noise(t));
}

void long_text_priced(trial *t)
{
    if (t->round % 3 == 2)
        add_budgeted_regex(t);
    else
        add_priced_strings(t, 40);
    t->options.flags &= ~(unsigned)CALCE_WHOLE_LINE;
    search_text(t, 24 * KIB, 1500, any_noise(t));
}
