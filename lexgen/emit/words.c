#include "lexgen/emit/words.h"

#include "support/sort.h"

#include <inttypes.h>

enum {
    CASE_BIT = 'a' - 'A',
    FEWEST_WORDS = 2,
    MOST_WORDS = 8000,
    MOST_PREFIXES = 3000, /* visited for one first byte */
    MOST_MULTIPLIERS = 100
};

typedef struct collector {
    arena *memory;
    const dfa_table *dfa;
    word_table *table;
    size_t prefixes_left;
} collector;

static bool holds(const byte_set *set, uint32_t byte)
{
    return bits_contain(set->bits, byte);
}

/* Where a long run of some letter leads, if the state loops on it. */
static state_id plain_state(const dfa_table *dfa, state_id start)
{
    for (uint32_t letter = 'z'; letter >= 'A'; letter--) {
        state_id state = start;
        for (size_t i = 0; i < KEY_LENGTH; i++)
            state = dfa_next(dfa, state, letter);
        if (state != DEAD_STATE && dfa_next(dfa, state, letter) == state)
            return state;
    }
    return DEAD_STATE;
}

static bool ends_plainly(const collector *work, state_id state)
{
    const word_table *table = work->table;
    for (uint32_t byte = 1; byte < BYTE_COUNT; byte++)
        if (!holds(&table->letters, byte) &&
            dfa_next(work->dfa, state, byte) != dfa_next(work->dfa, table->plain, byte))
            return false;
    return work->dfa->accepts[state] == work->dfa->accepts[table->plain];
}

/* Adds the words that begin with the prefix and the byte. Returns false if the DFA does not treat
 * them as words: it stops within one, tells cases apart after all, or has too many. */
static bool collect(collector *work, keyword prefix, size_t length, uint32_t byte)
{
    word_table *table = work->table;
    prefix.state = dfa_next(work->dfa, prefix.state, byte);
    if (prefix.state == table->plain || prefix.state == DEAD_STATE)
        return prefix.state == table->plain;
    table->has_long |= length + 1 == KEY_LENGTH;
    if (length + 1 == KEY_LENGTH)
        return true;
    if (work->prefixes_left-- == 0 || table->words.count == MOST_WORDS)
        return false;
    prefix.key[length / 8] |= (uint64_t)(table->folds ? byte | CASE_BIT : byte) << length % 8 * 8;
    if (!ends_plainly(work, prefix.state))
        LIST_PUSH(work->memory, table->words, prefix);
    for (uint32_t next = 1; next < BYTE_COUNT; next++) {
        if (!holds(&table->letters, next))
            continue;
        const uint32_t lower = next | CASE_BIT;
        const bool is_folded = table->folds && lower != next && holds(&table->letters, lower);
        if (is_folded ? dfa_next(work->dfa, prefix.state, next) !=
                            dfa_next(work->dfa, prefix.state, lower)
                      : !collect(work, prefix, length + 1, next))
            return false;
    }
    return true;
}

/* Lower case must have been tried first. */
static bool starts_words(collector *work, uint32_t byte)
{
    word_table *table = work->table;
    if (table->folds && holds(&table->firsts, byte | CASE_BIT))
        return dfa_next(work->dfa, table->start, byte) ==
               dfa_next(work->dfa, table->start, byte | CASE_BIT);
    const size_t count = table->words.count;
    const bool had_long = table->has_long;
    work->prefixes_left = MOST_PREFIXES;
    if (collect(work, (keyword){.state = table->start}, 0, byte))
        return true;
    table->words.count = count;
    table->has_long = had_long;
    return false;
}

/* As yy_find_word has it: the high half picks a bucket, whose shift is added to the low half. */
static uint32_t hash_of(const word_table *table, const keyword *word)
{
    const uint64_t mixed = word->key[0] + word->key[1] * table->multiplier;
    return (uint32_t)(((mixed ^ mixed >> 32) * table->multiplier) >> 32);
}

static uint32_t bucket_of(const word_table *table, const keyword *word)
{
    return (hash_of(table, word) >> 16) % (table->slot_count / 2);
}

/* The bucket's words are those that `order` starts with. Returns their number, or 0 if no shift
 * finds each a slot. */
