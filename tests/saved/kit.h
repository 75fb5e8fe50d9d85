/* The parts of the test of saved patterns. CALCE_TEST_ROUNDS and CALCE_TEST_SEED work as in
 * tests/search/random/run.h. */
#ifndef CALCE_TESTS_SAVED_KIT_H
#define CALCE_TESTS_SAVED_KIT_H

#include "tests/common/check.h"
#include "tests/search/random/run.h"

#include <string.h>

/* In the pool. */
string saved(const calce_regex *regex);

/* Fewer under a sanitizer. */
size_t rounds_of(size_t usual);

int round_trip_tests(void);
int damage_tests(void);

#endif
