#include "runtime/approximate/plain_string.h"

plain_string as_plain_string(const program *compiled, arena *memory)
{
    const automaton *machine = compiled->thompson;
    if (compiled->pattern_count != 1 || compiled->min_length != compiled->max_length ||
        compiled->min_length == NO_LIMIT)
        return (plain_string){0};
    uint32_t *sets = ARENA_RESERVE(memory, uint32_t, compiled->max_length);
    plain_string string = {sets, 0, false};
    for (state_id state = machine->initial[0]; machine->accepts[state] == NO_PATTERN;) {
        if (out_degree(machine, state) != 1)
            return (plain_string){0};
        const edge *only = edges_begin(machine, state);
        if (only->kind == EDGE_SET)
            sets[string.length++] = only->label;
        string.has_assertions = string.has_assertions || only->kind == EDGE_ASSERTION;
        state = only->target;
    }
    return string;
}
