/* The default report with errors: exact matches first, then in the gaps between them the matches of
 * the next cost, and so on.
 *
 * The engine finds an end, and the simulator widens it to a region that no match crosses. Within
 * it, the cheapest match waits on a stack while the gap before it is searched for costlier ones.
 * So matches come out in text order, and the stack is never deeper than the cost allows. */
#include "runtime/matcher.h"
#include "runtime/simulation/best_match.h"

typedef struct gap {
    calce_match closed_by; /* for a region, only its start has a meaning: the region's end */
    unsigned min_cost;     /* of the matches left in the gap */
} gap;

typedef struct gap_stack {
    gap *gaps;
    size_t depth;
    size_t after_region;
} gap_stack;

static void prepare(calce_matcher *matcher)
{
    scanner_open_resolver(&matcher->scan);
    if (matcher->anchored)
        return;
    scanner_open_for_ends(&matcher->scan);
    gap_stack *stack = ARENA_NEW(&matcher->memory, gap_stack, 1);
    stack->gaps = ARENA_RESERVE(&matcher->memory, gap, matcher->compiled->edits.max_cost + 2);
    matcher->gaps = stack;
}

static bool threads_cross(const simulator *run, size_t position)
{
    for (size_t i = 0; i < run->thread_count; i++)
        if (run->threads[i].start < position)
            return true;
    return false;
}

/* The span of the matches that are linked to the first by overlaps, with their lowest cost. A
 * thread that loses its state to a cheaper one is not missed: its match would contain a cheaper
 * match. */
static calce_match simulate_region(calce_matcher *matcher, size_t first_end)
{
    simulator *run = matcher->scan.resolver;
    const program *compiled = matcher->compiled;
    calce_match region = {first_end, first_end, 0, compiled->edits.max_cost};
    simulator_start(run, earliest_start(compiled, &matcher->input, matcher->position, first_end),
                    compiled->edits.max_cost, false, NULL);
    while (run->position < matcher->input.to &&
           (run->position < first_end || threads_cross(run, region.end))) {
        simulator_step(run);
        for (size_t i = 0; i < run->final_count; i++) {
            const calce_match inside = simulator_match(run, i);
            region.start = min_size(region.start, inside.start);
            region.end = inside.end;
            region.cost = (unsigned)min_size(region.cost, inside.cost);
        }
    }
    return region;
}

static bool open_region(calce_matcher *matcher)
{
    const program *compiled = matcher->compiled;
    const haystack *input = &matcher->input;
    const size_t first_end = matcher->position <= input->to
                                 ? scanner_any_end(&matcher->scan, matcher->position)
                                 : NOT_FOUND;
    if (first_end == NOT_FOUND)
        return false;
    gap_stack *stack = matcher->gaps;
    calce_match region = {0};
    if (compiled->min_length == 0 || compiled->whole_line) {
        /* An empty match at a border would belong to two regions, unless they are lines. */
        region.start = line_start(&compiled->symbols, input, matcher->position, first_end);
        region.end = line_end(&compiled->symbols, input, first_end);
        stack->after_region = next_line(&compiled->symbols, input, region.end);
    } else {
        region = simulate_region(matcher, first_end);
        stack->after_region = region.end;
    }
    matcher->position = region.start;
    stack->gaps[stack->depth++] = (gap){{.start = region.end}, region.cost};
    return true;
}

static bool has_room_for_match(const calce_matcher *matcher, size_t to)
{
    const program *compiled = matcher->compiled;
    const size_t room = to - matcher->position;
    if (room == 0)
        return compiled->whole_line && matcher->previous_end != to;
    return room + (compiled->edits.indels ? compiled->edits.max_cost : 0) >= compiled->min_length;
}

static bool cheapest_in_gap(calce_matcher *matcher, size_t to, unsigned min_cost,
                            calce_match *match)
{
    simulator *run = matcher->scan.resolver;
    const size_t from = matcher->position;
    if (min_cost > matcher->compiled->edits.max_cost || !has_room_for_match(matcher, to))
        return false;
    if (matcher->compiled->min_length > 0 || matcher->anchored)
        return simulate_cheapest(run, from, to, matcher->anchored, min_cost, match);

    /* The exact search may have preferred an empty match at the gap's start to a longer one, whose
     * threads would hide the others. So that start is tried by itself. */
    const bool found = simulate_cheapest(run, from, to, true, min_cost, match);
    const size_t second = boundary_from(&matcher->compiled->symbols, &matcher->input, from + 1);
    calce_match later;
    if (second >= to || !simulate_cheapest(run, second, to, false, min_cost, &later))
        return found;
    if (!found || better_match(&later, match))
        *match = later;
    return true;
}

static bool search_gap(calce_matcher *matcher, const gap *open, calce_match *match)
{
    const size_t to = open->closed_by.start;
    return (open->min_cost == 0 && next_exact_match(matcher, to, match)) ||
           cheapest_in_gap(matcher, to, (unsigned)max_size(open->min_cost, 1), match);
}

static bool next_anchored(calce_matcher *matcher, calce_match *match)
{
    const gap rest = {{.start = matcher->input.to}, 0};
    if (!search_gap(matcher, &rest, match))
        return false;
    if (match->end != matcher->previous_end)
        return true;
    /* An empty line has matched with errors again, so the anchor moves on as for an exact match. */
    const size_t from = ++matcher->position;
    return from <= matcher->input.to &&
           boundary_from(&matcher->compiled->symbols, &matcher->input, from) == from &&
           search_gap(matcher, &rest, match);
}

static bool next(calce_matcher *matcher, calce_match *match)
{
    if (matcher->anchored)
        return next_anchored(matcher, match) && pass_match(matcher, match);
    gap_stack *stack = matcher->gaps;
    if (!matcher->started)
        stack->depth = 0;
    while (stack->depth > 0 || open_region(matcher)) {
        gap *top = &stack->gaps[stack->depth - 1];
        if (search_gap(matcher, top, match)) {
            top->min_cost = match->cost;
            stack->gaps[stack->depth++] = (gap){*match, match->cost + 1};
        } else if (--stack->depth > 0) {
            *match = top->closed_by;
            return pass_match(matcher, match);
        } else {
            matcher->position = stack->after_region;
        }
    }
    return false;
}

const report cheapest_first_report = {prepare, next};
