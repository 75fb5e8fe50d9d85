/* The kinds of random case. Each aims at the ground where some engine has its edges. */
#include "tests/search/random/generate.h"

static const size_t KIB = 1024;

static void add_pattern(trial *t, const expression *tree)
{
    APPEND(&t->trees, *tree);
}

static size_t small_cost(trial *t)
{
    return one_in(t->rng, 2) ? 0 : between(t->rng, 1, 3);
}

/* No noise at all, for kernels with a path for clean text; or some; or short lines. */
static size_t any_noise(trial *t)
{
    static const size_t odds[] = {0, 2000, 200, 30};
    return PICK(t->rng, odds);
}

static void search_text(trial *t, size_t length, size_t gap, size_t noise)
{
    const string text = random_text(t, between(t->rng, length / 2, length), gap, noise);
    ask_twice(t, text);
    ask_range(t, text);
}

/* Small patterns on small texts */

static void make_small(trial *t, size_t max_cost)
{
    static const character *const alphabets[] = {BINARY,   U"ab ",        U"aAb-",
                                                 U"aж語😀", U"kK\u212As ", MIXED};
    use_alphabet(t, PICK(t->rng, alphabets));
    draw_options(t, max_cost, 5);
    for (size_t count = one_in(t->rng, 4) ? between(t->rng, 2, 4) : 1; count > 0; count--)
        add_pattern(t, random_tree(t, between(t->rng, 1, 7)));
    for (size_t length = 1; length <= 32; length *= 2) {
        const string text = random_text(t, below(t->rng, length + 2), 4, 6);
        ask_twice(t, text);
        ask_range(t, text);
    }
}

static void small_exact(trial *t)
{
    make_small(t, 0);
}

static void small_with_errors(trial *t)
{
    make_small(t, between(t->rng, 1, 3));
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
        const expression *tree = random_string(t, between(t->rng, shortest, longest));
        /* Some are another's copy, extension or prefix. */
        if (i > 0 && one_in(t->rng, 6)) {
            const expression *other = &t->trees.items[below(t->rng, i)];
            const expression *letter = random_string(t, 1);
            const expression *kin[] = {other, sequence(other, letter), sequence(letter, other),
                                       other->left ? other->left : other};
            tree = PICK(t->rng, kin);
        }
        add_pattern(t, tree);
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

static const expression *random_glue(trial *t, size_t longest_run)
{
    if (one_in(t->rng, 6))
        return random_assertion(t);
    if (one_in(t->rng, 3) && longest_run == UNBOUNDED)
        return random_tree(t, between(t->rng, 1, 4));
    expression run = {REPEAT, .left = random_class(t)};
    run.min = below(t->rng, 3);
    run.max = one_in(t->rng, 2) ? longest_run : run.min + between(t->rng, 1, 4);
    run.lazy = one_in(t->rng, 4);
    return new_expression(run);
}

/* `pieces` strings or choices of strings, with classes, repeats and assertions around them. */
static const expression *glued_strings(trial *t, size_t pieces, size_t longest_run)
{
    const expression *tree = one_in(t->rng, 2) ? random_glue(t, longest_run) : NULL;
    for (size_t i = 0; i < pieces; i++) {
        const expression *piece = NULL;
        do
            piece = choice(piece, random_string(t, between(t->rng, 2, 8)));
        while (one_in(t->rng, 4));
        if (one_in(t->rng, 4))
            piece = new_expression((expression){GROUP, .left = piece});
        tree = sequence(tree, piece);
        if (!one_in(t->rng, 3))
            tree = sequence(tree, random_glue(t, longest_run));
    }
    return tree;
}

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
    t->options.max_cost = shape == 3;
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
        add_strings(t, 5, t->round / kinds % 2);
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

const family families[] = {
    FAMILY(small_exact, "small", 1000),        FAMILY(small_with_errors, "small", 800),
    FAMILY(one_string, "strings", 120),        FAMILY(few_strings, "strings", 50),
    FAMILY(many_strings, "strings", 8),        FAMILY(literals_inside, "regexes", 200),
    FAMILY(many_positions, "regexes", 60),     FAMILY(exploding_dfa, "regexes", 4),
    FAMILY(long_text_exact_string, "long", 6), FAMILY(long_text_string, "long", 8),
    FAMILY(long_text_long_string, "long", 2),  FAMILY(long_text_strings, "long", 4),
    FAMILY(long_text_regex, "long", 6),        FAMILY(page_edges, "edges", 21),
};
const size_t family_count = COUNT_OF(families);
