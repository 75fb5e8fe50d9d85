#include "automata/core/tuples.h"

#include "support/bits.h"

enum { FIRST_SLOT_COUNT = 32, WORDS_OF_OVERHEAD = 8 };

bool tuple_equal(tuple a, tuple b)
{
    return a.count == b.count &&
           (a.count == 0 || memcmp(a.items, b.items, a.count * sizeof *a.items) == 0);
}

static uint32_t hash_of(tuple hashed)
{
    uint64_t hash = hashed.count;
    for (size_t i = 0; i < hashed.count; i++)
        hash = mix_bits(hash ^ hash >> 32 ^ hashed.items[i]);
    return key_high(mix_bits(hash ^ hash >> 32));
}

/* The slot that holds the tuple, or the free one where it belongs. */
static uint64_t *find_slot(const tuple_table *table, tuple sought, uint32_t hash)
{
    for (size_t probe = hash;; probe++) {
        uint64_t *slot = &table->slots[probe & (table->slot_count - 1)];
        if (*slot == 0 ||
            (key_high(*slot) == hash && tuple_equal(tuple_at(table, (uint32_t)*slot - 1), sought)))
            return slot;
    }
}

static void grow(tuple_table *table)
{
    const size_t count = max_size(FIRST_SLOT_COUNT, 2 * table->slot_count);
    uint64_t *slots = ARENA_NEW(table->shop->memory, uint64_t, count);
    for (size_t i = 0; i < table->slot_count; i++) {
        if (table->slots[i] == 0)
            continue;
        size_t probe = key_high(table->slots[i]);
        while (slots[probe & (count - 1)] != 0)
            probe++;
        slots[probe & (count - 1)] = table->slots[i];
    }
    table->slots = slots;
    table->slot_count = count;
}

uint32_t tuple_add(tuple_table *table, tuple added)
{
    if (3 * table->stored.count >= 2 * table->slot_count)
        grow(table);
    const uint32_t hash = hash_of(added);
    uint64_t *slot = find_slot(table, added, hash);
    if (*slot == 0) {
        spend(table->shop, added.count + WORDS_OF_OVERHEAD);
        uint32_t *stored = ARENA_RESERVE(table->shop->memory, uint32_t, added.count + 1);
        stored[0] = (uint32_t)added.count;
        for (size_t i = 0; i < added.count; i++)
            stored[i + 1] = added.items[i];
        LIST_PUSH(table->shop->memory, table->stored, stored);
        *slot = PAIR_KEY(hash, table->stored.count);
    }
    return (uint32_t)*slot - 1;
}

uint32_t tuple_find(const tuple_table *table, tuple sought)
{
    if (table->slot_count == 0)
        return NO_TUPLE;
    const uint64_t slot = *find_slot(table, sought, hash_of(sought));
    return slot == 0 ? NO_TUPLE : (uint32_t)slot - 1;
}
