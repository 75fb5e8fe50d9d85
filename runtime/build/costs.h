/* From the options and the budgets to what a match may cost. */
#ifndef CALCE_RUNTIME_BUILD_COSTS_H
#define CALCE_RUNTIME_BUILD_COSTS_H

#include "runtime/build/assemble.h"

/* Sets the program's edits, and its rules where counting edits is not enough. */
void add_costs(const compilation *work, const automaton *machine);

/* For a finished program with rules: the one that the engines run in its place. */
const program *relax(const compilation *work);

#endif
