/* What one public call works with: its memory, its sets, Σ and the state limit. */
#ifndef CALCE_AUTOMATA_CORE_WORKSHOP_H
#define CALCE_AUTOMATA_CORE_WORKSHOP_H

#include "support/automaton.h"

/* The label of the empty set, which no edge has. */
#define NO_SET UINT32_MAX

typedef struct workshop {
    arena *memory; /* released when the call ends */
    arena *kept;   /* for the result, which takes the arena over */
    set_pool *pool;
    charset sigma; /* holds every set of the pool */
    bool bytes;
    size_t max_states;
    size_t words_spent;
    struct set_cache *combinations;
} workshop;

typedef void workshop_job(workshop *shop, void *argument);

/* Runs the job, and fills `error` unless it is NULL. A job that fails keeps nothing. */
calce_status in_workshop(workshop_job *job, void *argument, const calce_resources *resources,
                         calce_error *error);

workshop workshop_in(arena *memory);

/* Runs a part of a job whose failure, unless for memory or by request, need not end the job. */
bool try_in(const workshop *shop, void (*part)(void *), void *argument, calce_error *error);

#define REFUSE(shop, code, ...) fail((shop)->memory->on_failure, code, CALCE_NONE, __VA_ARGS__)

/* Every character, or every byte. */
charset all_characters(bool bytes);

uint32_t label_of(workshop *shop, charset set);

static inline charset set_of(const workshop *shop, uint32_t label)
{
    return shop->pool->sets.items[label];
}

size_t edge_limit(const workshop *shop);

/* These fail past the limit. `spend` counts the 32-bit words of tables that can outgrow the
 * automata themselves. */
void check_states(const workshop *shop, size_t count);
void check_edges(const workshop *shop, size_t count);
_Noreturn void refuse_edges(const workshop *shop);
void spend(workshop *shop, size_t words);

/* A terminated copy for the caller to free. */
char *give_text(const workshop *shop, const char *text, size_t length);

#endif
