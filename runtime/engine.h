/* The engine interface. Engines find where matches end; the reports in runtime/report/ turn that
 * into starts, groups and alignments. To add an engine, write its file and list it in engine.c. */
#ifndef CALCE_RUNTIME_ENGINE_H
#define CALCE_RUNTIME_ENGINE_H

#include "runtime/program.h"

/* What `advance` and `find` return in place of an offset. */
#define NOT_FOUND CALCE_NONE
#define GAVE_UP (CALCE_NONE - 1) /* too slow on this text: the plan's fallback takes over */

typedef struct estimate {
    bool able;
    double cost;        /* expected nanoseconds a byte */
    const char *reason; /* why it suits the program, or why it cannot run it */
} estimate;

/* What an engine is opened on. It outlives the engine's state; the haystack changes. */
typedef struct engine_setting {
    const program *compiled;
    const haystack *input;
    arena *memory;
    bool may_give_up;
} engine_setting;

/* A pattern that ends at some position, at its lowest cost there. */
typedef struct hit {
    uint32_t pattern;
    unsigned cost;
} hit;

typedef struct engine {
    const char *name;
    const char *summary;
    estimate (*assess)(const program *compiled, arena *scratch);
    /* Builds the tables and returns the state that the other functions take. */
    void *(*open)(engine_setting setting);

    /* The scan for ends: all three functions, or none. After `restart`, matches start at `from` or
     * later. `advance` returns each of their ends once, in order, and does not pass `limit`; `hits`
     * lists, in any order and perhaps with repeats, what ends there. */
    void (*restart)(void *state, size_t from);
    size_t (*advance)(void *state, size_t limit);
    size_t (*hits)(void *state, hit *found);

    /* Optional: the leftmost exact match from `from` on. Returns its end. */
    size_t (*find)(void *state, size_t from, bool anchored, calce_match *match);
} engine;

extern const engine literal_engine;
extern const engine lazy_dfa_engine;
extern const engine pieces_engine;
extern const engine myers_lanes_engine;
extern const engine glushkov_lanes_engine;
extern const engine myers_engine;
extern const engine glushkov_engine;
extern const engine reference_engine;

/* Opens the reference engine on another automaton of the program, such as that of one pattern. */
void *reference_open(engine_setting setting, const automaton *machine);

/* Its expected nanoseconds a byte. */
double simulation_cost(const program *compiled, size_t state_count);

/* NULL past the last. */
const engine *engine_at(size_t index);

/* The room that `hits` may need. */
static inline size_t most_hits(const program *compiled)
{
    return max_size(2 * tally_count(compiled->rules) * compiled->pattern_count + 1,
                    compiled->glushkov ? compiled->glushkov->state_count : 0);
}

/* Where a quick scan from `at` should pause, so that its caller gets a chance to stop it. */
static inline size_t end_of_slice(const failure *watch, size_t at, size_t end)
{
    enum { SLICE = 256 << 10 };
    return watch && at < end && end - at > SLICE ? at + SLICE : end;
}

static inline estimate cannot(const char *reason)
{
    return (estimate){false, 0, reason};
}

#endif
