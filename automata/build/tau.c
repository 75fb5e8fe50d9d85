/* Glushkov's automaton of the τ-expansion, with τ read as ε. It is Thompson's automaton. */
#include "automata/build/build.h"

annotated build_tau(workshop *shop, const blueprint *plan)
{
    const expression expanded = tau_expansion(shop, &plan->tree);
    return (annotated){glue_positions(shop, &expanded), NULL};
}
