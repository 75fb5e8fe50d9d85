/* The planner: asks every engine what it would cost, and takes the cheapest. It belongs to the
 * runtime because the answer depends on the processor that runs the program. */
#ifndef CALCE_RUNTIME_PLAN_H
#define CALCE_RUNTIME_PLAN_H

#include "runtime/engine.h"

typedef struct plan {
    const program *scanned; /* what the engines run: the program, or its relaxed form */
    const engine *chosen;
    const engine *for_ends; /* the same, unless that one cannot scan for ends */
    const engine *fallback; /* for when the chosen one gives up; NULL if it must not */
    const char *explanation;
} plan;

/* `forced` is an engine's name or NULL. */
plan make_plan(arena *memory, arena *scratch, const program *compiled, const char *forced);

#endif
