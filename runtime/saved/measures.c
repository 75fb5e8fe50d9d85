/* What the runtime takes on trust about a pattern's words. It is worked out from the graph, so that
 * no file can make it false. */
#include "runtime/saved/graphs.h"

typedef LIST(state_id) state_list;

typedef struct gauge {
    const automaton *machine;
    arena *scratch;
    uint32_t *marks; /* for each state of the graph at hand */
    state_list now;
    state_list later;
} gauge;

enum { UNMARKED = 0 };

static void clear_marks(gauge *work, graph part)
{
    const size_t count = (size_t)(part.final - part.entry) + 1;
    memset(work->marks, UNMARKED, count * sizeof *work->marks);
}

static void begin_walk(gauge *work, graph part)
{
    clear_marks(work, part);
    work->now.count = work->later.count = 0;
    LIST_PUSH(work->scratch, work->now, part.entry);
}

/* The next state of `now` that is not yet marked, which it marks; or NO_STATE. */
static state_id next_unmarked(gauge *work, graph part)
{
    while (work->now.count > 0) {
        const state_id state = work->now.items[--work->now.count];
        if (work->marks[state - part.entry]++ == UNMARKED)
            return state;
    }
    return NO_STATE;
}

static bool is_string(const automaton *machine, graph part)
{
    /* A state that reads has no other edge, so as many such edges as states are one for each. */
    const edge *only = edges_begin(machine, part.entry);
    if ((size_t)(edges_begin(machine, part.final) - only) != part.final - part.entry)
        return false;
    for (state_id state = part.entry; state < part.final; state++, only++)
        if (only->kind != EDGE_SET || only->target != state + 1)
            return false;
    return true;
}

static uint32_t shortest_word(gauge *work, graph part)
{
    begin_walk(work, part);
    for (uint32_t length = 0; work->now.count > 0; length++) {
        for (state_id state; (state = next_unmarked(work, part)) != NO_STATE;) {
            if (state == part.final)
                return length;
            FOR_EACH_EDGE (out, work->machine, state) {
                state_list *list = out->kind == EDGE_SET ? &work->later : &work->now;
                LIST_PUSH(work->scratch, *list, out->target);
            }
        }
        const state_list emptied = work->now;
        work->now = work->later;
        work->later = emptied;
    }
    return NO_LIMIT;
}

/* A mark is 1 more than the longest way to the state. If an edge back would lengthen one, there is
 * taken to be no bound. */
static uint32_t longest_word(gauge *work, graph part)
{
    clear_marks(work, part);
    uint32_t *marks = work->marks;
    marks[0] = 1;
    for (state_id state = part.entry; state < part.final; state++) {
        if (marks[state - part.entry] == UNMARKED)
            continue;
        FOR_EACH_EDGE (out, work->machine, state) {
            const uint32_t mark = marks[state - part.entry] + (out->kind == EDGE_SET);
            if (mark <= marks[out->target - part.entry])
                continue;
            if (out->target <= state)
                return NO_LIMIT;
            marks[out->target - part.entry] = mark;
        }
    }
    return (uint32_t)less_or_zero(marks[part.final - part.entry], 1);
}

static bool starts_at_edge(gauge *work, graph part)
{
    begin_walk(work, part);
    bool has_edge = false;
    for (state_id state; (state = next_unmarked(work, part)) != NO_STATE;) {
        if (state == part.final)
            return false;
        FOR_EACH_EDGE (out, work->machine, state) {
            if (out->kind == EDGE_EPSILON || out->kind == EDGE_TAG)
                LIST_PUSH(work->scratch, work->now, out->target);
            else if (out->kind == EDGE_ASSERTION && out->label == ASSERT_TEXT_START)
                has_edge = true;
            else
                return false;
        }
    }
    return has_edge;
}

static length_range lengths_of(gauge *work, graph part)
{
    if (is_string(work->machine, part))
        return (length_range){part.final - part.entry, part.final - part.entry};
    toil(watch_of(work->scratch->on_failure), 20 * (size_t)(part.final - part.entry));
    return (length_range){shortest_word(work, part), longest_word(work, part)};
}

void measure_graphs(const compilation *work, const automaton *machine)
{
    program *compiled = work->compiled;
    gauge tool = {.machine = machine,
                  .scratch = work->scratch,
                  .marks = ARENA_RESERVE(work->scratch, uint32_t, machine->state_count)};
    length_range *lengths = ARENA_RESERVE(work->memory, length_range, compiled->pattern_count);
    compiled->lengths = lengths;
    compiled->min_length = NO_LIMIT;
    compiled->starts_at_edge = compiled->pattern_count > 0;
    for (uint32_t i = 0; i < compiled->pattern_count; i++) {
        const graph part = graph_of(machine, i);
        lengths[i] = lengths_of(&tool, part);
        compiled->min_length = (uint32_t)min_size(compiled->min_length, lengths[i].min);
        compiled->max_length = (uint32_t)max_size(compiled->max_length, lengths[i].max);
        compiled->starts_at_edge = compiled->starts_at_edge && starts_at_edge(&tool, part);
    }
}
