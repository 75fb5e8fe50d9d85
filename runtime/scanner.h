/* Runs the engines of a plan behind one face: it finds exact matches with an engine that only knows
 * ends, and changes to the fallback in mid-search when an engine gives up. */
#ifndef CALCE_RUNTIME_SCANNER_H
#define CALCE_RUNTIME_SCANNER_H

#include "runtime/plan.h"
#include "runtime/simulation/simulator.h"

typedef struct running_engine {
    const engine *kind;
    void *state; /* NULL until opened */
} running_engine;

typedef struct scanner {
    const program *compiled;
    engine_setting setting; /* its program may be the relaxed one */
    running_engine chosen;
    running_engine for_ends;
    running_engine fallback;
    simulator *resolver; /* shared with the reports; NULL until one needs it */

    const running_engine *scanning;
    size_t from;
    size_t last_end;
    size_t bytes_for_fallback; /* before the chosen engine gets another try */
    calce_status failed;       /* why the search ended early, if it did */
} scanner;

scanner scanner_for(engine_setting setting, const plan *strategy);

/* These three allocate, each the first time only, what later calls need. */
void scanner_open(scanner *scan);
void scanner_open_for_ends(scanner *scan);
void scanner_open_resolver(scanner *scan);

/* Whether the engines report more ends than there are, at costs that are only lower bounds. */
static inline bool scanner_is_loose(const scanner *scan)
{
    return scan->setting.compiled != scan->compiled;
}

/* A simulator of the program itself. */
simulator *scanner_new_simulator(const scanner *scan);

static inline void scanner_new_text(scanner *scan, size_t length)
{
    scan->bytes_for_fallback -= min_size(scan->bytes_for_fallback, length);
    scan->failed = CALCE_OK;
}

/* As in `engine`, but they never give up. They need scanner_open_for_ends. */
void scanner_restart(scanner *scan, size_t from);
size_t scanner_advance(scanner *scan, size_t limit);
size_t scanner_hits(const scanner *scan, hit *found);

/* The end of a match in the first line that has one from `from` on, or NOT_FOUND. */
size_t scanner_any_end(scanner *scan, size_t from);

bool scanner_find_exact(scanner *scan, size_t from, bool anchored, calce_match *match);

#endif
