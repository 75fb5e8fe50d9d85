#include "runtime/groups/moves.h"

enum { CHAIN_BITS = 11 };

/* What follows a state's row. Then come its threads, and then its depths. */
typedef struct state_header {
    uint32_t next_in_chain;
    uint32_t after;
    uint32_t thread_count;
    uint32_t rank_count;
} state_header;

static void forget_states(move_cache *cache)
{
    cache->words.count = NO_RECORD + 1;
    cache->last_pattern = NO_PATTERN;
    memset(cache->chains, 0, sizeof *cache->chains << CHAIN_BITS);
}

move_cache move_cache_new(arena *memory, const program *compiled)
{
    const size_t state_count = compiled->nested.machine->state_count;
    move_cache cache = {
        .row_length = 2 * (size_t)start_column(&compiled->symbols, SIDE_COUNT),
        .chains = ARENA_RESERVE(memory, uint32_t, 1 << CHAIN_BITS),
        .ranking = ranker_new(memory, compiled),
        .links = ARENA_RESERVE(memory, thread_link, state_count),
        .linked = ARENA_RESERVE(memory, uint64_t, words_for(state_count)),
    };
    forget_states(&cache);
    return cache;
}

/* Appends a record, of zeros if `bytes` is NULL. */
static uint32_t add_record(move_cache *cache, const void *bytes, size_t size)
{
    arena *memory = cache->ranking.memory;
    const size_t index = cache->words.count;
    const size_t end = index + size / sizeof(uint32_t);
    if (end > UINT32_MAX)
        fail(memory->on_failure, CALCE_ERROR_MEMORY, CALCE_NONE, "out of memory");
    LIST_ENSURE(memory, cache->words, end);
    cache->words.count = end;
    if (bytes)
        memcpy(cache->words.items + index, bytes, size);
    else
        memset(cache->words.items + index, 0, size);
    return (uint32_t)index;
}

static state_header *header_of(const move_cache *cache, uint32_t state)
{
    return RECORD_AT(state_header, cache, state + cache->row_length);
}

size_t thread_count_of(const move_cache *cache, uint32_t state)
{
    return header_of(cache, state)->thread_count;
}

static frontier frontier_of(const move_cache *cache, uint32_t state)
{
    const state_header *header = header_of(cache, state);
    const ranked_thread *threads = (const ranked_thread *)(header + 1);
    return (frontier){header->after, header->thread_count, threads, header->rank_count,
                      (const uint32_t *)(threads + header->thread_count)};
}

static bool same_frontier(frontier a, frontier b)
{
    return a.after == b.after && a.thread_count == b.thread_count && a.rank_count == b.rank_count &&
           (a.thread_count == 0 ||
            memcmp(a.threads, b.threads, a.thread_count * sizeof *a.threads) == 0) &&
           memcmp(a.depths, b.depths, a.rank_count * sizeof *a.depths) == 0;
}

static uint32_t *chain_of(const move_cache *cache, frontier key)
{
    uint64_t hash = mix_bits(key.after + 1);
    for (size_t i = 0; i < key.thread_count; i++)
        hash = mix_bits((hash ^ hash >> 32) + load_word(&key.threads[i]));
    return &cache->chains[hash >> (WORD_BITS - CHAIN_BITS)];
}

static uint32_t state_of(move_cache *cache, frontier key)
{
    uint32_t *chain = chain_of(cache, key);
    for (uint32_t known = *chain; known != NO_RECORD;
         known = header_of(cache, known)->next_in_chain)
        if (same_frontier(frontier_of(cache, known), key))
            return known;
    const state_header header = {*chain, key.after, (uint32_t)key.thread_count,
                                 (uint32_t)key.rank_count};
    const uint32_t state = add_record(cache, NULL, cache->row_length * sizeof(uint32_t));
    add_record(cache, &header, sizeof header);
    add_record(cache, key.threads, key.thread_count * sizeof *key.threads);
    add_record(cache, key.depths, key.rank_count * sizeof *key.depths);
    return *chain = state;
}

uint32_t state_at_end(move_cache *cache, uint32_t pattern, side after)
{
    if (cache->last_pattern != pattern)
        memset(cache->last_states, 0, sizeof cache->last_states);
    cache->last_pattern = pattern;
    if (cache->last_states[after] == NO_RECORD) {
        const ranked_thread only = {cache->ranking.nested.machine->initial[pattern], 0};
        cache->last_states[after] = state_of(cache, (frontier){after, 1, &only, 1, &(uint32_t){0}});
    }
    return cache->last_states[after];
}

/* Ways that join share the rest of their notes. */
static thread_link link_from(move_cache *cache, state_id state)
{
    const ranker *ranking = &cache->ranking;
    const way *ways = ranking->ways;
    cache->unlinked.count = 0;
    for (; ways[state].via && !bits_contain(cache->linked, state); state = ways[state].next) {
        if (cache->unlinked.count == ranking->nested.machine->state_count)
            fail(ranking->memory->on_failure, CALCE_ERROR_FORMAT, CALCE_NONE,
                 "the saved pattern has a loop that no pattern makes");
        LIST_PUSH(ranking->memory, cache->unlinked, state);
    }
    thread_link link =
        ways[state].via ? cache->links[state] : (thread_link){ways[state].next, NO_RECORD};
    while (cache->unlinked.count > 0) {
        state = cache->unlinked.items[--cache->unlinked.count];
        if (ways[state].via->kind == EDGE_TAG) {
            const tag_note note = {ways[state].via->label,
                                   2U * ranking->nested.nestings[state].inner_groups,
                                   link.first_note};
            link.first_note = add_record(cache, &note, sizeof note);
        }
        cache->links[state] = link;
        bits_add(cache->linked, state);
    }
    return link;
}

backward_move build_move(move_cache *cache, uint32_t state, uint32_t column)
{
    ranker *ranking = &cache->ranking;
    toil(watch_of(ranking->memory->on_failure), 200 + 50 * thread_count_of(cache, state));
    const frontier next = rank_step(ranking, frontier_of(cache, state), column);
    backward_move move = {state_of(cache, next), NO_RECORD};
    move.links = add_record(cache, NULL, next.thread_count * sizeof(thread_link));
    memset(cache->linked, 0, words_for(ranking->nested.machine->state_count) * sizeof(uint64_t));
    bool uneventful = true;
    for (size_t i = 0; i < next.thread_count; i++) {
        const thread_link link = link_from(cache, ranking->sources.items[i]);
        RECORD_AT(thread_link, cache, move.links)[i] = link;
        uneventful = uneventful && link.thread == i && link.first_note == NO_RECORD;
    }
    if (uneventful) {
        cache->words.count = move.links;
        move.links = NO_RECORD;
    }
    return RECORD_AT(backward_move, cache, state)[column] = move;
}

uint32_t forget_other_states(move_cache *cache, uint32_t state)
{
    const frontier kept = frontier_of(cache, state);
    const size_t size = (size_t)(kept.depths + kept.rank_count - &cache->words.items[state]);
    uint32_t *chain = chain_of(cache, kept);
    forget_states(cache);
    *chain = (uint32_t)cache->words.count;
    cache->words.count += size;
    uint32_t *row = RECORD_AT(uint32_t, cache, *chain);
    memmove(row, &cache->words.items[state], size * sizeof *row);
    memset(row, 0, cache->row_length * sizeof *row);
    header_of(cache, *chain)->next_in_chain = NO_RECORD;
    return *chain;
}
