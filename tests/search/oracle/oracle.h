/* What the library must answer, worked out plainly from the manual's rules. It shares no code with
 * the library. */
#ifndef CALCE_TESTS_ORACLE_ORACLE_H
#define CALCE_TESTS_ORACLE_ORACLE_H

#include "tests/search/oracle/graph.h"

/* A graph for each pattern. */
typedef struct oracle {
    const graph *patterns;
    size_t count;
    calce_options options;
} oracle;

oracle new_oracle(const expression *trees, size_t count, calce_options options);

match_list expected_matches(const oracle *judge, const query *asked);

/* Where the line that starts at `start` ends, before its terminator, and where the next starts. */
typedef struct line_end {
    size_t end;
    size_t next;
} line_end;

line_end find_line_end(const query *asked, size_t start, unsigned flags);

/* The first position at or after a byte offset; one past the last position when there is none. */
size_t position_at(const subject *line, size_t offset);

/* Asks the matcher for the groups and the alignment of a match that it has just returned. Returns
 * what is wrong with them, or NULL. The groups must be those of some cheapest alignment, which
 * settles them where there is only one, and with `exact_groups` those that Perl prefers. */
const char *judge_details(const oracle *judge, const query *asked, calce_matcher *matcher,
                          calce_match match, bool exact_groups);

#endif
