/* An expression written out as steps, and the walks that the oracle makes over them. Here
 * matches and spans count positions of a subject, not bytes. */
#ifndef CALCE_TESTS_ORACLE_GRAPH_H
#define CALCE_TESTS_ORACLE_GRAPH_H

#include "tests/common/search.h"
#include "tests/search/oracle/expression.h"

typedef enum step_kind { CONSUME, FORK, CHECK, OPEN, CLOSE, LEAVE_BUDGET, ACCEPT } step_kind;

typedef struct step {
    step_kind kind;
    size_t next;
    size_t other; /* FORK: the second choice. OPEN and CLOSE: the group. */
    const expression *leaf;
    const budget *within;
} step;

enum { ACCEPTING_STEP = 0 };

typedef struct graph {
    struct {
        step *items;
        size_t count;
    } steps;
    size_t entry;
    size_t pattern; /* its index in the set */
    extent words;
    size_t budgeted_edits; /* the most that the budgets together allow */
    calce_options options;
} graph;

graph build_graph(const expression *tree, size_t pattern, calce_options options);

/* Preference */

enum { MAX_GROUPS = 6 }; /* those past it are not recorded */

typedef struct captures {
    calce_span groups[MAX_GROUPS + 1];
} captures;

/* The exact match from `start` that Perl's order of trial prefers. */
captures preferred_match(const graph *paths, const subject *line, size_t start, size_t to);

/* Costs */

/* For each end up to `to` that the options allow, in order, the lowest cost and the leftmost start
 * that has it. Starts lie in [first_start, last_start]. */
void add_cheapest_spans(const graph *paths, const subject *line, size_t first_start,
                        size_t last_start, size_t to, match_list *spans);

/* Over the alignments of the match that have its cost and no transposition. */
unsigned fewest_indels(const graph *paths, const subject *line, calce_match match);

/* Whether some alignment that has the match's cost leaves the groups just there. */
bool can_place_groups(const graph *paths, const subject *line, calce_match match,
                      const calce_span *groups);

/* Whether some word of the pattern becomes the match's text, at the match's cost, by `edits`, which
 * has one of the CIGAR letters = X I D for each column. */
bool can_replay(const graph *paths, const subject *line, calce_match match, string edits,
                unsigned transpositions);

#endif
