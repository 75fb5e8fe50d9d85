/* The pieces that families make their trials from. */
#ifndef CALCE_TESTS_RANDOM_GENERATE_H
#define CALCE_TESTS_RANDOM_GENERATE_H

#include "tests/search/random/trial.h"

static const size_t KIB = 1024;

/* Alphabets, each ended by a zero. */
extern const character BINARY[], DNA[], ENGLISH[], CYRILLIC[], MIXED[];

void use_alphabet(trial *t, const character *letters);

/* One of the alphabets above but BINARY. */
void use_any_alphabet(trial *t);

/* A few letters, so that small patterns often match. */
void use_small_alphabet(trial *t);

/* Draws the flags and the distance. The rarer flags each have a chance of one in `rarity`. */
void draw_options(trial *t, size_t max_cost, size_t rarity);

character random_letter(trial *t);
const expression *random_string(trial *t, size_t length);
const expression *random_class(trial *t);
const expression *random_assertion(trial *t);
const expression *random_tree(trial *t, size_t leaves);

/* `pieces` strings or choices of strings, with classes, repeats and assertions around them. */
const expression *glued_strings(trial *t, size_t pieces, size_t longest_run);

/* A copy, an extension or a prefix of a pattern that the trial has. */
const expression *random_relative(trial *t);

void add_pattern(trial *t, const expression *tree);
void add_small_trees(trial *t);

/* No noise at all, for kernels with a path for clean text; or some; or short lines. */
size_t any_noise(trial *t);

/* About `length` bytes of letters, with words of the patterns planted some `gap` bytes apart and
 * edited up to once more than the options allow. One character in `noise` is a line end, an invalid
 * byte or the like; none is when that is 0. */
string random_text(trial *t, size_t length, size_t gap, size_t noise);

void ask(trial *t, string text, unsigned mode);

/* The default report and one of the others. */
void ask_twice(trial *t, string text);

/* Any report, anchored or not, on a random range. */
void ask_range(trial *t, string text);

/* Both of the above on a random_text of up to `length` bytes, or on several short ones. */
void search_text(trial *t, size_t length, size_t gap, size_t noise);
void search_small_texts(trial *t);

#endif
