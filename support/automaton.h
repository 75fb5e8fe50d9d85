/* The one automaton type: every construction yields it, and the simulator runs any value of it.
 * Edges read whole characters, never UTF-8 bytes, so that an edit is always one step and a large
 * Unicode class is always one edge. */
#ifndef CALCE_SUPPORT_AUTOMATON_H
#define CALCE_SUPPORT_AUTOMATON_H

#include "support/assertion.h"
#include "support/charset.h"
#include "support/edits.h"

typedef uint32_t state_id;

#define NO_STATE UINT32_MAX
#define NO_PATTERN UINT32_MAX

typedef enum edge_kind {
    EDGE_EPSILON,
    EDGE_SET,       /* reads a character of the set with the label's index; no set is empty */
    EDGE_ASSERTION, /* the label is the assertion */
    EDGE_TAG        /* notes the position: label 2g - 2 opens group g, and 2g - 1 closes it */
} edge_kind;

/* Beyond the tags of groups, this label leaves a budget, and the next ones enter those of the pool.
 */
enum { BUDGET_TAG = 1 << 16 };

typedef struct edge {
    edge_kind kind;
    uint32_t label;
    state_id target;
} edge;

/* Distinct sets and budgets, numbered. The automata of one program share a pool. */
typedef struct set_pool {
    arena *memory;
    LIST(charset) sets;
    uint32_t *slots; /* a hash table of index + 1 */
    size_t slot_count;
    LIST(edit_budget) budgets;
} set_pool;

/* Initial states and the edges of a state are in order of preference. */
typedef struct automaton {
    uint32_t state_count;
    uint32_t initial_count;
    const state_id *initial;
    const uint32_t *accepts;    /* for each state, the pattern that it accepts or NO_PATTERN */
    const uint32_t *first_edge; /* for each state, and one more */
    const edge *edges;
    const set_pool *pool;
} automaton;

static inline const edge *edges_begin(const automaton *machine, state_id state)
{
    return machine->edges + machine->first_edge[state];
}

static inline const edge *edges_end(const automaton *machine, state_id state)
{
    return machine->edges + machine->first_edge[state + 1];
}

static inline size_t out_degree(const automaton *machine, state_id state)
{
    return machine->first_edge[state + 1] - machine->first_edge[state];
}

static inline size_t edge_count(const automaton *machine)
{
    return machine->first_edge[machine->state_count];
}

#define FOR_EACH_EDGE(name, machine, state)                                                        \
    /* NOLINTNEXTLINE(bugprone-macro-parentheses): the name is being declared */                   \
    for (const edge *name = edges_begin(machine, state), *name##_end = edges_end(machine, state);  \
         (name) < name##_end; (name)++)

/* The index of the set, which is copied into the pool if it is new. */
uint32_t set_pool_add(set_pool *pool, charset set);

/* The tag that enters the budget. */
uint32_t set_pool_add_budget(set_pool *pool, const edit_budget *budget);

typedef struct sourced_edge {
    state_id source;
    edge edge;
} sourced_edge;

/* Collects states and edges in any order. Start with `scratch` and `pool`, and the rest zero. */
typedef struct automaton_builder {
    arena *scratch;
    const set_pool *pool;
    LIST(uint32_t) accepts;
    LIST(state_id) initial;
    LIST(sourced_edge) edges;
} automaton_builder;

static inline state_id add_state(automaton_builder *builder, uint32_t accepts)
{
    toil(watch_of(builder->scratch->on_failure), 200);
    LIST_PUSH(builder->scratch, builder->accepts, accepts);
    return (state_id)(builder->accepts.count - 1);
}

static inline void add_initial(automaton_builder *builder, state_id state)
{
    LIST_PUSH(builder->scratch, builder->initial, state);
}

static inline void add_edge(automaton_builder *builder, state_id source, edge added)
{
    toil(watch_of(builder->scratch->on_failure), 30);
    LIST_PUSH(builder->scratch, builder->edges, (sourced_edge){source, added});
}

static inline void add_epsilon(automaton_builder *builder, state_id source, state_id target)
{
    add_edge(builder, source, (edge){EDGE_EPSILON, 0, target});
}

/* Each state's edges keep the order in which they were added. */
const automaton *automaton_finish(const automaton_builder *builder, arena *memory);

#endif
