/* Families of many patterns with errors, as from a dictionary or a list of barcodes. */
#include "tests/search/random/families.h"

static void draw_list_options(trial *t, size_t highest_cost)
{
    static const character *const alphabets[] = {ENGLISH, ENGLISH, CYRILLIC, DNA, DNA, MIXED};
    use_alphabet(t, PICK(t->rng, alphabets));
    draw_options(t, between(t->rng, 1, highest_cost), 5);
}

/* Most words are long enough to leave a piece untouched. Some lists also have regexes, relatives
 * of other words, or a few words that k can delete. */
static void add_words(trial *t, size_t count, bool with_short_words)
{
    const size_t pieces = t->options.max_cost + 1;
    const size_t shortest = pieces * between(t->rng, 2, 4) + (t->alphabet == DNA ? 6 : 0);
    const size_t longest = shortest + (one_in(t->rng, 4) ? 0 : below(t->rng, 14));
    const bool with_regexes = one_in(t->rng, 3);
    for (size_t i = 0; i < count; i++) {
        const expression *tree = random_string(t, between(t->rng, shortest, longest));
        if (with_short_words && below(t->rng, count) < 2)
            tree = random_string(t, between(t->rng, 1, pieces + 1));
        else if (with_regexes && below(t->rng, count) < 2 + count / 50)
            tree = glued_strings(t, between(t->rng, 2, 3), 6);
        else if (i > 0 && one_in(t->rng, 8))
            tree = random_relative(t);
        else if (one_in(t->rng, 4 * count))
            tree = random_string(t, between(t->rng, 60, 70));
        add_pattern(t, tree);
    }
}

void word_list(trial *t)
{
    draw_list_options(t, 3);
    add_words(t, between(t->rng, 2, one_in(t->rng, 4) ? 70 : 12), one_in(t->rng, 3));
    if (one_in(t->rng, 6) && t->options.max_cost < 3)
        draw_prices(t, CALCE_UNLIMITED);
    search_text(t, 300, one_in(t->rng, 2) ? 4 : 40, any_noise(t));
}

void huge_word_list(trial *t)
{
    const size_t count = t->round % 4 == 0 ? 2000 : between(t->rng, 90, 400);
    draw_list_options(t, count < 2000 ? 2 : 1);
    add_words(t, count, t->round % 2);
    search_text(t, count < 2000 ? 300 : 150, 10, any_noise(t));
}

void long_text_word_list(trial *t)
{
    static const size_t gaps[] = {4, 3000, 100, 3000};
    const size_t gap = gaps[t->round % COUNT_OF(gaps)];
    draw_list_options(t, 2);
    t->options.flags &= ~(unsigned)CALCE_WHOLE_LINE;
    add_words(t, between(t->rng, 2, 8), false);
    search_text(t, gap < 1000 ? 10 * KIB : 70 * KIB, gap, any_noise(t));
}

/* The letter at an index of an endless repeat of `period`, or at some odds any letter. */
static character periodic_letter(trial *t, const character *period, size_t length, size_t index,
                                 size_t odds)
{
    return one_in(t->rng, odds) ? random_letter(t) : period[index % length];
}

/* Every piece of every word occurs all over the text, whether or not the word does. */
void periodic_words(trial *t)
{
    draw_list_options(t, 2);
    t->options.flags &= ~(unsigned)(CALCE_WHOLE_WORD | CALCE_WHOLE_LINE);
    character period[5];
    const size_t length = between(t->rng, 1, COUNT_OF(period));
    for (size_t i = 0; i < length; i++)
        period[i] = random_letter(t);
    for (size_t count = between(t->rng, 2, 5); count > 0; count--) {
        const expression *word = NULL;
        for (size_t i = between(t->rng, 8, 20); i > 0; i--)
            word = sequence(word, literal(periodic_letter(t, period, length, i, 6)));
        add_pattern(t, word);
    }
    string text = {0};
    for (size_t i = t->round % 8 == 0 ? 5 * KIB : 200; i > 0; i--)
        encode_character(&text, periodic_letter(t, period, length, i, 50),
                         t->options.flags & CALCE_BYTES);
    ask_twice(t, text);
    ask_range(t, text);
}
