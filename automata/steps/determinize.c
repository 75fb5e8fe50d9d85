/* The subset construction (Rabin and Scott, 1959), on subsets closed under ε.
 *
 * A subset is named by the words of its bit vector that are not zero, each after its index. That is
 * short for dense subsets and for sparse ones, and needs no sorting of states. */
#include "automata/core/buckets.h"
#include "automata/steps/steps.h"
#include "support/bits.h"
#include "support/sort.h"

enum { BLOCK_BITS = 32 };

typedef struct subsets {
    const automaton *machine;
    draft result;
    buckets *successors;
    /* Bit vectors of the states with a reason to be looked at. */
    uint32_t *with_epsilon;
    uint32_t *with_reading;
    uint32_t *final;
    /* The subset being gathered. */
    uint32_t *members;
    uint64_t *blocks_in_use;
    size_t block_count;
    state_id *unclosed;
    size_t unclosed_count;
    uint32_t *name;
} subsets;

static uint32_t bit_of(state_id state)
{
    return (uint32_t)1 << (state % BLOCK_BITS);
}

static ALWAYS_INLINE void gather(subsets *work, state_id state)
{
    const uint32_t block = state / BLOCK_BITS;
    const uint32_t before = work->members[block];
    if (before == 0)
        work->blocks_in_use[work->block_count++] = block;
    work->members[block] = before | bit_of(state);
    if (work->with_epsilon[block] & ~before & bit_of(state))
        work->unclosed[work->unclosed_count++] = state;
}

/* Closes the gathered subset, and starts the next. */
static state_id state_of_gathered(subsets *work)
{
    while (work->unclosed_count > 0) {
        const state_id state = work->unclosed[--work->unclosed_count];
        FOR_EACH_EDGE (out, work->machine, state)
            if (out->kind == EDGE_EPSILON)
                gather(work, out->target);
    }
    sort_words(work->blocks_in_use, work->block_count);
    size_t length = 0;
    for (size_t i = 0; i < work->block_count; i++) {
        const uint32_t block = (uint32_t)work->blocks_in_use[i];
        work->name[length++] = block;
        work->name[length++] = work->members[block];
        work->members[block] = 0;
    }
    work->block_count = 0;
    return draft_named(&work->result, (tuple){work->name, length});
}

static void expand(subsets *work, state_id subset)
{
    const automaton *machine = work->machine;
    buckets *successors = work->successors;
    const tuple name = tuple_at(&work->result.names, subset);
    for (const uint32_t *pair = name.items; pair < name.items + name.count; pair += 2) {
        const state_id base = pair[0] * BLOCK_BITS;
        uint32_t *accepts = &work->result.builder.accepts.items[subset];
        FOR_EACH_BIT (bit, pair[1] & work->final[pair[0]])
            *accepts = machine->accepts[base + bit] | (*accepts == NO_PATTERN ? 0 : *accepts);
        FOR_EACH_BIT (bit, pair[1] & work->with_reading[pair[0]])
            FOR_EACH_EDGE (out, machine, base + (state_id)bit)
                if (out->kind == EDGE_SET)
                    buckets_add(successors, out->label, out->target);
    }
    buckets_sort(successors);
    for (size_t i = 0; i < successors->filled.count; i++) {
        FOR_EACH_IN_BUCKET (cell, successors, successors->filled.items[i])
            gather(work, cell->state);
        note_move(successors, successors->filled.items[i], state_of_gathered(work));
    }
    buckets_clear(successors);
    add_moves(successors, &work->result, subset);
}

const automaton *subset_automaton(workshop *shop, const automaton *machine)
{
    const size_t blocks = divide_up(machine->state_count, BLOCK_BITS);
    subsets work = {
        .machine = machine,
        .result = draft_new(shop),
        .successors = buckets_new(shop, machine),
        .with_epsilon = ARENA_NEW(shop->memory, uint32_t, blocks),
        .with_reading = ARENA_NEW(shop->memory, uint32_t, blocks),
        .final = ARENA_NEW(shop->memory, uint32_t, blocks),
        .members = ARENA_NEW(shop->memory, uint32_t, blocks),
        .blocks_in_use = ARENA_RESERVE(shop->memory, uint64_t, blocks),
        .unclosed = ARENA_RESERVE(shop->memory, state_id, machine->state_count),
        .name = ARENA_RESERVE(shop->memory, uint32_t, 2 * blocks),
    };
    for (state_id state = 0; state < machine->state_count; state++) {
        const uint32_t block = state / BLOCK_BITS;
        work.final[block] |= is_final(machine, state) ? bit_of(state) : 0;
        FOR_EACH_EDGE (out, machine, state)
            (out->kind == EDGE_SET ? work.with_reading : work.with_epsilon)[block] |= bit_of(state);
    }
    for (uint32_t i = 0; i < machine->initial_count; i++)
        gather(&work, machine->initial[i]);
    draft_initial(&work.result, state_of_gathered(&work));
    for (state_id subset = 0; subset < draft_size(&work.result); subset++)
        expand(&work, subset);
    return draft_finish(&work.result);
}

const automaton *determinize(workshop *shop, const automaton *machine)
{
    return subset_automaton(shop, trim(shop, machine));
}
