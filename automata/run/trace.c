/* The active states at each step, as the runtime's simulator has them. It keeps a thread only where
 * one can read or accept, so it is given the automaton with every state final. */
#include "automata/api/handle.h"
#include "automata/steps/steps.h"
#include "compile/partition.h"
#include "runtime/build/options.h"
#include "runtime/simulation/simulator.h"
#include "support/sort.h"

struct calce_trace {
    arena memory; /* holds the trace itself */
    program compiled;
    haystack input;
    simulator *run;
    bool started;
    uint64_t *sorted;
    size_t *states;
};

typedef struct request {
    const calce_automaton *machine;
    const char *text;
    size_t length;
    unsigned mode;
    calce_trace *result;
} request;

static void begin(workshop *shop, void *argument)
{
    request *job = argument;
    set_up_for(shop, job->machine);
    if (job->mode != 0 && job->mode != CALCE_ANCHORED)
        REFUSE(shop, CALCE_ERROR_ARGUMENT, "the mode of a trace is 0 or CALCE_ANCHORED");
    if (!job->text && job->length > 0)
        REFUSE(shop, CALCE_ERROR_ARGUMENT, "the text is NULL");

    const automaton *machine = without_failures(shop, bring_in(shop, job->machine));
    machine = with_accepts(shop, machine, ARENA_NEW(shop->memory, uint32_t, machine->state_count));
    set_pool *pool = ARENA_NEW(shop->kept, set_pool, 1);
    pool->memory = shop->kept;
    machine = copy_to_pool(pool, shop->memory, machine);

    calce_trace *trace = ARENA_NEW(shop->kept, calce_trace, 1);
    calce_options options = CALCE_OPTIONS_INIT;
    options.flags = shop->bytes ? CALCE_BYTES : 0;
    apply_options(&trace->compiled, options);
    partition_characters(&trace->compiled.symbols, shop->kept, shop->memory, machine);
    trace->input =
        (haystack){.text = (const uint8_t *)job->text, .length = job->length, .to = job->length};
    const engine_setting setting = {
        .compiled = &trace->compiled, .input = &trace->input, .memory = shop->kept};
    trace->run = simulator_new(setting, machine);
    trace->run->watch = NULL; /* its steps come after this job */
    trace->sorted = ARENA_RESERVE(shop->kept, uint64_t, machine->state_count);
    trace->states = ARENA_RESERVE(shop->kept, size_t, machine->state_count);
    simulator_start(trace->run, 0, 0, job->mode == CALCE_ANCHORED, NULL);
    trace->memory = *shop->kept;
    job->result = trace;
}

calce_trace *calce_trace_new(const calce_automaton *machine, const char *text, size_t length,
                             unsigned mode, calce_error *error)
{
    request job = {machine, text, length, mode, NULL};
    in_workshop(begin, &job, resources_of(machine), error);
    return job.result;
}

bool calce_trace_next(calce_trace *trace, calce_trace_step *step)
{
    simulator *run = trace->run;
    if (trace->started && run->position == trace->input.length)
        return false;
    if (trace->started)
        simulator_step(run);
    trace->started = true;
    for (size_t i = 0; i < run->thread_count; i++)
        trace->sorted[i] = run->threads[i].state;
    sort_words(trace->sorted, run->thread_count);
    for (size_t i = 0; i < run->thread_count; i++)
        trace->states[i] = (size_t)trace->sorted[i];
    *step = (calce_trace_step){run->position, trace->states, run->thread_count};
    return true;
}

void calce_trace_free(calce_trace *trace)
{
    if (trace)
        arena_release(&trace->memory);
}
