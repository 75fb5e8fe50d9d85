/* The parts of an automaton, as values. */
#ifndef CALCE_CLI_AUTOMATON_PARTS_H
#define CALCE_CLI_AUTOMATON_PARTS_H

#include <calce/automaton.h>

enum { LAST_BYTE = 0xFF, LAST_CODE_POINT = 0x10FFFF };

static inline size_t count_states(const calce_automaton *machine)
{
    return calce_automaton_shape_of(machine)->state_count;
}

static inline size_t count_edges(const calce_automaton *machine)
{
    return calce_automaton_shape_of(machine)->edge_count;
}

static inline calce_state state_at(const calce_automaton *machine, size_t index)
{
    calce_state state = {0};
    calce_automaton_state(machine, index, &state);
    return state;
}

/* Past the last edge, `from` is CALCE_NONE. */
static inline calce_edge edge_at(const calce_automaton *machine, size_t index)
{
    calce_edge edge;
    return calce_automaton_edge(machine, index, &edge)
               ? edge
               : (calce_edge){.from = CALCE_NONE, .label = ""};
}

static inline size_t count_edges_of_kind(const calce_automaton *machine, calce_edge_kind kind)
{
    size_t count = 0;
    for (size_t i = 0; i < count_edges(machine); i++)
        count += edge_at(machine, i).kind == kind;
    return count;
}

/* Whether Σ is every character. The surrogates, which no text holds, may be left out of it. */
static inline bool has_whole_alphabet(const calce_automaton *machine)
{
    const calce_automaton_shape *shape = calce_automaton_shape_of(machine);
    const calce_range *ranges = shape->alphabet.ranges;
    const size_t count = shape->alphabet.count;
    return (count == 1 || (count == 2 && ranges[0].last == 0xD7FF && ranges[1].first == 0xE000)) &&
           ranges[0].first == 0 &&
           ranges[count - 1].last == (shape->bytes ? LAST_BYTE : LAST_CODE_POINT);
}

#endif
