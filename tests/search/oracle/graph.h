/* Expressions written out as steps, and the three walks that the oracle makes over them. Here
 * matches and spans count positions of a subject, not bytes. */
#ifndef CALCE_TESTS_ORACLE_GRAPH_H
#define CALCE_TESTS_ORACLE_GRAPH_H

#include "tests/common/search.h"
#include "tests/search/oracle/expression.h"

typedef enum step_kind { CONSUME, FORK, CHECK, OPEN, CLOSE, ACCEPT } step_kind;

typedef struct step {
    step_kind kind;
    size_t next;
    size_t other; /* FORK: the second choice. OPEN and CLOSE: the group. ACCEPT: the pattern */
    const expression *leaf;
} step;

typedef struct graph {
    struct {
        step *items;
        size_t count;
    } steps;
    size_t *entries; /* for each pattern */
    extent *extents;
    size_t pattern_count;
    calce_options options;
    struct column *columns; /* room for cheapest_spans to work in */
} graph;

graph build_graph(const expression *trees, size_t count, calce_options options);

/* Costs */

typedef struct prices {
    calce_distance distance;
    unsigned change; /* a substitution or a transposition */
    unsigned indel;
    unsigned budget;
} prices;

struct column *new_columns(size_t step_count);

/* For each pattern and each end up to `to` that is within the budget, the lowest cost and the
 * leftmost start that has it. Starts lie in [first_start, last_start]. */
match_list cheapest_spans(const graph *paths, const subject *line, prices price, size_t first_start,
                          size_t last_start, size_t to);

/* Preference */

enum { MAX_GROUPS = 6 }; /* those past it are not recorded */

typedef struct captures {
    size_t pattern; /* CALCE_NONE when there is no match */
    calce_span groups[MAX_GROUPS + 1];
} captures;

/* The exact match from `start` that Perl's order of trial prefers. */
captures preferred_match(const graph *paths, const subject *line, size_t start, size_t to);

/* Replay */

/* Whether some word of the match's pattern becomes its text by `edits`, which has one of the CIGAR
 * letters = X I D for each column. */
bool can_replay(const graph *paths, const subject *line, calce_match match, string edits);

#endif
