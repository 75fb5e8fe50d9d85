/* Numbering distinct tuples of integers in order of arrival: subsets, pairs of states, terms. */
#ifndef CALCE_AUTOMATA_CORE_TUPLES_H
#define CALCE_AUTOMATA_CORE_TUPLES_H

#include "automata/core/workshop.h"

#define NO_TUPLE UINT32_MAX

typedef LIST(uint32_t) number_list;

typedef struct tuple {
    const uint32_t *items;
    size_t count;
} tuple;

#define TUPLE(...)                                                                                 \
    ((tuple){(const uint32_t[]){__VA_ARGS__},                                                      \
             sizeof((const uint32_t[]){__VA_ARGS__}) / sizeof(uint32_t)})

static inline tuple tuple_of(number_list list)
{
    return (tuple){list.items, list.count};
}

/* A pair as one word, for `sort_words`. A cast gives the low half back. */
#define PAIR_KEY(high, low) ((uint64_t)(high) << 32 | (low))

static inline uint32_t key_high(uint64_t key)
{
    return (uint32_t)(key >> 32);
}

/* Zero but for `shop` is an empty table. */
typedef struct tuple_table {
    workshop *shop;
    LIST(const uint32_t *) stored; /* each is its count, then its items */
    uint64_t *slots;               /* a hash above the index + 1 */
    size_t slot_count;
} tuple_table;

/* The index of the tuple, which is copied if it is new. */
uint32_t tuple_add(tuple_table *table, tuple added);

/* Its index, or NO_TUPLE. */
uint32_t tuple_find(const tuple_table *table, tuple sought);

/* Its items never move. */
static inline tuple tuple_at(const tuple_table *table, uint32_t index)
{
    const uint32_t *stored = table->stored.items[index];
    return (tuple){stored + 1, stored[0]};
}

bool tuple_equal(tuple a, tuple b);

#endif
