/* An automaton under construction, held to the state limit. */
#ifndef CALCE_AUTOMATA_CORE_DRAFT_H
#define CALCE_AUTOMATA_CORE_DRAFT_H

#include "automata/core/tuples.h"

/* A failure edge is an ε edge with this label. Only `without_failures` gives it its meaning. */
enum { FAILURE_LABEL = 1 };

static inline bool is_failure(const edge *out)
{
    return out->kind == EDGE_EPSILON && out->label == FAILURE_LABEL;
}

/* Where the state's failure edge, which is its last, leads; or NO_STATE. */
static inline state_id failure_of(const automaton *machine, state_id state)
{
    const edge *end = edges_end(machine, state);
    return out_degree(machine, state) > 0 && is_failure(end - 1) ? end[-1].target : NO_STATE;
}

static inline bool is_final(const automaton *machine, state_id state)
{
    return machine->accepts[state] != NO_PATTERN;
}

static inline edge redirected(const edge *out, state_id target)
{
    return (edge){out->kind, out->label, target};
}

bool has_edge_of_kind(const automaton *machine, edge_kind kind);

typedef struct draft {
    workshop *shop;
    automaton_builder builder;
    tuple_table names;
} draft;

draft draft_new(workshop *shop);

static inline state_id draft_size(const draft *work)
{
    return (state_id)work->builder.accepts.count;
}

state_id draft_state(draft *work, bool final);

/* The state with this name, which is made if it is new. All of a draft's states have names, or
 * none. Visiting them in order while adding their successors explores breadth first. */
state_id draft_named(draft *work, tuple name);

static inline const uint32_t *draft_name(const draft *work, state_id state)
{
    return tuple_at(&work->names, state).items;
}

static inline void draft_final(draft *work, state_id state, bool final)
{
    work->builder.accepts.items[state] = final ? 0 : NO_PATTERN;
}

static inline void draft_initial(draft *work, state_id state)
{
    add_initial(&work->builder, state);
}

/* Leaves out an edge that reads NO_SET. */
void draft_edge(draft *work, state_id source, edge added);

static inline void draft_epsilon(draft *work, state_id source, state_id target)
{
    draft_edge(work, source, (edge){EDGE_EPSILON, 0, target});
}

static inline void draft_reading(draft *work, state_id source, uint32_t label, state_id target)
{
    draft_edge(work, source, (edge){EDGE_SET, label, target});
}

/* Adds the automaton's states and edges, but marks none initial. Returns its state 0. */
state_id draft_include(draft *work, const automaton *machine);

/* The same, with the initial states. */
state_id draft_include_whole(draft *work, const automaton *machine);

/* Drops repeated edges and sorts each state's: ε, assertions, sets by first character, failure. */
const automaton *draft_finish(draft *work);

/* A copy in the pool's memory, whose sets are added to the pool. */
const automaton *copy_to_pool(set_pool *pool, arena *scratch, const automaton *machine);

#endif
