/* How sets, assertions and operators are written. */
#ifndef CALCE_AUTOMATA_SPELLING_LABELS_H
#define CALCE_AUTOMATA_SPELLING_LABELS_H

#include "automata/core/workshop.h"

#include <calce/automaton.h>

/* For people, and relative to Σ: a, [a-z], Σ, Σ∖{a}. It is allocated in `memory`. */
const char *set_label(workshop *shop, arena *memory, charset set);

/* One atom of the Perl syntax. */
const char *set_pattern(workshop *shop, charset set);

/* In the Perl syntax. */
const char *assertion_label(assertion condition, bool bytes);

/* NULL for a set or an assertion. */
const char *sign_of(calce_node_kind kind);

#endif
