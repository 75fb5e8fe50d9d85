/* Written as a stream: a tree of jansson's values would be many times the automaton's size. */
#include "cli/automaton/json.h"

#include "cli/automaton/parts.h"
#include "cli/automaton/writing.h"

#include <inttypes.h>

static void write_set(FILE *out, calce_set set)
{
    put_string(out, "[");
    for (size_t i = 0; i < set.count; i++)
        print(out, "%s[%" PRIu32 ",%" PRIu32 "]", i > 0 ? "," : "", set.ranges[i].first,
              set.ranges[i].last);
    put_string(out, "]");
}

static void write_states(FILE *out, const calce_automaton *machine, bool final)
{
    print(out, ",\"%s\":[", final ? "final" : "initial");
    for (size_t i = 0, written = 0; i < count_states(machine); i++) {
        const calce_state state = state_at(machine, i);
        if (final ? state.final : state.initial)
            print(out, "%s%zu", written++ > 0 ? "," : "", i);
    }
    put_string(out, "]");
}

static void write_edges(FILE *out, const calce_automaton *machine)
{
    put_string(out, ",\"edges\":[");
    calce_edge edge;
    for (size_t i = 0; calce_automaton_edge(machine, i, &edge); i++) {
        print(out, "%s[%zu,", i > 0 ? "," : "", edge.from);
        if (edge.kind == CALCE_EDGE_SET)
            write_set(out, edge.set);
        else
            put_string(out, "null");
        print(out, ",%zu]", edge.to);
    }
    put_string(out, "]");
}

void write_json(FILE *out, const calce_automaton *machine)
{
    const calce_automaton_shape *shape = calce_automaton_shape_of(machine);
    print(out, "{\"states\":%zu", shape->state_count);
    write_states(out, machine, false);
    write_states(out, machine, true);
    write_edges(out, machine);
    if (count_edges_of_kind(machine, CALCE_EDGE_FAILURE) > 0)
        put_string(out, ",\"failure\":true");
    if (shape->bytes)
        put_string(out, ",\"bytes\":true");
    if (!has_whole_alphabet(machine)) {
        put_string(out, ",\"alphabet\":");
        write_set(out, shape->alphabet);
    }
    put_string(out, "}\n");
}
