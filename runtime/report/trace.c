#include "runtime/report/trace.h"

typedef struct tracer {
    simulator *run;
    trail_store trails;
} tracer;

typedef struct tracing {
    calce_matcher *matcher;
    const calce_match *match;
    size_t tag_count;
    const trail_entry *trail;
} tracing;

bool is_plausible(const calce_matcher *matcher, const calce_match *match)
{
    const program *compiled = matcher->compiled;
    return matcher->input.text && match->start <= match->end &&
           match->end <= matcher->input.length && match->pattern < compiled->pattern_count &&
           match->cost <= compiled->edits.max_cost;
}

static tracer *tracer_new(calce_matcher *matcher)
{
    const program *compiled = matcher->compiled;
    tracer *made = ARENA_NEW(&matcher->memory, tracer, 1);
    made->run = simulator_new(matcher->scan.setting, compiled->thompson);
    made->trails.memory = &matcher->memory;
    made->trails.capacity = 2 * (size_t)compiled->most_groups + compiled->edits.max_cost;
    return made;
}

static void trace(void *argument)
{
    tracing *work = argument;
    const calce_match *match = work->match;
    if (!work->matcher->tracer)
        work->matcher->tracer = tracer_new(work->matcher);
    simulator *run = work->matcher->tracer->run;
    trail_store *trails = &work->matcher->tracer->trails;
    trails->tag_count = work->tag_count;
    simulator_start(run, match->start, match->cost, true, trails);
    while (run->position < match->end)
        simulator_step(run);
    for (size_t i = 0; i < run->final_count && !work->trail; i++) {
        const calce_match found = simulator_match(run, i);
        if (found.pattern == match->pattern && found.end == match->end && found.cost == match->cost)
            work->trail = run->threads[run->finals[i]].trail;
    }
}

calce_status trace_match(calce_matcher *matcher, const calce_match *match, size_t tag_count,
                         const trail_entry **trail)
{
    tracing work = {matcher, match, tag_count, NULL};
    if (!attempt(&matcher->on_failure, trace, &work))
        return CALCE_ERROR_MEMORY;
    *trail = work.trail;
    return work.trail ? CALCE_OK : CALCE_ERROR_ARGUMENT;
}
