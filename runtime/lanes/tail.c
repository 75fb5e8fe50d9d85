#include "runtime/lanes/tail.h"

#define NOT_CHOSEN UINT8_MAX

/* Takes whole layers of positions, by their distance from the end, while they fit. */
static uint8_t *choose_positions(const automaton *machine, const edge **entries, arena *scratch)
{
    uint8_t *layer_of = ARENA_RESERVE(scratch, uint8_t, machine->state_count);
    memset(layer_of, NOT_CHOSEN, machine->state_count);
    size_t total = 0;
    for (uint8_t layer = 0;; layer++) {
        size_t count = 0;
        for (state_id state = 0; state < machine->state_count; state++) {
            if (!entries[state] || layer_of[state] != NOT_CHOSEN)
                continue;
            bool in_layer = machine->accepts[state] != NO_PATTERN;
            FOR_EACH_EDGE (out, machine, state)
                in_layer = in_layer || layer_of[out->target] < layer;
            layer_of[state] = in_layer ? layer : NOT_CHOSEN;
            count += in_layer;
        }
        total += count;
        if (count > 0 && total <= WORD_BITS)
            continue;
        for (state_id state = 0; state < machine->state_count; state++)
            layer_of[state] = layer_of[state] < layer ? layer_of[state] : NOT_CHOSEN;
        return layer_of;
    }
}

static uint64_t through_assertions(const automaton_tail *tail, uint64_t assertions,
                                   uint64_t reached)
{
    for (uint64_t passed = 0; reached & assertions & ~passed;) {
        const size_t row = lowest_bit(reached & assertions & ~passed);
        passed |= bit_in_word(row);
        reached |= tail->follow[row];
    }
    return reached;
}

static uint64_t without_rows(uint64_t rows, uint64_t removed)
{
    uint64_t packed = 0;
    FOR_EACH_BIT (row, rows & ~removed)
        packed |= bit_in_word(row - count_bits(removed & low_bits(row)));
    return packed;
}

static automaton_tail without_assertions(const automaton_tail *tail, uint64_t assertions)
{
    automaton_tail reduced = {0};
    const uint64_t first = through_assertions(tail, assertions, tail->first);
    if (first & assertions & tail->last)
        return reduced;
    reduced.first = without_rows(first, assertions);
    FOR_EACH_BIT (row, low_bits(tail->count) & ~assertions) {
        const uint64_t follow = through_assertions(tail, assertions, tail->follow[row]);
        if (((follow & assertions) | bit_in_word(row)) & tail->last)
            reduced.last |= bit_in_word(reduced.count);
        reduced.sets[reduced.count] = tail->sets[row];
        reduced.follow[reduced.count++] = without_rows(follow, assertions);
    }
    return reduced;
}

/* From a row with an edge back, adds what deletions reach sooner by such edges than without them.
 */
static automaton_tail with_shortcuts(const automaton_tail *tail, size_t max_deletions)
{
    automaton_tail widened = *tail;
    for (size_t source = 0; source < tail->count; source++) {
        if (!(tail->follow[source] & low_bits(source)))
            continue;
        uint64_t anyhow = bit_in_word(source);
        uint64_t forwards = anyhow;
        for (size_t deleted = 0; deleted <= max_deletions; deleted++) {
            if ((anyhow & tail->last) && !(forwards & tail->last))
                widened.last |= bit_in_word(source);
            uint64_t after_anyhow = 0;
            uint64_t after_forwards = 0;
            FOR_EACH_BIT (row, anyhow)
                after_anyhow |= tail->follow[row];
            FOR_EACH_BIT (row, forwards)
                after_forwards |= tail->follow[row] & ~low_bits(row + 1);
            widened.follow[source] |= after_anyhow & ~after_forwards;
            anyhow |= after_anyhow;
            forwards |= after_forwards;
        }
    }
    return widened;
}

static size_t shortest_word(const automaton_tail *tail)
{
    uint64_t reached = tail->first;
    for (size_t length = 1; length <= tail->count; length++) {
        if (reached & tail->last)
            return length;
        FOR_EACH_BIT (row, reached)
            reached |= tail->follow[row];
    }
    return 0;
}

automaton_tail tail_of(const automaton *glushkov, size_t max_deletions, arena *scratch)
{
    const edge **entries = ARENA_NEW(scratch, const edge *, glushkov->state_count);
    for (size_t i = 0; i < edge_count(glushkov); i++)
        entries[glushkov->edges[i].target] = &glushkov->edges[i];

    automaton_tail tail = {0};
    uint64_t assertions = 0;
    uint8_t *row_of = choose_positions(glushkov, entries, scratch);
    for (state_id state = 0; state < glushkov->state_count; state++) {
        if (row_of[state] == NOT_CHOSEN)
            continue;
        assertions |= entries[state]->kind == EDGE_ASSERTION ? bit_in_word(tail.count) : 0;
        tail.last |= glushkov->accepts[state] != NO_PATTERN ? bit_in_word(tail.count) : 0;
        tail.sets[tail.count] = entries[state]->label;
        row_of[state] = (uint8_t)tail.count++;
    }
    for (state_id state = 0; state < glushkov->state_count; state++) {
        uint64_t *targets = row_of[state] == NOT_CHOSEN ? &tail.first : &tail.follow[row_of[state]];
        FOR_EACH_EDGE (out, glushkov, state)
            *targets |= row_of[out->target] == NOT_CHOSEN ? 0 : bit_in_word(row_of[out->target]);
    }
    tail = without_assertions(&tail, assertions);
    tail = with_shortcuts(&tail, max_deletions);
    tail.min_length = shortest_word(&tail);
    return tail;
}
