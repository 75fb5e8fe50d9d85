/* The automaton for POSIX's groups. A file has it like the others, from left to right; the runtime
 * reads it backwards, and numbers each pattern's states from its end. */
#include "runtime/saved/graphs.h"

enum { DEEPEST = 1000 };

static state_id mirrored(graph part, state_id state)
{
    return part.entry + (part.final - state);
}

static nesting take_nesting(section *in, const automaton *forward, state_id state,
                            uint32_t group_count)
{
    nesting taken = {.depth = (uint16_t)take_below(in, DEEPEST + 1, "a state lies too deep")};
    FOR_EACH_EDGE (out, forward, state) {
        insist(in, out->kind != EDGE_TAG || out->label < BUDGET_TAG, "it has a budget");
        if (out->kind == EDGE_TAG && out->label % 2 == 0)
            taken.inner_groups = (uint16_t)take_below(in, group_count - out->label / 2,
                                                      "a group holds more groups than there are");
    }
    return taken;
}

static void turn_round(const section *in, automaton_builder *builder, const automaton *forward,
                       graph part, const nesting *nestings)
{
    insist(in,
           nestings[mirrored(part, part.entry)].depth == 0 &&
               nestings[mirrored(part, part.final)].depth == 0,
           "a pattern starts or ends within a group");
    for (state_id state = part.entry; state <= part.final; state++) {
        const state_id source = mirrored(part, state);
        FOR_EACH_EDGE (out, forward, state) {
            const state_id target = mirrored(part, out->target);
            insist(in, nestings[target].depth <= nestings[source].depth + (out->kind != EDGE_SET),
                   "an edge goes too deep at once");
            add_edge(builder, target, (edge){out->kind, out->label, source});
        }
    }
}

nested_automaton take_nested(section *in, const compilation *work, const set_pool *pool)
{
    const program *compiled = work->compiled;
    const automaton *forward = take_graphs(in, work->scratch, work->scratch, compiled, pool);
    nesting *nestings = ARENA_RESERVE(work->memory, nesting, forward->state_count - 1);
    automaton_builder builder = {.scratch = work->scratch, .pool = pool};
    for (uint32_t i = 0; i < compiled->pattern_count; i++) {
        const graph part = graph_of(forward, i);
        add_initial(&builder, mirrored(part, part.final));
        for (state_id state = part.entry; state <= part.final; state++) {
            add_state(&builder, state == part.final ? i : NO_PATTERN);
            nestings[mirrored(part, state)] =
                take_nesting(in, forward, state, compiled->group_counts[i]);
        }
        turn_round(in, &builder, forward, part, nestings);
    }
    finish_section(in);
    return (nested_automaton){automaton_finish(&builder, work->memory), nestings};
}