static size_t place_bucket(word_table *table, const uint64_t *order, size_t count, bool *taken)
{
    keyword *words = table->words.items;
    const uint32_t bucket = bucket_of(table, &words[(uint32_t)*order]);
    for (uint32_t shift = 0; shift < table->slot_count; shift++) {
        size_t placed = 0;
        for (; placed < count; placed++) {
            keyword *word = &words[(uint32_t)order[placed]];
            if (bucket_of(table, word) != bucket)
                count = placed;
            else if (taken[word->slot = (hash_of(table, word) + shift) % table->slot_count])
                break;
            else
                taken[word->slot] = true;
        }
        table->shifts[bucket] = shift;
        if (placed >= count)
            return count;
        while (placed-- > 0)
            taken[words[(uint32_t)order[placed]].slot] = false;
    }
    return 0;
}

/* Hash and displace (Pagh, 1999). */
static bool place_words(arena *memory, word_table *table)
{
    const size_t count = table->words.count;
    uint64_t *order = ARENA_RESERVE(memory, uint64_t, count);
    for (uint32_t i = 0; i < count; i++)
        order[i] = PAIR_KEY(bucket_of(table, &table->words.items[i]), i);
    sort_words(order, count);
    table->shifts = ARENA_NEW(memory, uint32_t, table->slot_count / 2);
    bool *taken = ARENA_NEW(memory, bool, table->slot_count);
    for (size_t done = 0, placed = 0; done < count; done += placed) {
        placed = place_bucket(table, order + done, count - done, taken);
        if (placed == 0)
            return false;
    }
    return true;
}

const word_table *find_words(arena *memory, const dfa_table *dfa, state_id start)
{
    word_table *table = ARENA_RESERVE(memory, word_table, 1);
    *table = (word_table){.start = start, .plain = plain_state(dfa, start), .folds = true};
    if (table->plain == DEAD_STATE)
        return NULL;
    table->letters = loop_of(dfa, table->plain);
    for (uint32_t letter = 'A'; letter <= 'Z'; letter++)
        table->folds &= dfa_next(dfa, start, letter) == dfa_next(dfa, start, letter | CASE_BIT);
    collector work = {memory, dfa, table, 0};
    for (uint32_t byte = LAST_BYTE; byte > 0; byte--)
        if (starts_words(&work, byte))
            bits_add(table->firsts.bits, byte);
    if (table->words.count < FEWEST_WORDS)
        return NULL;

    for (table->slot_count = 2; 3 * table->slot_count < 4 * table->words.count;)
        table->slot_count *= 2;
    for (uint64_t tried = 0; tried < MOST_MULTIPLIERS; tried++) {
        table->multiplier = mix_bits(2 * tried + 1);
        if (place_words(memory, table))
            return table;
    }
    return NULL;
}

bool words_serve(const word_table *table, const dfa_table *dfa, state_id start)
{
    for (uint32_t byte = 1; byte < BYTE_COUNT; byte++)
        if (holds(&table->firsts, byte) &&
            dfa_next(dfa, start, byte) != dfa_next(dfa, table->start, byte))
            return false;
    return true;
}

void write_words(c_writer *out, const word_table *table)
{
    uint64_t *keys = ARENA_NEW(out->memory, uint64_t, 2 * (size_t)table->slot_count);
    for (size_t i = 0; i < table->words.count; i++)
        memcpy(keys + 2 * (size_t)table->words.items[i].slot, table->words.items[i].key,
               sizeof table->words.items[i].key);
    c_open(out, "\nstatic const uint64_t yy_keys_%u[] = {", table->start);
    for (size_t i = 0; i < 2 * (size_t)table->slot_count; i++)
        c_item(out, "0x%" PRIX64 "U", keys[i]);
    c_close_items(out);
    c_open(out, "static const uint16_t yy_shifts_%u[] = {", table->start);
    for (size_t i = 0; i < table->slot_count / 2; i++)
        c_item(out, "%u", table->shifts[i]);
    c_close_items(out);
    c_line(out, "static const struct yy_words yy_words_%u = {", table->start);
    c_line(out, "    yy_keys_%u, yy_shifts_%u, %u, 0x%" PRIX64 "U, %s};", table->start,
           table->start, table->slot_count, table->multiplier,
           table->folds ? "0x2020202020202020U" : "0");
}
