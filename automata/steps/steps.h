/* From automata to automata. Operands use the workshop's pool and have neither failure edges nor
 * assertions, unless a function says otherwise. A result may be the operand itself. */
#ifndef CALCE_AUTOMATA_STEPS_STEPS_H
#define CALCE_AUTOMATA_STEPS_STEPS_H

#include "automata/core/draft.h"

typedef const automaton *unary_step(workshop *shop, const automaton *machine);
typedef const automaton *binary_step(workshop *shop, const automaton *left, const automaton *right);

/* Keeps the states, and the assertions. */
unary_step without_failures;

/* Keeps the language of whole words. */
unary_step without_assertions;

/* These two treat an assertion as a letter. */
unary_step eliminate_epsilon;
unary_step trim;

/* Trims, and eliminates ε edges unless that makes more edges. Subsets are then far smaller. */
unary_step lighten;

/* The bare subset construction. A subset accepts the bitwise or of what its members accept. */
unary_step subset_automaton;

unary_step determinize;
unary_step minimize;
unary_step reversal;
unary_step complement;
unary_step search_automaton;
unary_step prefixes;
unary_step suffixes;
unary_step factors;
unary_step subsequences;

binary_step union_of;
binary_step intersection_of;
binary_step difference_of;
binary_step quotient_of;

/* The pairs of states that `seeds` lead to when both automata, which have no ε edges, read the same
 * word. The seeds come first, and are initial. */
const automaton *product(workshop *shop, const automaton *left, tuple seeds,
                         const automaton *right);

/* With these states alone initial, or final. */
const automaton *with_initial(workshop *shop, const automaton *machine, tuple initial);
const automaton *with_accepts(workshop *shop, const automaton *machine, const uint32_t *accepts);

static inline tuple initial_states(const automaton *machine)
{
    return (tuple){machine->initial, machine->initial_count};
}

tuple all_states(workshop *shop, const automaton *machine);

#endif
