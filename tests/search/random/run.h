/* Runs the random families. The environment can change what is run:
 *
 *     CALCE_TEST_SEED     another seed than 1
 *     CALCE_TEST_ROUNDS   a multiplier for the number of rounds
 *     CALCE_TEST_FAMILY   just this family
 *     CALCE_TEST_ENGINE   just this engine, or "planner"
 *     CALCE_TEST_FIRST    the round to start at */
#ifndef CALCE_TESTS_RANDOM_RUN_H
#define CALCE_TESTS_RANDOM_RUN_H

#include "tests/search/random/trial.h"

uint64_t test_seed(void);

/* Each family of the group is a cmocka test. Returns an exit status. */
int run_families(const char *group);

#endif
