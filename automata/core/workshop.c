#include "automata/core/workshop.h"

#include "support/utf8.h"

#include <calce/automaton.h>
#include <stdlib.h>
#include <string.h>

enum {
    EDGES_FOR_EACH_STATE = 10,
    WORDS_FOR_EACH_STATE = 64,
    /* A low state limit still leaves room for dense automata. */
    LEAST_ALLOWANCE = 100000
};

typedef struct call {
    workshop_job *job;
    void *argument;
    const calce_resources *resources;
    failure on_failure;
    arena memory;
    arena kept;
} call;

static void run(void *argument)
{
    call *task = argument;
    adopt_resources(&task->on_failure, task->resources);
    workshop shop = workshop_in(&task->memory);
    shop.kept = &task->kept;
    task->job(&shop, task->argument);
}

calce_status in_workshop(workshop_job *job, void *argument, const calce_resources *resources,
                         calce_error *error)
{
    call task = {.job = job, .argument = argument, .resources = resources};
    task.memory.on_failure = &task.on_failure;
    task.kept.on_failure = &task.on_failure;
    if (!attempt(&task.on_failure, run, &task))
        arena_release(&task.kept);
    arena_release(&task.memory);
    if (error)
        *error = task.on_failure.error;
    return task.on_failure.error.code;
}

workshop workshop_in(arena *memory)
{
    set_pool *pool = ARENA_NEW(memory, set_pool, 1);
    pool->memory = memory;
    return (workshop){.memory = memory, .pool = pool, .max_states = CALCE_DEFAULT_MAX_STATES};
}

bool try_in(const workshop *shop, void (*part)(void *), void *argument, calce_error *error)
{
    failure *on_failure = shop->memory->on_failure;
    const calce_error before = on_failure->error;
    const bool succeeded = attempt(on_failure, part, argument);
    *error = on_failure->error;
    on_failure->error = before;
    if (error->code == CALCE_ERROR_MEMORY || error->code == CALCE_ERROR_CANCELLED)
        REFUSE(shop, error->code, "%s", error->message);
    return succeeded;
}

charset all_characters(bool bytes)
{
    static const char_range all_bytes[] = {{0, LAST_BYTE}};
    static const char_range scalars[] = {{0, FIRST_SURROGATE - 1},
                                         {LAST_SURROGATE + 1, LAST_CODE_POINT}};
    return bytes ? (charset){all_bytes, COUNT_OF(all_bytes)}
                 : (charset){scalars, COUNT_OF(scalars)};
}

uint32_t label_of(workshop *shop, charset set)
{
    return set.count == 0 ? NO_SET : set_pool_add(shop->pool, set);
}

static size_t allowance(const workshop *shop, size_t for_each_state)
{
    const size_t states = max_size(shop->max_states, LEAST_ALLOWANCE);
    return min_size(states, INT32_MAX / for_each_state) * for_each_state;
}

size_t edge_limit(const workshop *shop)
{
    return allowance(shop, EDGES_FOR_EACH_STATE);
}

void check_states(const workshop *shop, size_t count)
{
    if (count > shop->max_states)
        REFUSE(shop, CALCE_ERROR_STATES,
               "the automaton has more states than the state limit of %zu", shop->max_states);
}

void refuse_edges(const workshop *shop)
{
    REFUSE(shop, CALCE_ERROR_STATES,
           "the automaton has more than the %zu edges that the state limit of %zu allows",
           edge_limit(shop), shop->max_states);
}

void check_edges(const workshop *shop, size_t count)
{
    if (count > edge_limit(shop))
        refuse_edges(shop);
}

void spend(workshop *shop, size_t words)
{
    toil(watch_of(shop->memory->on_failure), 10 * words);
    shop->words_spent += words;
    if (shop->words_spent > allowance(shop, WORDS_FOR_EACH_STATE))
        REFUSE(shop, CALCE_ERROR_STATES,
               "the work needs more memory than the state limit of %zu allows", shop->max_states);
}

char *give_text(const workshop *shop, const char *text, size_t length)
{
    char *copy = malloc(length + 1);
    if (!copy)
        REFUSE(shop, CALCE_ERROR_MEMORY, "out of memory");
    if (length > 0)
        memcpy(copy, text, length);
    copy[length] = '\0';
    return copy;
}
