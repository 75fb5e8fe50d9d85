/* The default report with errors: a gap search in each region. With CALCE_PER_PATTERN there is one
 * for each pattern of the region, and their matches are merged. */
#include "runtime/report/gap_search.h"
#include "support/heap.h"

typedef struct match_stream {
    gap_search search;
    calce_match head;
} match_stream;

typedef struct gap_merger {
    match_stream *streams;
    gap *gaps;
    heap heads;
    size_t due; /* the stream whose head was reported last */
} gap_merger;

static void prepare(calce_matcher *matcher)
{
    prepare_regions(matcher);
    if (matcher->gaps)
        return;
    const program *compiled = matcher->compiled;
    const size_t count = compiled->per_pattern ? compiled->pattern_count : 1;
    gap_merger *merger = ARENA_NEW(&matcher->memory, gap_merger, 1);
    merger->streams = ARENA_RESERVE(&matcher->memory, match_stream, count);
    merger->gaps = arena_reserve(&matcher->memory, count, most_gaps(compiled) * sizeof(gap));
    merger->heads.entries = ARENA_RESERVE(&matcher->memory, heap_entry, count);
    matcher->gaps = merger;
}

static void advance_stream(calce_matcher *matcher, size_t index)
{
    match_stream *stream = &matcher->gaps->streams[index];
    if (matcher->compiled->per_pattern) {
        matcher->scan.resolver->entries = &matcher->region->entries[index];
        matcher->scan.resolver->entry_count = 1;
    }
    if (gap_search_next(matcher, &stream->search, &stream->head))
        heap_push(&matcher->gaps->heads, (heap_entry){stream->head.start, stream->head.end, index});
}

static void open_streams(calce_matcher *matcher)
{
    const program *compiled = matcher->compiled;
    const region *found = matcher->region;
    gap_merger *merger = matcher->gaps;
    for (size_t i = 0; i < (compiled->per_pattern ? found->pattern_count : 1); i++) {
        merger->streams[i].search = gap_search_begin(
            merger->gaps + i * most_gaps(compiled),
            compiled->per_pattern ? found->parts[found->patterns[i]] : found->whole);
        advance_stream(matcher, i);
    }
}

static bool next(calce_matcher *matcher, calce_match *match)
{
    gap_merger *merger = matcher->gaps;
    bool first = is_starting(matcher);
    if (first)
        merger->heads.count = 0;
    else
        advance_stream(matcher, merger->due);
    for (; merger->heads.count == 0; first = false) {
        if (!next_region(matcher, first))
            return false;
        open_streams(matcher);
    }
    merger->due = heap_pop(&merger->heads).stream;
    *match = merger->streams[merger->due].head;
    return true;
}

const report cheapest_first_report = {prepare, next};
