/* The simulator as an engine. It runs everything, and every other engine is tested against it. */
#include "runtime/simulation/best_match.h"

typedef struct reference {
    simulator *run;
    bool position_seen;
} reference;

double simulation_cost(const program *compiled, size_t state_count)
{
    const size_t live_states = (2 + state_count / 16) * (compiled->edits.max_cost + 1);
    return 15 * (double)min_size(live_states, 2 * state_count);
}

static estimate assess(const program *compiled, arena *scratch)
{
    (void)scratch;
    return (estimate){true,
                      simulation_cost(compiled, compiled->thompson->state_count +
                                                    32 * (size_t)compiled->pattern_count),
                      "it runs any pattern"};
}

void *reference_open(engine_setting setting, const automaton *machine)
{
    reference *scan = ARENA_NEW(setting.memory, reference, 1);
    scan->run = simulator_new(setting, machine);
    return scan;
}

static void *open_reference(engine_setting setting)
{
    return reference_open(setting, setting.compiled->thompson);
}

static void restart(void *state, size_t from)
{
    reference *scan = state;
    simulator_start(scan->run, from, scan->run->compiled->edits.max_cost, false, NULL);
    scan->position_seen = false;
}

static size_t advance(void *state, size_t limit)
{
    reference *scan = state;
    simulator *run = scan->run;
    while (scan->position_seen || run->final_count == 0) {
        if (run->position + max_size(run->next.length, 1) > limit)
            return NOT_FOUND;
        simulator_step(run);
        scan->position_seen = false;
    }
    scan->position_seen = true;
    return run->position;
}

static size_t list_hits(void *state, hit *found)
{
    const simulator *run = ((const reference *)state)->run;
    for (size_t i = 0; i < run->final_count; i++) {
        const calce_match match = simulator_match(run, i);
        found[i] = (hit){(uint32_t)match.pattern, match.cost};
    }
    return run->final_count;
}

static size_t find(void *state, size_t from, bool anchored, calce_match *match)
{
    simulator *run = ((reference *)state)->run;
    return simulate_exact(run, from, run->input->to, anchored, match) ? match->end : NOT_FOUND;
}

const engine reference_engine = {
    .name = "reference",
    .summary = "simulates Thompson's automaton; any pattern, any distance",
    .assess = assess,
    .open = open_reference,
    .restart = restart,
    .advance = advance,
    .hits = list_hits,
    .find = find,
};
