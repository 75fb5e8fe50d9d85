#include "runtime/report/trace.h"

#include "runtime/simulation/string_table.h"

typedef struct tracer {
    simulator *run;
    trail_store trails;
    entry_point start;
    edit_list edits;
} tracer;

typedef struct tracing {
    calce_matcher *matcher;
    const calce_match *match;
    size_t tag_count;
    path *best;
    bool found;
} tracing;

bool localize(const calce_matcher *matcher, calce_match *match)
{
    const program *compiled = matcher->compiled;
    if (match->start < matcher->base || match->end < matcher->base)
        return false;
    match->start -= matcher->base;
    match->end -= matcher->base;
    return matcher->input.text && match->start <= match->end &&
           match->end <= matcher->input.length && match->pattern < compiled->pattern_count &&
           match->cost <= compiled->edits.max_cost;
}

static tracer *tracer_new(calce_matcher *matcher)
{
    tracer *made = ARENA_NEW(&matcher->memory, tracer, 1);
    made->run = scanner_new_simulator(&matcher->scan);
    made->trails.memory = &matcher->memory;
    made->trails.most_tags = 2 * (size_t)matcher->compiled->most_groups;
    if (matcher->compiled->separate) {
        made->run->entries = &made->start;
        made->run->entry_count = 1;
    }
    return made;
}

static path path_of(tracer *tracing_with, const trail_entry *trail)
{
    const noted_edit *noted = tracing_with->trails.edits.items;
    size_t count = 0;
    for (size_t edit = trail[LAST_EDIT]; edit != NO_EDIT; edit = noted[edit].previous)
        count++;
    LIST_ENSURE(tracing_with->trails.memory, tracing_with->edits, count);
    for (size_t edit = trail[LAST_EDIT], left = count; left > 0; edit = noted[edit].previous)
        tracing_with->edits.items[--left] = noted[edit];
    return (path){trail + FIRST_TAG, tracing_with->edits.items, count};
}

static void trace(void *argument)
{
    tracing *work = argument;
    calce_matcher *matcher = work->matcher;
    const calce_match *match = work->match;
    if (!matcher->tracer)
        matcher->tracer = tracer_new(matcher);
    if (matcher->compiled->separate)
        matcher->tracer->start =
            (entry_point){pattern_entry(matcher->compiled, match->pattern), 0, SIZE_MAX};
    simulator *run = matcher->tracer->run;
    edit_list *edits = &matcher->tracer->edits;
    if (work->tag_count == 0 && run->strings && run->entry_count == 1 &&
        string_table_load(run->strings, run->entries->state) &&
        tabulate_edits(run->strings, match, edits)) {
        *work->best = (path){NULL, edits->items, edits->count};
        work->found = true;
        return;
    }
    trails_clear(&matcher->tracer->trails, work->tag_count);
    simulator_start(run, match->start, match->cost, true, &matcher->tracer->trails);
    while (run->position < match->end)
        simulator_step(run);
    for (size_t i = 0; i < run->final_count && !work->found; i++) {
        const calce_match found = simulator_match(run, i);
        work->found =
            found.pattern == match->pattern && found.end == match->end && found.cost == match->cost;
        if (work->found)
            *work->best = path_of(matcher->tracer, run->threads[run->finals[i]].trail);
    }
}

calce_status trace_match(calce_matcher *matcher, const calce_match *match, size_t tag_count,
                         path *best)
{
    *best = (path){0};
    tracing work = {matcher, match, tag_count, best, false};
    if (!attempt(&matcher->on_failure, trace, &work))
        return matcher->on_failure.error.code;
    return work.found ? CALCE_OK : CALCE_ERROR_ARGUMENT;
}
