/* Runs a search as a stream. */
#ifndef CALCE_TESTS_COMMON_STREAM_H
#define CALCE_TESTS_COMMON_STREAM_H

#include "tests/common/search.h"

typedef struct chunking {
    size_t *items; /* the sizes, which add up to the text's */
    size_t count;
    size_t max_held;
} chunking;

/* Whether the stream gives the expected matches, and the first few with the details that a search
 * of the whole text gives. It may stop short at its limit. If not, this prints a reproduction. */
bool streams_alike(const variant *tested, const query *asked, chunking cuts, match_list expected);

#endif
