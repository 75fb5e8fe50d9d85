/* What an automaton does on an excerpt, as the library's simulator runs it. */
#ifndef CALCE_CLI_EXPLAIN_TRACE_H
#define CALCE_CLI_EXPLAIN_TRACE_H

#include "cli/explain/excerpt.h"

#include <calce/automaton.h>

typedef enum trace_mode {
    START_EVERYWHERE, /* the initial states are entered at every offset */
    START_ONCE,       /* ... at the start of a line */
    START_WHEN_STUCK  /* ... and after a character outside Σ, for an automaton that searches */
} trace_mode;

/* For each line, a step before its first character and one after each. A step has the active
 * states, whether one is final, and with `with_edges` the edges that led to them. */
json_t *trace_excerpt(const calce_automaton *machine, const excerpt *passage, trace_mode mode,
                      bool with_edges);

#endif
