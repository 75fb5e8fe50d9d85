/* The kinds of random case. Each aims at the ground where some engine has its edges. */
#include "tests/search/random/families.h"

static size_t small_cost(trial *t)
{
    return one_in(t->rng, 2) ? 0 : between(t->rng, 1, 3);
}

/* Small patterns on small texts */

static void make_small(trial *t, size_t max_cost)
{
    use_small_alphabet(t);
    draw_options(t, max_cost, 5);
    add_small_trees(t);
    search_small_texts(t);
}

static void small_exact(trial *t)
{
    make_small(t, 0);
}

static void small_with_errors(trial *t)
{
    make_small(t, between(t->rng, 1, 3));
}

/* A matcher takes a shortcut once it has seen enough short texts. */
static void many_short_texts(trial *t)
{
    use_small_alphabet(t);
    draw_options(t, 0, 8);
    t->options.flags |= t->round % 2 ? CALCE_WHOLE_LINE : 0;
    do
        add_pattern(t, random_tree(t, between(t->rng, 1, 8)));
    while (one_in(t->rng, 4));
    for (size_t i = 0; i < 180; i++) {
        const string text = random_text(t, below(t->rng, one_in(t->rng, 8) ? 70 : 6), 4, 12);
        ask(t, text, i > 100 && one_in(t->rng, 2) ? CALCE_REPORT_DEFAULT : CALCE_REPORT_LINES);
    }
}

/* Strings */

/* Half of the lengths are next to a width of lanes or of words. */
static size_t string_length(trial *t, size_t longest)
{
    const size_t near_width = ((size_t)8 << below(t->rng, 6)) + below(t->rng, 3) - 1;
    if (near_width <= longest && one_in(t->rng, 2))
        return near_width;
    return between(t->rng, 1, one_in(t->rng, 2) ? min_size(longest, 24) : longest);
}

static size_t add_string(trial *t, size_t longest, size_t highest_cost)
{
    const size_t length = string_length(t, longest);
    use_any_alphabet(t);
    const size_t share = one_in(t->rng, 8) ? length + 1 : length / 4 + 1;
    draw_options(t, below(t->rng, min_size(share, highest_cost) + 1), 8);
    /* A periodic string overlaps itself. */
    if (one_in(t->rng, 8) && length > 3)
        add_pattern(t, repeat(random_string(t, 3), length / 3, length / 3));
    else
        add_pattern(t, random_string(t, length));
    return length;
}

static void one_string(trial *t)
{
    const size_t length = add_string(t, 300, 26);
    search_text(t, 500 + 4 * length, 100, any_noise(t));
}

static void add_strings(trial *t, size_t count, size_t max_cost)
{
    use_any_alphabet(t);
    draw_options(t, max_cost, 8);
    const size_t shortest = between(t->rng, 1, 8) + 3 * max_cost;
    const size_t longest = shortest + (one_in(t->rng, 3) ? 0 : below(t->rng, 16));
    for (size_t i = 0; i < count; i++) {
        const size_t length = between(t->rng, shortest, longest);
        add_pattern(t, i > 0 && one_in(t->rng, 6) ? random_relative(t) : random_string(t, length));
    }
}

static void few_strings(trial *t)
{
    const size_t count = between(t->rng, 2, one_in(t->rng, 2) ? 9 : 70);
    add_strings(t, count, small_cost(t));
    search_text(t, 600, 30, any_noise(t));
}

static void many_strings(trial *t)
{
    const size_t count = one_in(t->rng, 4) ? 500 : between(t->rng, 60, 500);
    add_strings(t, count, one_in(t->rng, 4));
    search_text(t, 600, 20, any_noise(t));
}

/* Regexes */

static void add_regexes(trial *t, size_t longest_run)
{
    use_any_alphabet(t);
    draw_options(t, small_cost(t), 8);
    do
        add_pattern(t, glued_strings(t, between(t->rng, 1, 3), longest_run));
    while (one_in(t->rng, 4));
}

static void literals_inside(trial *t)
{
    add_regexes(t, UNBOUNDED);
    search_text(t, 500, 30, any_noise(t));
}

static size_t count_positions(const expression *tree)
{
    if (!tree)
        return 0;
    const size_t inside = count_positions(tree->left) + count_positions(tree->right);
    if (tree->kind == REPEAT)
        return inside * (tree->max == UNBOUNDED ? max_size(tree->min, 1) : tree->max);
    return inside + (tree->kind >= LITERAL && tree->kind <= ANYTHING);
}

static void many_positions(trial *t)
{
    static const size_t thresholds[] = {28, 56, 64, 64, 120, 128, 128, 256};
    use_any_alphabet(t);
    draw_options(t, small_cost(t), 8);
    t->without_assertions = !one_in(t->rng, 4); /* or few of these patterns would ever match */
    const size_t threshold = PICK(t->rng, thresholds);
    const expression *tree = NULL;
    while (count_positions(tree) <= threshold) {
        const expression *piece = glued_strings(t, 1, UNBOUNDED);
        tree = one_in(t->rng, 5) ? choice(tree, piece) : sequence(tree, piece);
    }
    add_pattern(t, tree);
    search_text(t, 800, 30, any_noise(t));
}

/* Like (a|b)*a(a|b){18}: nearly every character of the text makes a new state of a DFA. The rare
 * last letter keeps the matches few, and the mirror image troubles the search for starts. */
