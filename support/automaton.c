#include "support/automaton.h"

#include "support/bits.h"
#include "support/limits.h"

/* Samples the ranges, so that a class of hundreds costs no more than a letter. */
static size_t hash_set(charset set)
{
    uint64_t hash = set.count;
    for (size_t i = 0; i < set.count; i += 1 + set.count / 8)
        hash = mix_bits(hash ^ ((uint64_t)set.ranges[i].first << 24 ^ set.ranges[i].last));
    return (size_t)(hash >> 32);
}

/* The slot that holds the set, or the free one where it belongs. */
static uint32_t *find_slot(const set_pool *pool, charset set)
{
    for (size_t probe = hash_set(set);; probe++) {
        uint32_t *slot = &pool->slots[probe & (pool->slot_count - 1)];
        if (*slot == 0 || charset_equal(pool->sets.items[*slot - 1], set))
            return slot;
    }
}

uint32_t set_pool_add(set_pool *pool, charset set)
{
    if (2 * pool->sets.count >= pool->slot_count) {
        pool->slot_count = max_size(64, 4 * pool->slot_count);
        pool->slots = ARENA_NEW(pool->memory, uint32_t, pool->slot_count);
        for (uint32_t i = 0; i < pool->sets.count; i++)
            *find_slot(pool, pool->sets.items[i]) = i + 1;
    }
    uint32_t *slot = find_slot(pool, set);
    if (*slot == 0) {
        set.ranges = arena_copy(pool->memory, set.ranges, set.count, sizeof *set.ranges);
        LIST_PUSH(pool->memory, pool->sets, set);
        *slot = (uint32_t)pool->sets.count;
    }
    return *slot - 1;
}

uint32_t set_pool_add_budget(set_pool *pool, const edit_budget *budget)
{
    uint32_t index = 0;
    while (index < pool->budgets.count &&
           memcmp(&pool->budgets.items[index], budget, sizeof *budget) != 0)
        index++;
    if (index == LIMIT_BUDGETS)
        fail(pool->memory->on_failure, CALCE_ERROR_LIMIT, CALCE_NONE,
             "the patterns are past the limit of %d different budgets", LIMIT_BUDGETS);
    if (index == pool->budgets.count)
        LIST_PUSH(pool->memory, pool->budgets, *budget);
    return BUDGET_TAG + 1 + index;
}

const automaton *automaton_finish(const automaton_builder *builder, arena *memory)
{
    /* A counting sort by source. */
    const size_t state_count = builder->accepts.count;
    uint32_t *first_edge = ARENA_NEW(memory, uint32_t, state_count + 1);
    for (size_t i = 0; i < builder->edges.count; i++)
        first_edge[builder->edges.items[i].source]++;
    for (size_t state = 0; state < state_count; state++)
        first_edge[state + 1] += first_edge[state];
    edge *edges = ARENA_RESERVE(memory, edge, builder->edges.count);
    for (size_t i = builder->edges.count; i-- > 0;)
        edges[--first_edge[builder->edges.items[i].source]] = builder->edges.items[i].edge;

    automaton *machine = ARENA_RESERVE(memory, automaton, 1);
    *machine = (automaton){
        .state_count = (uint32_t)state_count,
        .initial_count = (uint32_t)builder->initial.count,
        .initial =
            arena_copy(memory, builder->initial.items, builder->initial.count, sizeof(state_id)),
        .accepts = arena_copy(memory, builder->accepts.items, state_count, sizeof(uint32_t)),
        .first_edge = first_edge,
        .edges = edges,
        .pool = builder->pool,
    };
    return machine;
}
