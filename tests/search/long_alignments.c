/* Alignments with thousands of edits, which the oracle is too slow for. Here the pattern is a
 * string and the match the whole text, so the textbook table gives the cost. */
#include "tests/common/check.h"
#include "tests/common/random.h"
#include "tests/common/search.h"

typedef struct comparison {
    const char *why;
    calce_distance distance;
    calce_edits weights;
    size_t pattern_length, text_length;
    size_t swap_odds; /* for each pair of the pattern; 0 for an unrelated text */
} comparison;

static const comparison comparisons[] = {
    {"unrelated strings", CALCE_LEVENSHTEIN, {1, 1, 1, 1}, 1500, 2200, 0},
    {"a long run of insertions", CALCE_LEVENSHTEIN, {1, 1, 1, 1}, 100, 5000, 3},
    {"a long run of deletions", CALCE_LEVENSHTEIN, {1, 1, 1, 1}, 3000, 100, 3},
    {"weighted swaps", CALCE_DAMERAU, {3, 2, 4, 1}, 500, 2000, 1},
    {"indels alone", CALCE_INDEL, {1, 2, 1, 1}, 1600, 600, 0},
    {"substitutions alone", CALCE_HAMMING, {1, 1, 2, 1}, 1500, 1500, 0},
};

static char random_base(dice *rng)
{
    return "ACGT"[below(rng, 4)];
}

static string random_bases(dice *rng, size_t length)
{
    string bases = {0};
    while (bases.count < length)
        APPEND(&bases, random_base(rng));
    return bases;
}

static string related_text(dice *rng, const comparison *c, string pattern)
{
    const string text = random_bases(rng, c->text_length);
    for (size_t i = 0; c->swap_odds && i + 1 < min_size(pattern.count, text.count); i += 2) {
        const bool swapped = one_in(rng, c->swap_odds);
        text.items[i] = pattern.items[i + swapped];
        if (!one_in(rng, 4))
            text.items[i + 1] = pattern.items[i + !swapped];
    }
    return text;
}

static bool is_swap(const char *a, const char *b)
{
    return a[0] == b[1] && a[1] == b[0];
}

/* Wagner and Fischer's table, three rows at a time. */
static size_t textbook_cost(const comparison *c, string pattern, string text)
{
    const size_t never = (size_t)1 << 16, width = text.count + 1;
    const size_t insertion = c->distance == CALCE_HAMMING ? never : c->weights.insertion;
    const size_t deletion = c->distance == CALCE_HAMMING ? never : c->weights.deletion;
    const size_t substitution = c->distance == CALCE_INDEL ? never : c->weights.substitution;
    size_t *rows = POOL_ARRAY(size_t, 3 * width);
    for (size_t j = 0; j < width; j++)
        rows[j] = j * insertion;
    for (size_t i = 1; i <= pattern.count; i++) {
        size_t *row = rows + i % 3 * width;
        const size_t *above = rows + (i + 2) % 3 * width, *higher = rows + (i + 1) % 3 * width;
        row[0] = i * deletion;
        for (size_t j = 1; j < width; j++) {
            const size_t change = pattern.items[i - 1] == text.items[j - 1] ? 0 : substitution;
            row[j] = min_size(above[j - 1] + change,
                              min_size(row[j - 1] + insertion, above[j] + deletion));
            if (c->distance == CALCE_DAMERAU && i > 1 && j > 1 &&
                is_swap(pattern.items + i - 2, text.items + j - 2))
                row[j] = min_size(row[j], higher[j - 2] + c->weights.transposition);
        }
    }
    return rows[pattern.count % 3 * width + text.count];
}

/* Checks each column, and returns the most transpositions that the columns can be read as. */
static size_t replay(string edits, string pattern, string text)
{
    if (!pattern.items || !text.items) {
        fail_msg("there is nothing to align");
        return 0;
    }
    size_t i = 0, j = 0, swaps = 0, swap_end = 0;
    for (size_t column = 0; column < edits.count; column++) {
        const char edit = edits.items[column];
        i += edit != 'D';
        j += edit != 'I';
        assert_true(i <= pattern.count && j <= text.count);
        if (edit == '=' || edit == 'X')
            assert_int_equal(pattern.items[i - 1] == text.items[j - 1], edit == '=');
        if (edit == 'X' && column > swap_end && edits.items[column - 1] == 'X' &&
            is_swap(pattern.items + i - 2, text.items + j - 2)) {
            swaps++;
            swap_end = column + 1;
        }
    }
    assert_int_equal(i, pattern.count);
    assert_int_equal(j, text.count);
    return swaps;
}

static void check_alignment(const comparison *c, calce_alignment found, size_t cost, string pattern,
                            string text)
{
    string edits = {0};
    assert_true(expand_cigar(&found, &edits));
    const size_t swaps = replay(edits, pattern, text);
    assert_true(found.transpositions <= (c->distance == CALCE_DAMERAU ? swaps : 0));
    assert_true(c->distance != CALCE_INDEL || found.substitutions == 0);
    assert_true(c->distance != CALCE_HAMMING || found.insertions == 0);
    assert_true(found.insertions + found.deletions + found.substitutions + found.transpositions >=
                1000);
    assert_int_equal(found.insertions * c->weights.insertion +
                         found.deletions * c->weights.deletion +
                         found.substitutions * c->weights.substitution +
                         found.transpositions * c->weights.transposition,
                     cost);
}

static void check_comparison(void **state)
{
    const comparison *c = *state;
    dice rng = {c->pattern_length};
    const string pattern = random_bases(&rng, c->pattern_length);
    const string text = related_text(&rng, c, pattern);
    const size_t cost = textbook_cost(c, pattern, text);
    const calce_options options = {sizeof options, .flags = CALCE_WHOLE_LINE,
                                   .max_cost = (unsigned)cost + 1, .distance = c->distance,
                                   .weights = &c->weights};
    calce_regex *regex = calce_compile(pattern.items, pattern.count, &options, NULL);
    calce_matcher *matcher = calce_matcher_new(regex);
    assert_non_null(matcher);
    calce_match match;
    calce_alignment found;
    calce_begin(matcher, text.items, text.count);
    assert_int_equal(calce_next(matcher, &match), CALCE_OK);
    assert_int_equal(match.cost, cost);
    assert_int_equal(calce_align(matcher, &match, &found), CALCE_OK);
    check_alignment(c, found, cost, pattern, text);
    calce_matcher_free(matcher);
    calce_regex_free(regex);
}

int main(void)
{
    struct CMUnitTest tests[COUNT_OF(comparisons)];
    for (size_t i = 0; i < COUNT_OF(comparisons); i++)
        tests[i] =
            (struct CMUnitTest){comparisons[i].why, check_comparison,
                                .initial_state = pool_copy(&comparisons[i], sizeof(comparison))};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
