/* Runs a search in every way that the library offers, and tells how to repeat one that fails. */
#ifndef CALCE_TESTS_COMMON_SEARCH_H
#define CALCE_TESTS_COMMON_SEARCH_H

#include "calce.h"
#include "tests/common/pool.h"

#include <stdbool.h>

typedef struct match_list {
    calce_match *items;
    size_t count;
} match_list;

/* The arguments of calce_compile_set. */
typedef struct source {
    const calce_pattern *patterns;
    size_t count;
    calce_options options;
} source;

/* The arguments of calce_begin_range. */
typedef struct query {
    const char *text;
    size_t length;
    size_t from;
    size_t to;
    unsigned mode;
} query;

/* A source compiled for one engine at one vector level. Start from {.source = ...}. */
typedef struct variant {
    const source *source;
    size_t visited;
    const char *engine; /* NULL for the planner's choice */
    const char *level;
    calce_regex *regex;
    calce_matcher *matcher;
} variant;

/* Moves to the next variant that is not refused, and frees the last one. Only a forced engine may
 * refuse: any other error fails the test. */
bool next_variant(variant *current);

/* Frees a variant when its loop is left early. */
void close_variant(variant *current);

/* The first `limit` matches. An error shows as a last match whose end is CALCE_NONE and whose cost
 * is the status. */
match_list run_query(calce_matcher *matcher, const query *asked, size_t limit);

bool same_matches(match_list a, match_list b);

/* A mode without CALCE_ANCHORED and CALCE_BEST. */
unsigned report_of(unsigned mode);

/* Writes out the CIGAR, a letter for each column. False unless each run has a length and a letter
 * other than its neighbour's, and the letters agree with the counts of edits. */
bool expand_cigar(const calce_alignment *alignment, string *edits);

/* The order of the overlapping report, for qsort. */
int by_end_then_pattern(const void *left, const void *right);

/* Prints C statements that repeat the search. */
void print_reproduction(const variant *failed, const query *asked);

/* Prints both lists from just before their first difference. */
void print_difference(match_list expected, match_list found);

#endif
