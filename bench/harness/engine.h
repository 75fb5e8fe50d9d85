/* What a file in bench/engines/ defines to become a runner. The harness brings the protocol, the
 * models and the clock, so they are the same for every engine. */
#ifndef CALCE_BENCH_ENGINE_H
#define CALCE_BENCH_ENGINE_H

#include "bench/harness/exit.h"
#include "bench/harness/workload.h"

/* The compiled patterns and their scratch space: all that lasts from one run to the next. */
typedef struct searcher searcher;

typedef uint64_t counter(searcher *self, text haystack);

typedef struct engine {
    const char *name;
    const char *version;

    /* Does all that must come before a search. `work` outlives the searcher. */
    searcher *(*compile)(const workload *work);
    void (*release)(searcher *self);

    /* An engine leaves out what it cannot do, and so declines the models that need it. */
    counter *has_match;      /* 1 or 0 */
    counter *count_matches;  /* that do not overlap */
    counter *count_spans;    /* their total length */
    counter *count_captures; /* their groups that took part, group 0 included */
    counter *count_ends;     /* pairs of a pattern and an end */
    counter *count_lines;    /* if it can do better than `has_match` on each line */
} engine;

extern const engine runner_engine;

/* For the engines that take one pattern at a time. */
static inline text only_pattern(const workload *work)
{
    if (work->pattern_count != 1)
        decline("sets of patterns");
    return work->patterns[0];
}

#endif
