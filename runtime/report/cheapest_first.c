/* The default report with errors: a gap search in each region. With CALCE_PER_PATTERN there is one
 * for each pattern of the region, and their matches are merged. */
#include "runtime/report/gap_search.h"
#include "support/heap.h"

typedef struct match_source {
    gap_search search;
    calce_match head;
} match_source;

typedef struct gap_merger {
    match_source *sources;
    gap *gaps;
    heap heads;
    size_t due; /* the source whose head was reported last */
} gap_merger;

static void prepare(calce_matcher *matcher)
{
    prepare_regions(matcher);
    if (matcher->gaps)
        return;
    const program *compiled = matcher->compiled;
    const size_t count = compiled->per_pattern ? compiled->pattern_count : 1;
    gap_merger *merger = ARENA_NEW(&matcher->memory, gap_merger, 1);
    merger->sources = ARENA_RESERVE(&matcher->memory, match_source, count);
    merger->gaps = arena_reserve(&matcher->memory, count, most_gaps(compiled) * sizeof(gap));
    merger->heads.entries = ARENA_RESERVE(&matcher->memory, heap_entry, count);
    matcher->gaps = merger;
}

static void advance_source(calce_matcher *matcher, size_t index)
{
    match_source *source = &matcher->gaps->sources[index];
    if (matcher->compiled->per_pattern) {
        matcher->scan.resolver->entries = &matcher->region->entries[index];
        matcher->scan.resolver->entry_count = 1;
    }
    if (gap_search_next(matcher, &source->search, &source->head))
        heap_push(&matcher->gaps->heads, (heap_entry){source->head.start, source->head.end, index});
}

/* A stream searches some text twice, but must not report it twice. */
static void resume_after(gap_search *search, reported_end last, size_t base)
{
    if (last.offset < base + search->position)
        return;
    search->position = last.offset - base;
    search->previous_end = last.exact ? search->position : CALCE_NONE;
}

static void open_sources(calce_matcher *matcher)
{
    const program *compiled = matcher->compiled;
    const region *found = matcher->region;
    gap_merger *merger = matcher->gaps;
    for (size_t i = 0; i < (compiled->per_pattern ? found->pattern_count : 1); i++) {
        const size_t pattern = compiled->per_pattern ? (size_t)found->patterns[i] : 0;
        const extent within = compiled->per_pattern ? found->parts[pattern] : found->whole;
        gap_search *search = &merger->sources[i].search;
        *search = gap_search_begin(merger->gaps + i * most_gaps(compiled), within);
        if (matcher->streaming)
            resume_after(search, matcher->last_matches[pattern], matcher->base);
        if (search->position <= within.end)
            advance_source(matcher, i);
    }
}

static bool next(calce_matcher *matcher, calce_match *match)
{
    gap_merger *merger = matcher->gaps;
    bool first = is_starting(matcher);
    if (first)
        merger->heads.count = 0;
    else
        advance_source(matcher, merger->due);
    for (; merger->heads.count == 0; first = false) {
        if (!next_region(matcher, first))
            return false;
        open_sources(matcher);
    }
    merger->due = heap_pop(&merger->heads).stream;
    *match = merger->sources[merger->due].head;
    return true;
}

const report cheapest_first_report = {prepare, next};
