#include "automata/core/buckets.h"

#include "compile/partition.h"
#include "support/sort.h"

typedef struct range_list {
    LIST(char_range) runs;
} range_list;

static tuple list_symbols(workshop *shop, const symbol_set *set)
{
    spend(shop, set->span);
    uint32_t *members = ARENA_RESERVE(shop->memory, uint32_t, set->span);
    size_t count = 0;
    for (uint32_t symbol = set->first; symbol < set->first + set->span; symbol++)
        if (symbol_set_contains(set, symbol))
            members[count++] = symbol;
    return (tuple){members, count};
}

buckets *buckets_new(workshop *shop, const automaton *machine)
{
    arena *memory = shop->memory;
    alphabet symbols = {.utf8 = !shop->bytes, .terminator = NO_TERMINATOR};
    partition_characters(&symbols, memory, memory, machine);

    buckets *sorter = ARENA_NEW(memory, buckets, 1);
    sorter->shop = sorter->unions.shop = shop;
    sorter->heads = ARENA_NEW(memory, uint32_t, symbols.count);
    LIST_PUSH(memory, sorter->cells, (bucket_cell){NO_STATE, 0});
    sorter->symbols_of_set = ARENA_RESERVE(memory, tuple, shop->pool->sets.count);
    for (size_t i = 0; i < shop->pool->sets.count; i++)
        sorter->symbols_of_set[i] = list_symbols(shop, &symbols.sets[i]);
    sorter->ranges_of_symbol = ARENA_NEW(memory, range_list, symbols.count);
    for (uint32_t run = 0; run + 1 < symbols.run_count; run++)
        LIST_PUSH(memory, sorter->ranges_of_symbol[symbols.run_symbols[run]].runs,
                  (char_range){symbols.run_starts[run], symbols.run_starts[run + 1] - 1});
    return sorter;
}

void buckets_add(buckets *sorter, uint32_t label, state_id state)
{
    const tuple symbols = sorter->symbols_of_set[label];
    const size_t needed = sorter->cells.count + symbols.count;
    if (needed > sorter->cells_paid_for) {
        spend(sorter->shop, 2 * (needed - sorter->cells_paid_for));
        sorter->cells_paid_for = needed;
        LIST_ENSURE(sorter->shop->memory, sorter->cells, needed);
    }
    for (size_t i = 0; i < symbols.count; i++) {
        uint32_t *head = &sorter->heads[symbols.items[i]];
        if (*head == 0)
            LIST_PUSH(sorter->shop->memory, sorter->filled, symbols.items[i]);
        sorter->cells.items[sorter->cells.count] = (bucket_cell){state, *head};
        *head = (uint32_t)sorter->cells.count++;
    }
}

void buckets_sort(buckets *sorter)
{
    sort_words(sorter->filled.items, sorter->filled.count);
}

void buckets_clear(buckets *sorter)
{
    for (size_t i = 0; i < sorter->filled.count; i++)
        sorter->heads[sorter->filled.items[i]] = 0;
    sorter->filled.count = 0;
    sorter->cells.count = 1;
}

void note_move(buckets *sorter, uint64_t symbol, state_id target)
{
    LIST_PUSH(sorter->shop->memory, sorter->moves, PAIR_KEY(target, symbol));
}

static uint32_t label_of_symbols(buckets *sorter, tuple symbols)
{
    workshop *shop = sorter->shop;
    const uint32_t index = tuple_add(&sorter->unions, symbols);
    if (index == sorter->label_of_union.count) {
        LIST(char_range) ranges = {0};
        for (size_t i = 0; i < symbols.count; i++) {
            const range_list *of_symbol = &sorter->ranges_of_symbol[symbols.items[i]];
            for (size_t run = 0; run < of_symbol->runs.count; run++)
                LIST_PUSH(shop->memory, ranges, of_symbol->runs.items[run]);
        }
        spend(shop, 8 * ranges.count);
        /* A run may reach into the surrogates, which Σ lacks. */
        const charset runs = charset_from_ranges(shop->memory, ranges.items, ranges.count);
        LIST_PUSH(shop->memory, sorter->label_of_union,
                  label_of(shop, charset_intersection(shop->memory, runs, shop->sigma)));
    }
    return sorter->label_of_union.items[index];
}

void add_moves(buckets *sorter, draft *result, state_id source)
{
    const uint64_t *moves = sorter->moves.items;
    sort_words(sorter->moves.items, sorter->moves.count);
    for (size_t i = 0; i < sorter->moves.count;) {
        const state_id target = key_high(moves[i]);
        sorter->members.count = 0;
        for (; i < sorter->moves.count && key_high(moves[i]) == target; i++)
            LIST_PUSH(sorter->shop->memory, sorter->members, (uint32_t)moves[i]);
        draft_reading(result, source, label_of_symbols(sorter, tuple_of(sorter->members)), target);
    }
    sorter->moves.count = 0;
}
