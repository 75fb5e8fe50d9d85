#include "runtime/report/region.h"

#include "runtime/simulation/string_table.h"
#include "support/sort.h"

void prepare_regions(calce_matcher *matcher)
{
    if (!matcher->anchored)
        scanner_open_for_ends(&matcher->scan);
    scanner_open_resolver(&matcher->scan);
    if (matcher->region)
        return;
    arena *memory = &matcher->memory;
    const size_t count = matcher->compiled->pattern_count;
    region *made = ARENA_NEW(memory, region, 1);
    made->patterns = ARENA_RESERVE(memory, uint64_t, count);
    made->entries = ARENA_RESERVE(memory, entry_point, count);
    made->parts = ARENA_RESERVE(memory, extent, count);
    made->is_listed = ARENA_NEW(memory, bool, count);
    made->hits = ARENA_RESERVE(memory, hit, most_hits(matcher->compiled));
    matcher->region = made;
}

/* An empty match at a border would belong to two regions, unless they are lines. */
static bool regions_are_lines(const program *compiled)
{
    return compiled->min_length == 0 || compiled->whole_line;
}

static void add_hits(calce_matcher *matcher, region *found, size_t end)
{
    const program *compiled = matcher->compiled;
    const size_t count = scanner_hits(&matcher->scan, found->hits);
    for (const hit *ended = found->hits; ended < found->hits + count; ended++) {
        extent *part = &found->parts[ended->pattern];
        if (!found->is_listed[ended->pattern]) {
            found->is_listed[ended->pattern] = true;
            found->patterns[found->pattern_count++] = ended->pattern;
            *part = (extent){found->whole.start, end, ended->cost};
            if (compiled->separate && !regions_are_lines(compiled))
                part->start = earliest_start_within(compiled, compiled->lengths[ended->pattern].max,
                                                    &matcher->input, part->start, end);
        }
        part->end = found->whole.end;
        part->min_cost = (unsigned)min_size(part->min_cost, ended->cost);
        found->whole.min_cost = (unsigned)min_size(found->whole.min_cost, ended->cost);
    }
}

/* No match that reaches into the region ends after this. */
static size_t horizon(const calce_matcher *matcher, region *found, size_t end)
{
    const program *compiled = matcher->compiled;
    const haystack *input = &matcher->input;
    const size_t characters = longest_match(compiled, compiled->max_length);
    if (found->line_end == CALCE_NONE || found->line_end < end)
        found->line_end = line_end(&compiled->symbols, input, end);
    if (regions_are_lines(compiled) || characters >= (found->line_end - end) / UTF8_MAX_LENGTH)
        return found->line_end;
    return boundary_from(&compiled->symbols, input, end + characters * UTF8_MAX_LENGTH);
}

static bool gather(calce_matcher *matcher, region *found)
{
    const program *compiled = matcher->compiled;
    const haystack *input = &matcher->input;
    const bool lines = regions_are_lines(compiled);
    size_t end = found->pending_end;
    if (end == NOT_FOUND && (end = scanner_advance(&matcher->scan, input->to)) == NOT_FOUND)
        return false;
    found->whole.start = lines ? line_start(&compiled->symbols, input, found->floor, end)
                               : earliest_start(compiled, input, found->floor, end);
    found->whole.min_cost = CALCE_UNLIMITED;
    do {
        const size_t limit = horizon(matcher, found, end);
        found->floor = found->whole.end = lines ? limit : end;
        add_hits(matcher, found, end);
        end = scanner_advance(&matcher->scan, limit);
    } while (end != NOT_FOUND &&
             (lines || earliest_start(compiled, input, found->floor, end) == found->floor));
    found->pending_end = end;
    for (size_t i = 0; i < found->pattern_count; i++)
        found->is_listed[found->patterns[i]] = false;
    sort_words(found->patterns, found->pattern_count);
    return matcher->scan.failed == CALCE_OK;
}

static void take_everything(const calce_matcher *matcher, region *found)
{
    found->whole = (extent){matcher->position, matcher->input.to, 0};
    for (; found->pattern_count < matcher->compiled->pattern_count; found->pattern_count++) {
        found->patterns[found->pattern_count] = found->pattern_count;
        found->parts[found->pattern_count] = found->whole;
    }
}

/* Where a match is the whole text, the engine would only learn that it is one region. That is worth
 * asking unless the engine is as slow as the resolver. */
static bool is_one_region(const calce_matcher *matcher)
{
    enum { MANY_ERRORS = 16 };
    const program *compiled = matcher->compiled;
    const simulator *run = matcher->scan.resolver;
    if (matcher->anchored || !compiled->whole_line || compiled->symbols.terminator != NO_TERMINATOR)
        return matcher->anchored;
    return matcher->scan.for_ends.kind == &reference_engine ||
           (compiled->edits.max_cost >= MANY_ERRORS && run->strings &&
            string_table_load(run->strings, run->machine->initial[0]));
}

bool next_region(calce_matcher *matcher, bool first)
{
    region *found = matcher->region;
    found->pattern_count = 0;
    if (is_one_region(matcher)) {
        if (!first)
            return false;
        take_everything(matcher, found);
    } else {
        if (first) {
            scanner_restart(&matcher->scan, matcher->position);
            found->floor = matcher->position;
            found->pending_end = found->line_end = NOT_FOUND;
        }
        if (!gather(matcher, found))
            return false;
    }
    simulator *run = matcher->scan.resolver;
    simulator_enter_all(run);
    if (matcher->compiled->separate) {
        for (size_t i = 0; i < found->pattern_count; i++) {
            const size_t pattern = (size_t)found->patterns[i];
            found->entries[i] =
                (entry_point){pattern_entry(matcher->compiled, pattern),
                              found->parts[pattern].start, found->parts[pattern].end};
        }
        run->entries = found->entries;
        run->entry_count = found->pattern_count;
    }
    return true;
}
