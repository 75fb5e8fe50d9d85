/* Glushkov's automaton from Thompson's. A position is a state that reads a set or an assertion, and
 * what follows it is what its target reaches by free moves. A file numbers its states from left to
 * right, so most edges lead to the next position, as the engines like. */
#include "runtime/saved/graphs.h"

/* A free move counts against the limit on edges too, or long chains of them take quadratic time. */
enum { MOVES_FOR_EACH_EDGE = 8 };

typedef struct state_note {
    state_id position;
    state_id seen_from;
} state_note;

typedef struct construction {
    const automaton *machine;
    arena *scratch;
    graph part;
    uint32_t pattern;
    LIST(state_note) notes; /* for each state of the part */
    LIST(state_id) stack;
    size_t moves_left;
    size_t most_edges;

    uint32_t state_count;
    uint32_t *accepts;
    uint32_t *first_edge;
    LIST(edge) edges;
} construction;

static ALWAYS_INLINE const edge *reading_edge(const automaton *machine, state_id state)
{
    const edge *first = edges_begin(machine, state);
    return out_degree(machine, state) == 1 &&
                   (first->kind == EDGE_SET || first->kind == EDGE_ASSERTION)
               ? first
               : NULL;
}

/* Returns false if the state is one to pass through. */
static ALWAYS_INLINE bool arrive(construction *work, state_id position, state_id state)
{
    const state_id next = work->notes.items[state - work->part.entry].position;
    if (next != NO_STATE) {
        const edge *read = edges_begin(work->machine, state);
        LIST_PUSH(work->scratch, work->edges, (edge){read->kind, read->label, next});
    } else if (state == work->part.final) {
        work->accepts[position] = work->pattern;
    }
    return next != NO_STATE || state == work->part.final;
}

static void follow_free_moves(construction *work, state_id position, state_id from)
{
    work->stack.count = 0;
    LIST_PUSH(work->scratch, work->stack, from);
    while (work->stack.count > 0 && work->moves_left > 0) {
        const state_id state = work->stack.items[--work->stack.count];
        state_note *note = &work->notes.items[state - work->part.entry];
        if (note->seen_from == position)
            continue;
        note->seen_from = position;
        if (arrive(work, position, state))
            continue;
        const size_t moves = out_degree(work->machine, state);
        toil(watch_of(work->scratch->on_failure), 10 * moves);
        work->moves_left =
            work->edges.count > work->most_edges ? 0 : less_or_zero(work->moves_left, moves);
        for (size_t i = moves; i-- > 0;)
            LIST_PUSH(work->scratch, work->stack, edges_begin(work->machine, state)[i].target);
    }
}

static ALWAYS_INLINE void add_position(construction *work, state_id target)
{
    const state_id position = work->state_count++;
    work->accepts[position] = NO_PATTERN;
    work->first_edge[position] = (uint32_t)work->edges.count;
    if (!arrive(work, position, target))
        follow_free_moves(work, position, target);
}

static void add_pattern(construction *work)
{
    const graph part = work->part;
    LIST_ENSURE(work->scratch, work->notes, (size_t)(part.final - part.entry) + 1);
    state_id last = work->state_count;
    for (state_id state = part.entry; state <= part.final; state++)
        work->notes.items[state - part.entry] =
            (state_note){reading_edge(work->machine, state) ? ++last : NO_STATE, NO_STATE};
    add_position(work, part.entry);
    for (state_id state = part.entry; state < part.final; state++)
        if (work->notes.items[state - part.entry].position != NO_STATE)
            add_position(work, edges_begin(work->machine, state)->target);
}

/* Fills in the states and edges, unless there are too many. */
static bool build_positions(const compilation *work, const automaton *machine, size_t count,
                            automaton *result, state_id *initial)
{
    const size_t spare_edges = glushkov_limits_of(work).spare_edges;
    construction made = {
        .machine = machine,
        .scratch = work->scratch,
        .moves_left = MOVES_FOR_EACH_EDGE * spare_edges + edge_count(machine),
        .most_edges = count + spare_edges,
        .accepts = ARENA_RESERVE(work->memory, uint32_t, result->state_count),
        .first_edge = ARENA_RESERVE(work->memory, uint32_t, result->state_count + 1),
    };
    LIST_ENSURE(work->scratch, made.edges, 2 * count);
    for (; made.pattern < result->initial_count; made.pattern++) {
        initial[made.pattern] = made.state_count;
        made.part = graph_of(machine, made.pattern);
        add_pattern(&made);
    }
    if (made.moves_left == 0 || made.edges.count > made.most_edges)
        return false;
    made.first_edge[made.state_count] = (uint32_t)made.edges.count;
    result->accepts = made.accepts;
    result->first_edge = made.first_edge;
    result->edges = arena_copy(work->memory, made.edges.items, made.edges.count, sizeof(edge));
    return true;
}

const automaton *positions_of(const compilation *work, const automaton *machine)
{
    const uint32_t pattern_count = work->compiled->pattern_count;
    uint32_t count = 0;
    uint32_t in_a_row = 0;
    for (state_id state = 0; state < machine->initial[0]; state++) {
        const edge *read = reading_edge(machine, state);
        count += read != NULL;
        in_a_row += read && read->target == state + 1;
    }
    if (count + pattern_count > glushkov_limits_of(work).positions)
        return NULL;

    state_id *initial = ARENA_RESERVE(work->memory, state_id, pattern_count);
    automaton *result = arena_copy(work->memory, machine, 1, sizeof *machine);
    result->state_count = count + pattern_count;
    result->initial_count = pattern_count;
    result->initial = initial;
    if (in_a_row + pattern_count < machine->initial[0])
        return build_positions(work, machine, count, result, initial) ? result : NULL;
    /* The two automata of a string are the same, so a list of words needs no second copy. */
    for (uint32_t i = 0; i < pattern_count; i++)
        initial[i] = graph_of(machine, i).entry;
    return result;
}
