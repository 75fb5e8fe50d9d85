#include "runtime/groups/ranking.h"

typedef struct rank_node {
    uint32_t depth;
    uint32_t parent;
    uint32_t growth; /* the chain of new nodes below it */
    uint32_t new_rank;
    bool needed;
} rank_node;

ranker ranker_new(arena *memory, const program *compiled)
{
    const size_t state_count = compiled->nested.machine->state_count;
    return (ranker){
        .memory = memory,
        .symbols = &compiled->symbols,
        .nested = compiled->nested,
        .ways = ARENA_RESERVE(memory, way, state_count),
        .reached = ARENA_RESERVE(memory, uint64_t, words_for(state_count)),
        .pending = ARENA_NEW(memory, uint64_t, words_for(state_count)),
    };
}

/* In postorder a parent is the first later node that is less deep. The root comes last. */
static void unfold_trie(ranker *work, frontier from)
{
    LIST_ENSURE(work->memory, work->nodes, from.rank_count);
    work->nodes.count = from.rank_count;
    rank_node *nodes = work->nodes.items;
    uint32_t rank = (uint32_t)from.rank_count - 1;
    nodes[rank] = (rank_node){.parent = rank, .needed = true};
    while (rank-- > 0) {
        uint32_t parent = rank + 1;
        while (nodes[parent].depth >= from.depths[rank])
            parent = nodes[parent].parent;
        nodes[rank] = (rank_node){.depth = from.depths[rank], .parent = parent};
    }
}

/* Returns whether the state's rank has changed. */
static bool offer_way(ranker *work, state_id state, way offered)
{
    way *known = &work->ways[state];
    const bool better = !bits_contain(work->reached, state) || offered.rank < known->rank;
    if (better || (offered.rank == known->rank && offered.next < known->next))
        *known = offered;
    if (better) {
        bits_add(work->reached, state);
        bits_add(work->pending, state);
    }
    return better;
}

/* Returns the lowest state whose rank has changed, or the state itself. */
static state_id spread_rank(ranker *work, state_id state, context_set context)
{
    const uint32_t rank = work->ways[state].rank;
    const rank_node *held = &work->nodes.items[rank];
    state_id lowest = state;
    FOR_EACH_EDGE (in, work->nested.machine, state) {
        if (in->kind == EDGE_SET ||
            (in->kind == EDGE_ASSERTION && !(work->symbols->contexts[in->label] & context)))
            continue;
        const bool outside = work->nested.nestings[in->target].depth < held->depth;
        if (offer_way(work, in->target, (way){outside ? held->parent : rank, state, in}))
            lowest = in->target < lowest ? in->target : lowest;
    }
    return lowest;
}

/* From the lowest state up, so that a state is settled again only for each loop around it. */
static void follow_free_edges(ranker *work, frontier from, context_set context)
{
    const size_t word_count = words_for(work->nested.machine->state_count);
    memset(work->reached, 0, word_count * sizeof *work->reached);
    for (uint32_t i = 0; i < from.thread_count; i++)
        offer_way(work, from.threads[i].state, (way){from.threads[i].rank, i, NULL});
    for (size_t word = 0; word < word_count;) {
        if (work->pending[word] == 0) {
            word++;
            continue;
        }
        const state_id state = (state_id)(word * WORD_BITS + lowest_bit(work->pending[word]));
        work->pending[word] &= work->pending[word] - 1;
        word = spread_rank(work, state, context) / WORD_BITS;
    }
}

static void add_thread(ranker *work, state_id state, state_id source)
{
    const uint32_t rank = work->ways[source].rank;
    rank_node *held = &work->nodes.items[rank];
    held->needed = true;
    held->growth =
        (uint32_t)max_size(held->growth, work->nested.nestings[state].depth - held->depth);
    LIST_PUSH(work->memory, work->threads, (ranked_thread){state, rank});
    LIST_PUSH(work->memory, work->sources, source);
}

static void read_column(ranker *work, state_id state, uint32_t column)
{
    const automaton *machine = work->nested.machine;
    if (column >= work->symbols->count) {
        if (machine->accepts[state] != NO_PATTERN)
            add_thread(work, state, state);
        return;
    }
    FOR_EACH_EDGE (in, machine, state)
        if (in->kind == EDGE_SET && symbol_set_contains(&work->symbols->sets[in->label], column))
            add_thread(work, in->target, state);
}

/* Adds the nodes for what ends here, and drops those that no thread needs. */
static void renumber_ranks(ranker *work)
{
    rank_node *nodes = work->nodes.items;
    work->depths.count = 0;
    for (rank_node *old = nodes; old < nodes + work->nodes.count; old++) {
        if (!old->needed)
            continue;
        nodes[old->parent].needed = true;
        for (uint32_t below = old->growth + 1; below-- > 0;)
            LIST_PUSH(work->memory, work->depths, old->depth + below);
        old->new_rank = (uint32_t)work->depths.count - 1;
    }
    for (size_t i = 0; i < work->threads.count; i++) {
        ranked_thread *moved = &work->threads.items[i];
        const rank_node *old = &nodes[moved->rank];
        moved->rank = old->new_rank - (work->nested.nestings[moved->state].depth - old->depth);
    }
}

frontier rank_step(ranker *work, frontier from, uint32_t column)
{
    const alphabet *symbols = work->symbols;
    const side before = column < symbols->count ? symbols->sides[column] : column - symbols->count;
    unfold_trie(work, from);
    follow_free_edges(work, from, context_between(before, from.after));
    work->threads.count = work->sources.count = 0;
    for (size_t word = 0; word < words_for(work->nested.machine->state_count); word++)
        FOR_EACH_BIT (bit, work->reached[word])
            read_column(work, (state_id)(word * WORD_BITS + bit), column);
    renumber_ranks(work);
    return (frontier){before, work->threads.count, work->threads.items, work->depths.count,
                      work->depths.items};
}
