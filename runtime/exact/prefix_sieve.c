#include "runtime/exact/prefix_sieve.h"

enum {
    WITHOUT_CASE_BIT = 0xDF,
    MOST_FREE_BITS = 4, /* of a prefix, each of whose spellings is entered */
    BITS_FOR_EACH_NEEDLE = 256,
    MOST_BITS = 1 << 23,
    TIER_COUNT = 5
};

/* Each needle enters with the longest of these prefixes that it has, so that one short needle does
 * not blunt the sieve for the others. */
static const size_t tier_lengths[TIER_COUNT] = {8, 4, 3, 2, 1};

struct prefix_sieve {
    uint64_t tier_masks[TIER_COUNT]; /* of the tiers in use */
    size_t tier_count;
    uint64_t *bits;
    size_t index_mask;
};

static uint64_t tier_mask(size_t tier)
{
    uint8_t bytes[sizeof(uint64_t)] = {0};
    memset(bytes, WITHOUT_CASE_BIT, tier_lengths[tier]);
    return load_word(bytes);
}

static ALWAYS_INLINE size_t first_index(const prefix_sieve *sieve, uint64_t key)
{
    return (size_t)(mix_bits(key) / (UINT64_MAX / MOST_BITS + 1)) & sieve->index_mask;
}

static ALWAYS_INLINE size_t second_index(const prefix_sieve *sieve, uint64_t key)
{
    return first_index(sieve, mix_bits(key) >> 24);
}

/* Returns the needle's tier. */
static size_t enter(prefix_sieve *sieve, const needle *entered)
{
    const uint64_t known = load_word(entered->mask);
    size_t tier = 0;
    while (tier + 1 < TIER_COUNT && count_bits(tier_mask(tier) & ~known) > MOST_FREE_BITS)
        tier++;
    const uint64_t free_bits = tier_mask(tier) & ~known;
    uint64_t spelling = 0;
    do {
        const uint64_t key = (load_word(entered->value) & tier_mask(tier)) | spelling;
        bits_add(sieve->bits, first_index(sieve, key));
        bits_add(sieve->bits, second_index(sieve, key));
        spelling = (spelling - free_bits) & free_bits;
    } while (spelling != 0);
    return tier;
}

const prefix_sieve *prefix_sieve_new(arena *memory, const required_needles *literals)
{
    size_t bit_count = WORD_BITS;
    while (bit_count < MOST_BITS && bit_count / BITS_FOR_EACH_NEEDLE < literals->count)
        bit_count *= 2;
    prefix_sieve *sieve = ARENA_NEW(memory, prefix_sieve, 1);
    sieve->bits = ARENA_NEW(memory, uint64_t, words_for(bit_count));
    sieve->index_mask = bit_count - 1;
    uint64_t tiers = 0;
    for (size_t i = 0; i < literals->count; i++)
        tiers |= bit_in_word(enter(sieve, &literals->needles[i]));
    FOR_EACH_BIT (tier, tiers)
        sieve->tier_masks[sieve->tier_count++] = tier_mask(tier);
    return sieve;
}

static ALWAYS_INLINE bool may_start(const prefix_sieve *sieve, size_t tier_count, uint64_t bytes)
{
    for (size_t tier = 0; tier < tier_count; tier++) {
        const uint64_t key = bytes & sieve->tier_masks[tier];
        if (UNLIKELY(bits_contain(sieve->bits, first_index(sieve, key))) &&
            bits_contain(sieve->bits, second_index(sieve, key)))
            return true;
    }
    return false;
}

static ALWAYS_INLINE size_t skip(const prefix_sieve *sieve, size_t tier_count, const uint8_t *text,
                                 size_t at, size_t end)
{
    for (; at + sizeof(uint64_t) <= end; at++)
        if (may_start(sieve, tier_count, load_word(text + at)))
            return at;
    for (; at < end; at++) {
        uint8_t last_bytes[sizeof(uint64_t)] = {0};
        memcpy(last_bytes, text + at, end - at);
        if (may_start(sieve, tier_count, load_word(last_bytes)))
            break;
    }
    return at;
}

size_t prefix_sieve_skip(const prefix_sieve *sieve, const uint8_t *text, size_t at, size_t end)
{
    return sieve->tier_count == 1 ? skip(sieve, 1, text, at, end)
                                  : skip(sieve, sieve->tier_count, text, at, end);
}
