/* The automata of a file's patterns, as the loader holds them. */
#ifndef CALCE_RUNTIME_SAVED_GRAPHS_H
#define CALCE_RUNTIME_SAVED_GRAPHS_H

#include "runtime/build/assemble.h"
#include "runtime/saved/section.h"

/* The states of one pattern lie together. */
typedef struct graph {
    state_id entry; /* the first */
    state_id final; /* the last */
} graph;

/* In an automaton of `take_graphs`. */
static inline graph graph_of(const automaton *machine, uint32_t pattern)
{
    const state_id start = machine->initial[0];
    const edge *entries = edges_begin(machine, start);
    const bool is_last = pattern + 1 == out_degree(machine, start);
    return (graph){entries[pattern].target, (is_last ? start : entries[pattern + 1].target) - 1};
}

/* Reads a graph for each pattern, and joins them in Thompson's form under an initial state, which
 * comes last. Every label and target is in range, and on every path the tags pair up. The program
 * has its groups. */
const automaton *take_graphs(section *in, arena *memory, arena *scratch, const program *compiled,
                             const set_pool *pool);

/* Reads the automaton of all the patterns with their prefixes shared, which has no tags. */
const automaton *take_trie(section *in, const compilation *work, const set_pool *pool);

/* Sets the program's lengths, and whether it starts at an edge. */
void measure_graphs(const compilation *work, const automaton *machine);

/* Glushkov's automaton, or NULL if it would be past the limits. */
const automaton *positions_of(const compilation *work, const automaton *machine);

/* Reads the section of POSIX's groups. */
nested_automaton take_nested(section *in, const compilation *work, const set_pool *pool);

/* Reads the section of literals, and fits them to the program's lines. */
required_needles take_literals(section *in, const compilation *work);

#endif
