#include "runtime/dfa/cache.h"

#include "support/bits.h"

/* In words. A short search should not pay for touching megabytes. */
enum { FIRST_CAPACITY = 4 << 10, GROWTH = 16, BUDGET = 1 << 20, WORDS_FOR_EACH_CHAIN = 32 };

#define END_OF_CHAIN UINT32_MAX

static void allocate(state_cache *cache, size_t capacity)
{
    size_t chain_count = 1;
    while (chain_count < capacity / WORDS_FOR_EACH_CHAIN)
        chain_count *= 2;
    cache->words = ARENA_RESERVE(cache->memory, uint32_t, capacity + chain_count);
    cache->capacity = capacity;
    cache->chains = cache->words + capacity;
    cache->chain_count = chain_count;
}

static void forget_states(state_cache *cache)
{
    cache->used = 0;
    cache->state_count = 0;
    memset(cache->chains, 0xFF, cache->chain_count * sizeof *cache->chains);
}

state_cache state_cache_new(arena *memory, size_t row_length, size_t min_capacity)
{
    state_cache cache = {.memory = memory, .row_length = row_length};
    allocate(&cache, min_capacity + FIRST_CAPACITY);
    forget_states(&cache);
    return cache;
}

static size_t next_capacity(const state_cache *cache)
{
    return min_size(min_size(cache->capacity * GROWTH, BUDGET),
                    arena_spare(cache->memory) / sizeof *cache->words);
}

static void grow(void *argument)
{
    allocate(argument, next_capacity(argument));
}

bool state_cache_clear(state_cache *cache)
{
    /* Without the memory to grow, the search just goes on in what it has. */
    failure *on_failure = cache->memory->on_failure;
    const bool may_grow = next_capacity(cache) >= cache->capacity + cache->capacity / 2;
    const calce_status status =
        may_grow ? status_of_attempt(on_failure, grow, cache) : CALCE_NO_MATCH;
    if (status == CALCE_ERROR_CANCELLED)
        fail(on_failure, status, CALCE_NONE, "cancelled");
    forget_states(cache);
    return status == CALCE_OK;
}

static size_t hash(const state_key *key)
{
    uint64_t sum =
        mix_bits((uint64_t)key->leader_count << 8 | (uint64_t)key->side << 1 | key->searching);
    for (size_t i = 0; i < key->thread_count + key->match_count; i++)
        sum = mix_bits((sum << 5 | sum >> 59) + key->items[i]);
    return (size_t)(sum >> 32);
}

uint32_t state_cache_intern(state_cache *cache, const state_key *key)
{
    const size_t item_count = key->thread_count + key->match_count;
    uint32_t *chain = &cache->chains[hash(key) & (cache->chain_count - 1)];
    for (uint32_t state = *chain; state != END_OF_CHAIN;
         state = cache->words[state + cache->row_length]) {
        const state_key *other = key_of(cache, state);
        if (memcmp(other, key, sizeof *key) == 0 &&
            memcmp(other->items, key->items, item_count * sizeof *key->items) == 0)
            return state;
    }
    uint32_t *row = cache->words + cache->used;
    memset(row, 0xFF, cache->row_length * sizeof *row);
    row[cache->row_length] = *chain;
    memcpy(row + cache->row_length + 1, key, key_words(item_count) * sizeof *row);
    *chain = (uint32_t)cache->used;
    cache->used += state_words(cache, item_count);
    cache->state_count++;
    return *chain;
}
