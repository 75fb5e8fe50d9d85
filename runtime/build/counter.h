/* From a budget to the automaton that counts its edits. */
#ifndef CALCE_RUNTIME_BUILD_COUNTER_H
#define CALCE_RUNTIME_BUILD_COUNTER_H

#include "runtime/simulation/cost_rules.h"

edit_counter counter_for(arena *memory, arena *scratch, const edit_budget *budget);

#endif
