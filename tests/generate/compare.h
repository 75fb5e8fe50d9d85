/* Holding a generated matcher against the library. */
#ifndef CALCE_TESTS_GENERATE_COMPARE_H
#define CALCE_TESTS_GENERATE_COMPARE_H

#include "tests/common/random.h"
#include "tests/generate/batch.h"

/* The library on the same patterns: for searches, and for whole texts. */
typedef struct referee {
    variant searching;
    variant whole;
} referee;

referee new_referee(const source *patterns);
void close_referee(referee *judge);

/* Compares all the matches in the text and their groups, and then whole matches of the text, of
 * some of its matches, and of those with a byte changed. Returns the number of matches, or
 * CALCE_NONE after printing a difference. */
size_t compare_with_library(const referee *judge, const generated_matcher *tested, const char *text,
                            size_t length, dice *rng);

#endif
