#include "automata/core/draft.h"

#include "support/bits.h"
#include "support/sort.h"

enum { RANK_OF_EPSILON, RANK_OF_ASSERTIONS, RANK_OF_SETS = RANK_OF_ASSERTIONS + ASSERTION_COUNT };
#define RANK_OF_FAILURE UINT32_MAX

bool has_edge_of_kind(const automaton *machine, edge_kind kind)
{
    for (size_t i = 0; i < edge_count(machine); i++)
        if (machine->edges[i].kind == kind)
            return true;
    return false;
}

draft draft_new(workshop *shop)
{
    return (draft){shop, {.scratch = shop->memory, .pool = shop->pool}, {.shop = shop}};
}

state_id draft_state(draft *work, bool final)
{
    check_states(work->shop, (size_t)draft_size(work) + 1);
    return add_state(&work->builder, final ? 0 : NO_PATTERN);
}

state_id draft_named(draft *work, tuple name)
{
    const state_id state = tuple_add(&work->names, name);
    return state < draft_size(work) ? state : draft_state(work, false);
}

void draft_edge(draft *work, state_id source, edge added)
{
    if (added.label == NO_SET)
        return;
    if (work->builder.edges.count >= work->shop->max_states)
        check_edges(work->shop, work->builder.edges.count + 1);
    add_edge(&work->builder, source, added);
}

state_id draft_include(draft *work, const automaton *machine)
{
    const state_id base = draft_size(work);
    for (state_id state = 0; state < machine->state_count; state++) {
        draft_state(work, is_final(machine, state));
        FOR_EACH_EDGE (out, machine, state)
            draft_edge(work, base + state, redirected(out, base + out->target));
    }
    return base;
}

state_id draft_include_whole(draft *work, const automaton *machine)
{
    const state_id base = draft_include(work, machine);
    for (uint32_t i = 0; i < machine->initial_count; i++)
        draft_initial(work, base + machine->initial[i]);
    return base;
}

/* The order of edges: a rank for each label, above the target in a key. */
typedef struct ranking {
    uint64_t *sets; /* their labels, in order */
    uint32_t *rank_of_set;
} ranking;

static uint32_t fingerprint(charset set)
{
    uint64_t hash = 0;
    for (size_t i = 0; i < set.count; i++)
        hash = mix_bits(hash ^ PAIR_KEY(set.ranges[i].first, set.ranges[i].last));
    return key_high(hash);
}

/* Sets with one first character go by their fingerprints, which are the same in any pool. */
static ranking rank_sets(const workshop *shop)
{
    const size_t count = shop->pool->sets.count;
    uint64_t *prints = ARENA_RESERVE(shop->memory, uint64_t, count);
    for (uint32_t label = 0; label < count; label++)
        prints[label] = PAIR_KEY(fingerprint(set_of(shop, label)), label);
    sort_words(prints, count);
    const ranking order = {ARENA_RESERVE(shop->memory, uint64_t, count),
                           ARENA_RESERVE(shop->memory, uint32_t, count)};
    for (uint32_t i = 0; i < count; i++)
        order.sets[i] = PAIR_KEY(set_of(shop, (uint32_t)prints[i]).ranges[0].first, i);
    sort_words(order.sets, count);
    for (uint32_t i = 0; i < count; i++) {
        order.sets[i] = (uint32_t)prints[(uint32_t)order.sets[i]];
        order.rank_of_set[order.sets[i]] = RANK_OF_SETS + i;
    }
    return order;
}

static uint64_t key_of(ranking order, const edge *out)
{
    const uint32_t rank = out->kind == EDGE_SET         ? order.rank_of_set[out->label]
                          : out->kind == EDGE_ASSERTION ? RANK_OF_ASSERTIONS + out->label
                          : is_failure(out)             ? RANK_OF_FAILURE
                                                        : RANK_OF_EPSILON;
    return PAIR_KEY(rank, out->target);
}

static edge edge_of(ranking order, uint64_t key)
{
    const uint32_t rank = key_high(key);
    if (rank == RANK_OF_EPSILON || rank == RANK_OF_FAILURE)
        return (edge){EDGE_EPSILON, rank == RANK_OF_FAILURE ? FAILURE_LABEL : 0, (state_id)key};
    if (rank < RANK_OF_SETS)
        return (edge){EDGE_ASSERTION, rank - RANK_OF_ASSERTIONS, (state_id)key};
    return (edge){EDGE_SET, (uint32_t)order.sets[rank - RANK_OF_SETS], (state_id)key};
}

const automaton *draft_finish(draft *work)
{
    arena *memory = work->shop->memory;
    const automaton *loose = automaton_finish(&work->builder, memory);
    const ranking order = rank_sets(work->shop);
    uint32_t *first_edge = ARENA_RESERVE(memory, uint32_t, (size_t)loose->state_count + 1);
    edge *edges = ARENA_RESERVE(memory, edge, edge_count(loose));
    LIST(uint64_t) keys = {0};
    first_edge[0] = 0;
    for (state_id state = 0; state < loose->state_count; state++) {
        keys.count = 0;
        FOR_EACH_EDGE (out, loose, state)
            LIST_PUSH(memory, keys, key_of(order, out));
        sort_words(keys.items, keys.count);
        uint32_t end = first_edge[state];
        for (size_t i = 0; i < keys.count; i++)
            if (i == 0 || keys.items[i] != keys.items[i - 1])
                edges[end++] = edge_of(order, keys.items[i]);
        first_edge[state + 1] = end;
    }
    automaton *machine = arena_copy(memory, loose, 1, sizeof *loose);
    machine->first_edge = first_edge;
    machine->edges = edges;
    return machine;
}

const automaton *copy_to_pool(set_pool *pool, arena *scratch, const automaton *machine)
{
    arena *memory = pool->memory;
    uint32_t *labels = ARENA_RESERVE(scratch, uint32_t, machine->pool->sets.count);
    memset(labels, 0xFF, machine->pool->sets.count * sizeof *labels);
    edge *edges = arena_copy(memory, machine->edges, edge_count(machine), sizeof *edges);
    for (edge *out = edges; out < edges + edge_count(machine); out++) {
        if (out->kind != EDGE_SET)
            continue;
        if (labels[out->label] == NO_SET)
            labels[out->label] = set_pool_add(pool, machine->pool->sets.items[out->label]);
        out->label = labels[out->label];
    }
    const size_t count = machine->state_count;
    automaton *copy = arena_copy(memory, machine, 1, sizeof *machine);
    copy->initial = arena_copy(memory, machine->initial, machine->initial_count, sizeof(state_id));
    copy->accepts = arena_copy(memory, machine->accepts, count, sizeof(uint32_t));
    copy->first_edge = arena_copy(memory, machine->first_edge, count + 1, sizeof(uint32_t));
    copy->edges = edges;
    copy->pool = pool;
    return copy;
}