static void exploding_dfa(trial *t)
{
    const expression *either = choice(literal('a'), literal('b'));
    const expression *window = repeat(either, 18, 18), *loop = repeat(either, 0, UNBOUNDED);
    const expression *marked = sequence(literal('a'), window);
    const expression *ended = sequence(marked, literal('c'));
    const expression *shapes[] = {sequence(loop, marked), ended,
                                  sequence(sequence(window, literal('a')), loop),
                                  sequence(ended, literal('c'))};
    const size_t shape = t->round % COUNT_OF(shapes);
    use_alphabet(t, BINARY);
    t->planted_edits = t->options.max_cost = shape == 3;
    t->options.flags = one_in(t->rng, 3) ? CALCE_LONGEST : 0;
    add_pattern(t, shapes[shape]);
    ask_twice(t, random_text(t, 160 * KIB, 2000, 0));
}

/* Long texts. Matches have a bounded length, which keeps the oracle linear. */

static void search_long_text(trial *t, size_t longest)
{
    static const size_t gaps[] = {2, 60, 1500, 20000};
    const size_t gap = PICK(t->rng, gaps);
    const size_t length = gap < 1000 ? longest / 4 : longest;
    t->options.flags &= ~(unsigned)CALCE_WHOLE_LINE;
    search_text(t, length, gap, any_noise(t));
}

/* A string that the specialised engines take: no option stands in their way. */
static void add_plain_string(trial *t, size_t length, size_t max_cost)
{
    use_any_alphabet(t);
    draw_options(t, max_cost, 8);
    t->options.flags &= ~(unsigned)(CALCE_WHOLE_WORD | CALCE_WHOLE_LINE);
    if (t->round % 3 != 2)
        t->options.distance = CALCE_LEVENSHTEIN;
    add_pattern(t, random_string(t, length));
}

static void long_text_exact_string(trial *t)
{
    add_plain_string(t, string_length(t, 70) + 1, 0);
    search_long_text(t, 300 * KIB);
}

static void long_text_string(trial *t)
{
    static const size_t lane_widths[] = {8, 16, 32, 64};
    const size_t width = lane_widths[t->round % COUNT_OF(lane_widths)];
    const size_t length = one_in(t->rng, 2) ? width : between(t->rng, width / 2 + 1, width);
    add_plain_string(t, length, between(t->rng, 1, min_size(length / 4, 5)));
    search_long_text(t, 300 * KIB / t->options.max_cost);
}

static void long_text_long_string(trial *t)
{
    const size_t length = between(t->rng, 65, 200);
    add_plain_string(t, length, between(t->rng, 4, 20));
    ask_twice(t, random_text(t, 70 * KIB, 3000, one_in(t->rng, 2) ? 0 : 2000));
}

static void long_text_strings(trial *t)
{
    const size_t count = between(t->rng, 2, 12);
    add_strings(t, count, t->round % 2);
    search_long_text(t, 90 * KIB);
}

static void long_text_regex(trial *t)
{
    add_regexes(t, 12);
    search_long_text(t, 140 * KIB / (1 + t->options.max_cost / 2));
}

/* Texts of every length from 0 to 300, cut anywhere, inside a character too. */
static void page_edges(trial *t)
{
    enum { LONGEST = 300 };
    static const struct {
        size_t shortest, longest, max_cost;
    } strings[] = {{1, 3, 0}, {4, 40, 0}, {4, 8, 1}, {9, 64, 3}, {65, 90, 4}};
    const size_t kinds = COUNT_OF(strings) + 2, kind = t->round % kinds;
    if (kind < COUNT_OF(strings))
        add_plain_string(t, between(t->rng, strings[kind].shortest, strings[kind].longest),
                         strings[kind].max_cost);
    else if (kind == COUNT_OF(strings))
        add_strings(t, 5, (t->round / kinds + 1) % 3);
    else
        add_regexes(t, 12);
    t->at_page_edges = true;
    const size_t noise = any_noise(t);
    for (size_t length = 0; length <= LONGEST; length++) {
        string text = random_text(t, length, 60, noise);
        if (text.items && one_in(t->rng, 2))
            text.items += text.count - length;
        text.count = length;
        ask(t, text, (unsigned)below(t->rng, CALCE_REPORT_LINES + 1));
    }
}

#define FAMILY(make, group, rounds)                                                                \
    {                                                                                              \
#make, group, make, rounds                                                                 \
    }

/* clang-format off */
const family families[] = {
    FAMILY(small_exact, "small", 400),
    FAMILY(small_with_errors, "small", 400),
    FAMILY(many_short_texts, "small", 30),
    FAMILY(one_string, "strings", 60),
    FAMILY(few_strings, "strings", 40),
    FAMILY(many_strings, "strings", 6),
    FAMILY(literals_inside, "regexes", 140),
    FAMILY(many_positions, "regexes", 40),
    FAMILY(exploding_dfa, "regexes", 4),
    FAMILY(small_priced, "prices", 400),
    FAMILY(small_ordered, "prices", 250),
    FAMILY(small_budgeted, "prices", 250),
    FAMILY(priced_strings, "prices", 60),
    FAMILY(ordered_strings, "prices", 30),
    FAMILY(budgeted_regexes, "prices", 50),
    FAMILY(word_list, "words", 70),
    FAMILY(huge_word_list, "words", 4),
    FAMILY(periodic_words, "words", 16),
    FAMILY(long_text_exact_string, "long", 6),
    FAMILY(long_text_string, "long", 8),
    FAMILY(long_text_long_string, "long", 2),
    FAMILY(long_text_strings, "long", 4),
    FAMILY(long_text_regex, "long", 4),
    FAMILY(long_text_priced, "long", 6),
    FAMILY(long_text_word_list, "long", 4),
    FAMILY(page_edges, "edges", 14),
};
/* clang-format on */
const size_t family_count = COUNT_OF(families);
