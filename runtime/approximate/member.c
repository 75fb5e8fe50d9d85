#include "runtime/approximate/member.h"

static plain_string as_plain_string(const member *pattern, state_id state, arena *memory)
{
    const automaton *machine = pattern->compiled->glushkov;
    if (pattern->lengths.min != pattern->lengths.max || pattern->lengths.min == NO_LIMIT)
        return (plain_string){0};
    uint32_t *sets = ARENA_RESERVE(memory, uint32_t, pattern->state_count);
    plain_string string = {sets, 0, false};
    for (size_t steps = 1; machine->accepts[state] == NO_PATTERN; steps++) {
        if (out_degree(machine, state) != 1 || steps == pattern->state_count)
            return (plain_string){0};
        const edge *only = edges_begin(machine, state);
        if (only->kind == EDGE_SET)
            sets[string.length++] = only->label;
        string.has_assertions = string.has_assertions || only->kind == EDGE_ASSERTION;
        state = only->target;
    }
    return out_degree(machine, state) == 0 ? string : (plain_string){0};
}

/* The states of each pattern of a set lie together, from its initial one on. */
member member_of(const program *compiled, uint32_t pattern, arena *memory)
{
    const automaton *machine = compiled->glushkov;
    member found = {
        compiled, 0, machine->state_count, {compiled->min_length, compiled->max_length}, {0}};
    if (compiled->pattern_count > 1) {
        const bool is_last = pattern + 1 == compiled->pattern_count;
        found.first_state = machine->initial[pattern];
        found.state_count =
            (is_last ? machine->state_count : machine->initial[pattern + 1]) - found.first_state;
        found.lengths = compiled->lengths[pattern];
    }
    if (machine->initial_count == compiled->pattern_count)
        found.string = as_plain_string(&found, machine->initial[pattern], memory);
    return found;
}

const automaton *member_automaton(const member *pattern, arena *memory)
{
    static const state_id initial = 0;
    const automaton *whole = pattern->compiled->glushkov;
    if (pattern->state_count == whole->state_count)
        return whole;
    const uint32_t *old_first_edge = whole->first_edge + pattern->first_state;
    uint32_t *first_edge = ARENA_RESERVE(memory, uint32_t, pattern->state_count + 1);
    for (size_t i = 0; i <= pattern->state_count; i++)
        first_edge[i] = old_first_edge[i] - old_first_edge[0];
    const size_t count = first_edge[pattern->state_count];
    edge *edges = arena_copy(memory, whole->edges + old_first_edge[0], count, sizeof *edges);
    for (size_t i = 0; i < count; i++)
        edges[i].target -= pattern->first_state;
    const automaton part = {.state_count = pattern->state_count,
                            .initial_count = 1,
                            .initial = &initial,
                            .accepts = whole->accepts + pattern->first_state,
                            .first_edge = first_edge,
                            .edges = edges,
                            .pool = whole->pool};
    return arena_copy(memory, &part, 1, sizeof part);
}
