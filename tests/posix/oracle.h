/* Random patterns, and their groups straight from POSIX's rules: each subexpression, from left to
 * right and from the outside in, takes the longest text that lets the rest match. */
#ifndef CALCE_TESTS_POSIX_ORACLE_H
#define CALCE_TESTS_POSIX_ORACLE_H

#include "tests/common/pool.h"
#include "tests/common/random.h"

#include <calce.h>

enum { LONGEST_TEXT = 10, MOST_GROUPS = 24 };

typedef struct sample_pattern {
    struct term *root;
    string text; /* extended syntax, with a terminator that does not count */
    size_t group_count;
} sample_pattern;

/* Its characters are a, b, - and the line feed. */
typedef struct sample_text {
    char bytes[LONGEST_TEXT + 1];
    size_t length;
    bool newline; /* regcomp's and regexec's flags */
    bool not_bol;
    bool not_eol;
} sample_text;

sample_pattern random_pattern(dice *rng, bool with_assertions);
sample_text random_text(dice *rng);

/* The leftmost longest match from `from` on, and its groups. */
bool naive_match(const sample_pattern *pattern, const sample_text *text, size_t from,
                 calce_span groups[MOST_GROUPS + 1]);

/* `usual` times CALCE_TEST_ROUNDS. */
size_t round_count(size_t usual);

/* Seeded by CALCE_TEST_SEED. */
dice new_dice(void);

#endif
