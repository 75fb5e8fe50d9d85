#include "cli/explain/trace.h"

#include "cli/automaton/limit.h"
#include "cli/automaton/parts.h"
#include "cli/automaton/shown.h"
#include "cli/explain/values.h"

#include <string.h>

typedef struct recorder {
    const calce_automaton *machine;
    bool bytes;
    trace_mode mode;
    bool with_edges;
    bool *was_active;
    bool *is_active;
    json_t *steps;
    bool has_epsilon;
    size_t deepest;
} recorder;

static bool reads(calce_edge edge, const shown_character *character)
{
    for (size_t i = 0; character && character->valid && i < edge.set.count; i++)
        if (edge.set.ranges[i].first <= character->code &&
            character->code <= edge.set.ranges[i].last)
            return true;
    return false;
}

/* The failure edge that the state leaves by, or CALCE_NONE. */
static size_t failure_of(const recorder *tape, size_t state, const shown_character *character)
{
    size_t failure = CALCE_NONE;
    calce_edge edge;
    for (size_t i = 0; calce_automaton_edge(tape->machine, i, &edge) && edge.from <= state; i++) {
        if (edge.from == state && reads(edge, character))
            return CALCE_NONE;
        if (edge.from == state && edge.kind == CALCE_EDGE_FAILURE)
            failure = i;
    }
    return failure;
}

/* The states that failure edges pass through count as having been active. */
static void list_failures(recorder *tape, const shown_character *character, json_t *edges)
{
    for (size_t state = 0; state < count_states(tape->machine); state++) {
        size_t at = state;
        for (size_t i;
             tape->was_active[at] && (i = failure_of(tape, at, character)) != CALCE_NONE;) {
            append(edges, number(i));
            tape->was_active[at] = false;
            at = edge_at(tape->machine, i).to;
            tape->was_active[at] = true;
        }
    }
}

/* The edges that account for the active states. */
static json_t *edges_taken(recorder *tape, const shown_character *character)
{
    json_t *edges = json_array();
    if (character)
        list_failures(tape, character, edges);
    calce_edge edge;
    for (size_t i = 0; calce_automaton_edge(tape->machine, i, &edge); i++) {
        const bool is_open = edge.kind == CALCE_EDGE_SET
                                 ? tape->was_active[edge.from] && reads(edge, character)
                                 : edge.kind != CALCE_EDGE_FAILURE && tape->is_active[edge.from];
        if (is_open && tape->is_active[edge.to])
            append(edges, number(i));
    }
    return edges;
}

/* The errors in a match that ends in a final state, or CALCE_NONE if the state does not tell.
 * Without ε edges a state is final too if deleting the rest of the word would reach the end. */
static size_t cost_at(const recorder *tape, calce_state state)
{
    if (state.errors != CALCE_NONE && state.depth != CALCE_NONE)
        return state.errors + (tape->deepest - state.depth);
    return tape->has_epsilon ? state.errors : CALCE_NONE;
}

static void record(recorder *tape, const calce_trace_step *step, const shown_character *character)
{
    const size_t size = count_states(tape->machine) * sizeof(bool);
    memcpy(tape->was_active, tape->is_active, size);
    memset(tape->is_active, 0, size);
    json_t *recorded = append(tape->steps, json_object());
    size_t cost = CALCE_NONE;
    for (size_t i = 0; i < step->count; i++) {
        tape->is_active[step->states[i]] = true;
        const calce_state state = state_at(tape->machine, step->states[i]);
        if (state.final)
            set(recorded, "accepts", json_true());
        if (state.final && cost_at(tape, state) < cost)
            cost = cost_at(tape, state);
    }
    if (cost != CALCE_NONE)
        set(recorded, "cost", number(cost));
    set(recorded, "states", numbers(step->states, step->count));
    set(recorded, "edges", tape->with_edges ? edges_taken(tape, character) : json_array());
}

/* Gives the step at offset 0. */
static calce_trace *start_trace(const recorder *tape, slice text, calce_trace_step *step)
{
    calce_error error;
    calce_trace *trace =
        calce_trace_new(tape->machine, text.start, length_of(text),
                        tape->mode == START_EVERYWHERE ? 0 : CALCE_ANCHORED, &error);
    if (!trace)
        die_of(&error);
    calce_trace_next(trace, step);
    return trace;
}

static void trace_line(recorder *tape, slice rest)
{
    calce_trace_step step;
    calce_trace *trace = start_trace(tape, rest, &step);
    record(tape, &step, NULL);
    while (rest.start < rest.end && calce_trace_next(trace, &step)) {
        const shown_character character = show_character(rest, tape->bytes);
        rest.start += character.length;
        if (step.count == 0 && tape->mode == START_WHEN_STUCK) {
            calce_trace_free(trace);
            trace = start_trace(tape, rest, &step);
        }
        record(tape, &step, &character);
    }
    calce_trace_free(trace);
}

json_t *trace_excerpt(const calce_automaton *machine, const excerpt *passage, trace_mode mode,
                      bool with_edges)
{
    const size_t count = count_states(machine);
    bool *flags = resize(NULL, 2 * count, sizeof *flags);
    memset(flags, 0, 2 * count * sizeof *flags);
    recorder tape = {.machine = machine,
                     .bytes = passage->bytes,
                     .mode = mode,
                     .with_edges = with_edges,
                     .was_active = flags,
                     .is_active = flags + count,
                     .steps = json_array(),
                     .has_epsilon = count_edges_of_kind(machine, CALCE_EDGE_EPSILON) > 0};
    for (size_t i = 0; i < count; i++)
        if (state_at(machine, i).depth > tape.deepest)
            tape.deepest = state_at(machine, i).depth;
    for (size_t i = 0; i < passage->line_count; i++)
        trace_line(&tape, passage->lines[i].shown);
    free(flags);
    return tape.steps;
}
