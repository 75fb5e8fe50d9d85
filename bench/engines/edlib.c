/* edlib in its infix (HW) mode, bounded by the number of errors, one string after another. It
 * reports only the cheapest ends of each, so its count is not that of other engines. */
#include "bench/harness/engine.h"

#include <edlib.h>
#include <stdlib.h>
#include <string.h>

struct searcher {
    const workload *work;
    EdlibAlignConfig config;
};

static searcher *compile(const workload *work)
{
    if (work->distance != DISTANCE_LEVENSHTEIN)
        decline("this distance");
    if (work->unicode || work->caseless)
        decline("Unicode or case folding");
    for (size_t i = 0; i < work->pattern_count; i++)
        if (strcspn(work->patterns[i].bytes, "\\.[](){}|*+?^$") != work->patterns[i].length)
            decline("patterns other than plain strings");
    searcher *self = allocate(1, sizeof *self);
    self->work = work;
    self->config =
        edlibNewAlignConfig((int)work->errors, EDLIB_MODE_HW, EDLIB_TASK_DISTANCE, NULL, 0);
    return self;
}

static void release(searcher *self)
{
    free(self);
}

static uint64_t count_ends(searcher *self, text haystack)
{
    uint64_t count = 0;
    for (size_t i = 0; i < self->work->pattern_count; i++) {
        text pattern = self->work->patterns[i];
        EdlibAlignResult result = edlibAlign(pattern.bytes, (int)pattern.length, haystack.bytes,
                                             (int)haystack.length, self->config);
        if (result.status != EDLIB_STATUS_OK)
            die("cannot search");
        count += (uint64_t)result.numLocations;
        edlibFreeAlignResult(result);
    }
    return count;
}

const engine runner_engine = {
    .name = "edlib",
    .version = BENCH_EDLIB_VERSION,
    .compile = compile,
    .release = release,
    .count_ends = count_ends,
};
