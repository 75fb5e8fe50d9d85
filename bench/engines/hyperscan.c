/* Hyperscan in block mode. It reports every end of a match, so its counts of exact matches are not
 * those of other engines; it tracks starts, which is costly, only where the model needs them. */
#include "bench/harness/engine.h"

#include <hs.h>
#include <stdlib.h>
#include <string.h>

struct searcher {
    hs_database_t *database;
    hs_scratch_t *scratch;
};

static unsigned flags_for(const workload *work)
{
    unsigned flags = HS_FLAG_ALLOWEMPTY;
    if (work->caseless)
        flags |= HS_FLAG_CASELESS;
    if (work->unicode)
        flags |= HS_FLAG_UTF8 | HS_FLAG_UCP;
    if (work->model == MODEL_COUNT_SPANS)
        flags |= HS_FLAG_SOM_LEFTMOST;
    return flags;
}

static hs_expr_ext_t errors_for(const workload *work)
{
    if (work->errors == 0)
        return (hs_expr_ext_t){.flags = 0};
    if (work->distance == DISTANCE_LEVENSHTEIN)
        return (hs_expr_ext_t){.flags = HS_EXT_FLAG_EDIT_DISTANCE, .edit_distance = work->errors};
    if (work->distance != DISTANCE_HAMMING)
        decline("this distance");
    return (hs_expr_ext_t){.flags = HS_EXT_FLAG_HAMMING_DISTANCE, .hamming_distance = work->errors};
}

static hs_database_t *compile_database(const workload *work)
{
    size_t count = work->pattern_count;
    const hs_expr_ext_t errors = errors_for(work);
    const char **patterns = allocate(count, sizeof *patterns);
    unsigned *flags = allocate(count, sizeof *flags);
    unsigned *ids = allocate(count, sizeof *ids);
    const hs_expr_ext_t **extensions = allocate(count, sizeof(const hs_expr_ext_t *));
    for (size_t i = 0; i < count; i++) {
        patterns[i] = work->patterns[i].bytes;
        if (strlen(patterns[i]) != work->patterns[i].length)
            decline("a zero byte in a pattern");
        flags[i] = flags_for(work);
        ids[i] = (unsigned)i;
        extensions[i] = &errors;
    }

    hs_database_t *database;
    hs_compile_error_t *error;
    if (hs_compile_ext_multi(patterns, flags, ids, extensions, (unsigned)count, HS_MODE_BLOCK, NULL,
                             &database, &error) != HS_SUCCESS)
        die("cannot compile: %s", error->message);
    free(extensions);
    free(ids);
    free(flags);
    free(patterns);
    return database;
}

static searcher *compile(const workload *work)
{
    searcher *self = allocate(1, sizeof *self);
    self->database = compile_database(work);
    if (hs_alloc_scratch(self->database, &self->scratch) != HS_SUCCESS)
        die("cannot allocate scratch space");
    return self;
}

static void release(searcher *self)
{
    hs_free_scratch(self->scratch);
    hs_free_database(self->database);
    free(self);
}

typedef struct tally {
    uint64_t matches;
    uint64_t length;
    bool first_only;
} tally;

static int on_match(unsigned id, unsigned long long start, unsigned long long end, unsigned flags,
                    void *context)
{
    (void)id;
    (void)flags;
    tally *seen = context;
    seen->matches++;
    seen->length += end - start;
    return seen->first_only;
}

static tally scan(searcher *self, text haystack, bool first_only)
{
    tally seen = {.first_only = first_only};
    hs_error_t status = hs_scan(self->database, haystack.bytes, (unsigned)haystack.length, 0,
                                self->scratch, on_match, &seen);
    if (status != HS_SUCCESS && status != HS_SCAN_TERMINATED)
        die("cannot search: error %d", status);
    return seen;
}

static uint64_t has_match(searcher *self, text haystack)
{
    return scan(self, haystack, true).matches > 0;
}

static uint64_t count_ends(searcher *self, text haystack)
{
    return scan(self, haystack, false).matches;
}

static uint64_t count_spans(searcher *self, text haystack)
{
    return scan(self, haystack, false).length;
}

const engine runner_engine = {
    .name = "hyperscan",
    .version = BENCH_HYPERSCAN_VERSION,
    .compile = compile,
    .release = release,
    .has_match = has_match,
    .count_matches = count_ends,
    .count_spans = count_spans,
    .count_ends = count_ends,
};
