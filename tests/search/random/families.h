/* The families that have files of their own. families.c lists them all. */
#ifndef CALCE_TESTS_RANDOM_FAMILIES_H
#define CALCE_TESTS_RANDOM_FAMILIES_H

#include "tests/search/random/generate.h"

/* priced.c */
void small_priced(trial *t);
void small_ordered(trial *t);
void small_budgeted(trial *t);
void priced_strings(trial *t);
void ordered_strings(trial *t);
void budgeted_regexes(trial *t);
void long_text_priced(trial *t);

/* word_lists.c */
void word_list(trial *t);
void huge_word_list(trial *t);
void periodic_words(trial *t);
void long_text_word_list(trial *t);

/* Some of weights, limits and pairs, with a max_cost that pays for about as many edits as before.
 */
void draw_prices(trial *t, unsigned largest_unit);

#endif
