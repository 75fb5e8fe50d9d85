/* From characters to bytes. A set of code points is spelled in UTF-8 by a small acyclic DFA, whose
 * equal parts are shared; each edge that reads the set becomes a copy of it. */
#include "generate/dfa/table.h"

#include "compile/partition.h"

enum { CONTINUATION = 0x80, CONTINUATION_BITS = 6, CONTINUATION_COUNT = 1 << CONTINUATION_BITS };

/* A node is a tuple of pairs: a set of bytes, and the node that they lead to. Its successors have
 * lower numbers, and the first node, which has none, ends a character. */
typedef struct spelling {
    tuple_table nodes;
    uint32_t root; /* or NO_TUPLE where the set has no spelling */
} spelling;

typedef struct translation {
    workshop *shop;
    set_pool *pool;
    automaton_builder builder;
    spelling *spellings; /* for each set of the source */
} translation;

/* `targets` has the node or NO_TUPLE for each of `count` bytes from `first` on, and is used up. */
static uint32_t add_node(translation *work, spelling *set, uint32_t *targets, uint32_t first,
                         uint32_t count)
{
    uint32_t pairs[2 * (LAST_BYTE + 1)];
    size_t length = 0;
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t target = targets[i];
        if (target == NO_TUPLE)
            continue;
        char_range ranges[(LAST_BYTE + 1) / 2];
        size_t range_count = 0;
        for (uint32_t j = i; j < count; j++) {
            if (targets[j] != target)
                continue;
            targets[j] = NO_TUPLE;
            if (range_count == 0 || ranges[range_count - 1].last + 1 != first + j)
                ranges[range_count++].first = first + j;
            ranges[range_count - 1].last = first + j;
        }
        pairs[length++] = set_pool_add(work->pool, (charset){ranges, range_count});
        pairs[length++] = target;
    }
    return length > 0 ? tuple_add(&set->nodes, (tuple){pairs, length}) : NO_TUPLE;
}

/* The node that reads `left` more bytes, for the characters from `base` on. `rest` holds those that
 * have yet to be spelled, and loses its ranges as they are passed. */
static uint32_t spell_tail(translation *work, spelling *set, charset *rest, uint32_t base,
                           uint32_t left)
{
    while (rest->count > 0 && rest->ranges->last < base)
        *rest = (charset){rest->ranges + 1, rest->count - 1};
    const uint32_t last = base + (1U << (CONTINUATION_BITS * left)) - 1;
    if (rest->count == 0 || rest->ranges->first > last)
        return NO_TUPLE;
    if (left == 0)
        return 0;
    const bool full = rest->ranges->first <= base && rest->ranges->last >= last;
    uint32_t targets[CONTINUATION_COUNT];
    for (uint32_t i = 0; i < CONTINUATION_COUNT; i++)
        targets[i] = full && i > 0
                         ? targets[0]
                         : spell_tail(work, set, rest,
                                      base + (i << (CONTINUATION_BITS * (left - 1))), left - 1);
    return add_node(work, set, targets, CONTINUATION, CONTINUATION_COUNT);
}

static const spelling *spelling_of(translation *work, const set_pool *source, uint32_t label)
{
    static const struct {
        char_range code_points;
        uint32_t first_lead;
        uint32_t lead_count;
    } lengths[UTF8_MAX_LENGTH] = {
        {{0, LAST_ASCII}, 0, 0x80},
        {{0x80, 0x7FF}, 0xC0, 0x20},
        {{0x800, 0xFFFF}, 0xE0, 0x10},
        {{0x10000, LAST_CODE_POINT}, 0xF0, 0x10},
    };
    spelling *set = &work->spellings[label];
    if (set->nodes.shop)
        return set;
    arena *memory = work->shop->memory;
    set->nodes.shop = work->shop;
    tuple_add(&set->nodes, (tuple){NULL, 0});
    const charset valid =
        charset_intersection(memory, source->sets.items[label], all_characters(false));
    uint32_t targets[LAST_BYTE + 1];
    memset(targets, 0xFF, sizeof targets);
    for (uint32_t left = 0; left < UTF8_MAX_LENGTH; left++) {
        charset rest =
            charset_intersection(memory, valid, (charset){&lengths[left].code_points, 1});
        for (uint32_t i = 0; i < lengths[left].lead_count; i++)
            targets[lengths[left].first_lead + i] =
                spell_tail(work, set, &rest, i << (CONTINUATION_BITS * left), left);
    }
    set->root = add_node(work, set, targets, 0, LAST_BYTE + 1);
    return set;
}

static void copy_spelling(translation *work, const spelling *set, state_id source, state_id target)
{
    if (set->root == NO_TUPLE)
        return;
    const state_id before_first = (state_id)work->builder.accepts.count - 1;
    for (uint32_t node = 1; node <= set->root; node++) {
        const state_id state = node == set->root ? source : add_state(&work->builder, NO_PATTERN);
        const tuple pairs = tuple_at(&set->nodes, node);
        spend(work->shop, pairs.count);
        for (size_t i = 0; i < pairs.count; i += 2) {
            const uint32_t next = pairs.items[i + 1];
            add_edge(&work->builder, state,
                     (edge){EDGE_SET, pairs.items[i], next == 0 ? target : before_first + next});
        }
    }
}

/* The machine's states keep their numbers. */
static const automaton *in_bytes(workshop *shop, const automaton *machine)
{
    set_pool *pool = workshop_in(shop->memory).pool;
    translation work = {shop,
                        pool,
                        {.scratch = shop->memory, .pool = pool},
                        ARENA_NEW(shop->memory, spelling, machine->pool->sets.count)};
    for (state_id state = 0; state < machine->state_count; state++)
        add_state(&work.builder, machine->accepts[state]);
    for (state_id state = 0; state < machine->state_count; state++)
        FOR_EACH_EDGE (out, machine, state)
            if (out->kind == EDGE_SET)
                copy_spelling(&work, spelling_of(&work, machine->pool, out->label), state,
                              out->target);
            else
                add_edge(&work.builder, state, *out);
    return automaton_finish(&work.builder, shop->memory);
}

const dfa_table *minimal_byte_dfa(workshop *shop, const automaton *machine, bool utf8,
                                  const tuple *entries, size_t entry_count)
{
    for (size_t i = 0; i < edge_count(machine); i++)
        if (machine->edges[i].kind == EDGE_ASSERTION)
            REFUSE(shop, CALCE_ERROR_UNSUPPORTED, "a DFA over bytes cannot decide assertions");
    dfa_recipe recipe = {.machine = utf8 ? in_bytes(shop, machine) : machine,
                         .entries = entries,
                         .entry_count = entry_count};
    alphabet symbols = {.terminator = NO_TERMINATOR};
    partition_characters(&symbols, shop->memory, shop->memory, recipe.machine);
    recipe.symbols = &symbols;
    dfa_table dfa = *minimal_dfa(shop, &recipe);

    uint32_t *column_of = ARENA_RESERVE(shop->memory, uint32_t, LAST_BYTE + 1);
    for (size_t byte = 0; byte <= LAST_BYTE; byte++)
        column_of[byte] = dfa.column_of[symbols.of_byte[byte]];
    dfa.column_of = column_of;
    dfa.symbol_count = LAST_BYTE + 1;
    /* Once more, to drop the column of the symbols that are no bytes. */
    return reduced_dfa(shop, &dfa);
}
