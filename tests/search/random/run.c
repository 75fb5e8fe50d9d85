#include "tests/search/random/run.h"

#include "tests/common/check.h"
#include "tests/common/sanitizer.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { HARD_ERROR = 99, SKIPPED = 77 }; /* Automake's exit statuses */

/* A sanitizer makes each round several times slower. */
#ifdef SANITIZED
enum { THINNING = 3 };
#else
enum { THINNING = 1 };
#endif

static char current_round[160];

static uint64_t setting(const char *name, uint64_t fallback)
{
    const char *text = getenv(name);
    if (!text || !*text)
        return fallback;
    if (text[strspn(text, "0123456789")]) {
        print_error("%s must be a whole number\n", name);
        exit(HARD_ERROR);
    }
    return strtoull(text, NULL, 10);
}

uint64_t test_seed(void)
{
    return setting("CALCE_TEST_SEED", 1);
}

static void run_family(void **state)
{
    const family *kind = *state;
    const size_t first = (size_t)setting("CALCE_TEST_FIRST", 0);
    const size_t rounds =
        divide_up(kind->rounds, THINNING) * (size_t)setting("CALCE_TEST_ROUNDS", 1);
    for (size_t round = first; round < first + rounds; round++) {
        (void)snprintf(current_round, sizeof current_round,
                       "CALCE_TEST_SEED=%" PRIu64 " CALCE_TEST_FAMILY=%s CALCE_TEST_FIRST=%zu",
                       test_seed(), kind->name, round);
        const size_t mark = pool_mark();
        const trial made = make_trial(kind, test_seed(), round);
        assert_true(check_trial(&made));
        pool_release(mark);
    }
    current_round[0] = '\0';
}

/* cmocka calls this after a crash too. */
static int name_failed_round(void **state)
{
    (void)state;
    if (current_round[0])
        print_message("// to run this case again: %s\n", current_round);
    return 0;
}

int run_families(const char *group)
{
    const char *only = getenv("CALCE_TEST_FAMILY");
    struct CMUnitTest *tests = POOL_ARRAY(struct CMUnitTest, family_count);
    size_t count = 0;
    for (size_t i = 0; i < family_count; i++) {
        const family *kind = &families[i];
        if (strcmp(kind->group, group) == 0 && (!only || strcmp(kind->name, only) == 0))
            tests[count++] = (struct CMUnitTest){kind->name, run_family, NULL, name_failed_round,
                                                 pool_copy(kind, sizeof *kind)};
    }
    return count ? _cmocka_run_group_tests(group, tests, count, NULL, NULL) != 0 : SKIPPED;
}
