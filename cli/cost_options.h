/* The pattern options that say which edits are allowed and what they cost. */
#ifndef CALCE_CLI_COST_OPTIONS_H
#define CALCE_CLI_COST_OPTIONS_H

#include <calce.h>

#include <stdbool.h>

/* The library's limit on max_cost. */
enum { HIGHEST_COST = 10000 };

#define COST_OPTIONS_HELP                                                                          \
    "Errors:\n"                                                                                    \
    "  -k, --max-cost=N           allow edits that cost up to N in a match\n"                      \
    "      --distance=NAME        which edits: levenshtein (default), hamming,\n"                  \
    "                             damerau, indel; by character number: delta, gamma\n"             \
    "      --weights=I,D,S[,T]    the cost of an insertion, deletion, substitution\n"              \
    "                             and transposition (default: 1 each)\n"                           \
    "      --costs=FILE           costs for pairs of characters, like '0 O 1'\n"                   \
    "      --max-insertions=N     at most N edits of a kind; without -k, none of a\n"              \
    "      --max-deletions=N      kind that is not named\n"                                        \
    "      --max-substitutions=N\n"                                                                \
    "      --max-transpositions=N\n"                                                               \
    "      --max-difference=N     under gamma, a bound on each character's difference\n"

typedef enum edit_kind { INSERTION, DELETION, SUBSTITUTION, TRANSPOSITION, EDIT_KINDS } edit_kind;

bool has_edit(calce_distance distance, edit_kind kind);

typedef struct cost_options {
    bool seeks_lowest; /* the command raises the bound until there is a match, unless it has one */
    bool in_capitals;  /* the table is for texts in capitals */
    bool distance_given;
    bool max_cost_given;
    size_t weights_given; /* 0, 3 or 4 */
    bool limit_given[EDIT_KINDS];
    const char *table_path;

    /* What the library's options point to. */
    calce_edits weights;
    calce_edits limits;
    calce_pair_cost *pairs;
} cost_options;

void take_cost_option(cost_options *costs, calce_options *library, int option,
                      const char *argument);

/* Whether the options bound the cost, by -k or by limits. */
bool cost_is_bounded(const cost_options *costs);

/* Whether the bound is to be raised from 0. These two take the patterns as compiled before any
 * raise, which tells whether they have budgets. */
bool cost_is_open(const cost_options *costs, const calce_regex *regex);

/* Dies if an option has no edit to apply to. */
void refuse_idle_costs(const cost_options *costs, const calce_options *library,
                       const calce_regex *regex);

/* After the last option: refuses conflicts, reads the table of costs, and completes `library`,
 * which then points into `costs`. */
void settle_costs(cost_options *costs, calce_options *library);

/* In place of that, for patterns that were saved with these options. */
void adopt_costs(cost_options *costs, calce_options *library, const calce_options *saved);

/* Warns if a word of `length` characters can be deleted altogether. */
void warn_of_deletion(const cost_options *costs, const calce_options *library, size_t length);

/* The bound to try when `cost` was too low: 1, 2, 4 and so on, up to `highest`. */
static inline unsigned raised_cost(unsigned cost, unsigned highest)
{
    return cost >= highest / 2 + highest % 2 ? highest : cost > 0 ? 2 * cost : 1;
}

#endif
