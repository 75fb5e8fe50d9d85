/* What each edit costs, and how many of them a path may make. Only the simulator knows these rules
 * in full. Where they go beyond counting edits, the engines search a relaxed program for it. */
#ifndef CALCE_RUNTIME_SIMULATION_COST_RULES_H
#define CALCE_RUNTIME_SIMULATION_COST_RULES_H

#include "support/charset.h"
#include "support/edits.h"

#define SPENT UINT16_MAX
#define FORBIDDEN CALCE_UNLIMITED

/* A budget as an automaton over the kinds of edit. Its states are numbered from 0. */
typedef struct counter_state {
    uint16_t after[EDIT_KINDS]; /* or SPENT */
} counter_state;

typedef struct edit_counter {
    const counter_state *states;
    size_t count;
} edit_counter;

typedef enum pricing {
    PRICED_BY_KIND,
    PRICED_BY_PAIR,           /* `pairs` overrule the weight of a substitution */
    PRICED_BY_DIFFERENCE,     /* Γ */
    PRICED_BY_MOST_DIFFERENCE /* Δ */
} pricing;

typedef struct cost_rules {
    unsigned weights[EDIT_KINDS];
    pricing prices;
    const calce_pair_cost *pairs; /* by the text's character; none is free or listed twice */
    size_t pair_count;
    unsigned max_difference;

    /* Edits that may stand anywhere. */
    unsigned max_cost;
    edit_counter anywhere;
    /* Edits on top of those, inside a part of the pattern. The first budget, of no part, is empty.
     */
    const edit_counter *budgets;

    /* Two threads at one state are rivals only if they have the same means left. */
    size_t cost_tallies; /* `max_cost` + 1 where the total cost does not tell, else 1 */
    size_t budget_tallies;
} cost_rules;

static inline size_t tally_count(const cost_rules *rules)
{
    return rules ? rules->anywhere.count * rules->cost_tallies * rules->budget_tallies : 1;
}

/* For a character of the text that is not in the set; or FORBIDDEN. */
unsigned substitution_cost(const cost_rules *rules, charset set, uint32_t code_point);

#endif
