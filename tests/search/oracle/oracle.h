/* What the library must answer, worked out plainly from the manual's rules. It shares no code with
 * the library. */
#ifndef CALCE_TESTS_ORACLE_ORACLE_H
#define CALCE_TESTS_ORACLE_ORACLE_H

#include "tests/search/oracle/graph.h"

match_list expected_matches(const graph *paths, const query *asked);

/* Where the line that starts at `start` ends, before its terminator, and where the next starts. */
typedef struct line_end {
    size_t end;
    size_t next;
} line_end;

line_end find_line_end(const query *asked, size_t start, unsigned flags);

/* The first position at or after a byte offset; one past the last position when there is none. */
size_t position_at(const subject *line, size_t offset);

/* Asks the matcher for the groups and the alignment of a match that it has just returned. Returns
 * what is wrong with them, or NULL. Groups are compared in full only with `exact_groups`. */
const char *judge_details(const graph *paths, const query *asked, calce_matcher *matcher,
                          calce_match match, bool exact_groups);

#endif
