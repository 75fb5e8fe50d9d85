/* The bit-parallel simulation of Glushkov's automaton (Navarro and Raffinot, 2001), with a set of
 * positions for each number of errors as in Wu and Manber (1992). The set of a level holds those of
 * the levels below it. Time is O(k m / 64) a character, apart from jumps. */
#include "runtime/approximate/follow.h"
#include "runtime/approximate/symbol_masks.h"
#include "runtime/approximate/verifier.h"

enum { MOST_STATE_WORDS = 1 << 20, CONTEXT_COUNT = SIDE_COUNT * SIDE_COUNT };

/* For each level in turn, its positions, and then those that follow them. */
typedef uint64_t *generation;

typedef struct simulation {
    const program *compiled;
    const haystack *input;
    failure *watch;
    const uint32_t *accepts;
    size_t words;
    follow_table follows;
    uint64_t *initial;
    uint64_t *final;
    uint64_t *reading; /* positions that are not assertions */
    uint64_t *masks;
    uint64_t *holding; /* for each context, the assertions that hold in it */

    generation now;
    generation before; /* a transposition reaches back two characters */
    generation spare;
    uint64_t *swapped;
    size_t position;
    bool position_seen;
    uint32_t previous_symbol;
    size_t context;
} simulation;

estimate glushkov_estimate(const program *compiled, size_t state_count, uint32_t min_length)
{
    const size_t levels = compiled->edits.max_cost + 1;
    const size_t words = words_for(state_count);
    if (!symbol_masks_fit(&compiled->symbols, words) || words * levels > MOST_STATE_WORDS)
        return cannot("the pattern has too many positions");
    if (can_vanish(compiled, min_length) && !compiled->whole_line)
        return cannot("the errors allowed can delete the whole pattern");
    return (estimate){true, 3 + (double)levels * (1 + 1.5 * (double)words),
                      "it moves 64 positions at once"};
}

static estimate assess(const program *compiled, arena *scratch)
{
    (void)scratch;
    if (!compiled->glushkov || compiled->pattern_count == 0)
        return cannot(compiled->glushkov ? "there is no pattern"
                                         : "the pattern has too many positions");
    return glushkov_estimate(compiled, compiled->glushkov->state_count, compiled->min_length);
}

static void add_position(simulation *scan, const edge *entry)
{
    const alphabet *symbols = &scan->compiled->symbols;
    if (entry->kind == EDGE_ASSERTION) {
        FOR_EACH_BIT (context, symbols->contexts[entry->label] & low_bits(CONTEXT_COUNT))
            bits_add(scan->holding + context * scan->words, entry->target);
    } else if (!bits_contain(scan->reading, entry->target)) {
        bits_add(scan->reading, entry->target);
        add_to_symbol_masks(scan->masks, scan->words, &symbols->sets[entry->label], entry->target);
    }
}

void *glushkov_open(engine_setting setting, const automaton *machine)
{
    arena *memory = setting.memory;
    const size_t words = words_for(machine->state_count);
    const size_t generation_size = 2 * words * (setting.compiled->edits.max_cost + 1);
    simulation *scan = ARENA_NEW(memory, simulation, 1);
    scan->compiled = setting.compiled;
    scan->input = setting.input;
    scan->watch = watch_of(memory->on_failure);
    scan->accepts = machine->accepts;
    scan->words = words;
    scan->follows = follow_table_new(memory, machine);
    scan->initial = ARENA_NEW(memory, uint64_t, words);
    scan->final = ARENA_NEW(memory, uint64_t, words);
    scan->reading = ARENA_NEW(memory, uint64_t, words);
    scan->masks = ARENA_NEW(memory, uint64_t, words * setting.compiled->symbols.count);
    scan->holding = ARENA_NEW(memory, uint64_t, words * CONTEXT_COUNT);
    scan->now = ARENA_NEW(memory, uint64_t, generation_size);
    scan->before = ARENA_NEW(memory, uint64_t, generation_size);
    scan->spare = ARENA_NEW(memory, uint64_t, generation_size);
    scan->swapped = ARENA_NEW(memory, uint64_t, 2 * words);

    for (uint32_t i = 0; i < machine->initial_count; i++)
        bits_add(scan->initial, machine->initial[i]);
    for (state_id state = 0; state < machine->state_count; state++) {
        if (machine->accepts[state] != NO_PATTERN)
            bits_add(scan->final, state);
        FOR_EACH_EDGE (out, machine, state)
            add_position(scan, out);
    }
    return scan;
}

static void *open_simulation(engine_setting setting)
{
    return glushkov_open(setting, setting.compiled->glushkov);
}

/* What the loops are specialised for. */
typedef struct shape {
    size_t words;
    bool plain; /* no assertions and no transpositions */
} shape;

/* Adds to the level the assertions that hold, and sets the positions that follow it. */
static ALWAYS_INLINE void close_level(const simulation *scan, shape form, size_t context,
                                      uint64_t *level)
{
    const uint64_t *holding = scan->holding + context * form.words;
    uint64_t *following = level + form.words;
    for (uint64_t added = 1; added != 0;) {
        follow(&scan->follows, form.words, level, following);
        added = 0;
        for (size_t i = 0; !form.plain && i < form.words; i++) {
            added |= following[i] & holding[i] & ~level[i];
            level[i] |= following[i] & holding[i];
        }
    }
}

/* From the level below, two characters ago: this character, and then the previous one. */
static ALWAYS_INLINE void add_transpositions(const simulation *scan, shape form, uint32_t symbol,
                                             const uint64_t *long_ago, uint64_t *level)
{
    const size_t words = form.words;
    for (size_t i = 0; i < words; i++)
        scan->swapped[i] = long_ago[words + i] & scan->masks[symbol * words + i];
    close_level(scan, form, scan->context, scan->swapped);
    for (size_t i = 0; i < words; i++)
        level[i] |= scan->swapped[words + i] & scan->masks[scan->previous_symbol * words + i];
}

static size_t context_index(const simulation *scan)
{
    return lowest_bit(context_at(&scan->compiled->symbols, scan->input, scan->position));
}

/* Moves over a character that ends at the current position. The edge symbol starts afresh. */
static ALWAYS_INLINE void step(simulation *scan, shape form, uint32_t symbol)
{
    const edit_model edits = scan->compiled->edits;
    const size_t words = form.words;
    const size_t context = form.plain ? 0 : context_index(scan);
    const uint64_t *matches = scan->masks + symbol * words;
    const uint64_t deleting = edits.indels ? UINT64_MAX : 0;
    const uint64_t inserting = symbol != EDGE_SYMBOL ? deleting : 0;
    const uint64_t substituting = symbol != EDGE_SYMBOL && edits.substitutions ? UINT64_MAX : 0;

    const uint64_t *old = scan->now;
    uint64_t *level = scan->spare;
    for (size_t i = 0; i < words; i++)
        level[i] = (old[words + i] & matches[i]) | scan->initial[i];
    close_level(scan, form, context, level);
    for (size_t cost = 1; cost <= edits.max_cost; cost++) {
        const uint64_t *old_below = old;
        const uint64_t *below = level;
        old += 2 * words;
        level += 2 * words;
        for (size_t i = 0; i < words; i++) {
            const uint64_t edited =
                (old_below[words + i] & substituting) | (below[words + i] & deleting);
            level[i] = (old[words + i] & matches[i]) | below[i] | (old_below[i] & inserting) |
                       (edited & scan->reading[i]);
        }
        if (!form.plain && edits.transpositions)
            add_transpositions(scan, form, symbol, scan->before + (cost - 1) * 2 * words, level);
        close_level(scan, form, context, level);
    }

    generation oldest = scan->before;
    scan->before = scan->now;
    scan->now = scan->spare;
    scan->spare = oldest;
    scan->previous_symbol = symbol;
    scan->context = context;
}

static ALWAYS_INLINE bool has_match(const simulation *scan, size_t words)
{
    const uint64_t *top = scan->now + 2 * words * scan->compiled->edits.max_cost;
    uint64_t accepted = 0;
    for (size_t i = 0; i < words; i++)
        accepted |= top[i] & scan->final[i];
    return accepted != 0;
}

static void restart(void *state, size_t from)
{
    simulation *scan = state;
    scan->position = from;
    scan->position_seen = false;
    step(scan, (shape){scan->words, false}, EDGE_SYMBOL);
}

static ALWAYS_INLINE size_t advance_as(simulation *scan, shape form, size_t limit)
{
    bool found = !scan->position_seen && has_match(scan, form.words);
    scan->position_seen = true;
    while (!found && scan->position < limit) {
        toil(scan->watch, 4 * form.words * (scan->compiled->edits.max_cost + 1));
        const character next = character_at(&scan->compiled->symbols, scan->input, scan->position);
        scan->position += next.length;
        step(scan, form, next.symbol);
        found = has_match(scan, form.words);
    }
    return found ? scan->position : NOT_FOUND;
}

static size_t advance(void *state, size_t limit)
{
    simulation *scan = state;
    const bool plain =
        !scan->compiled->symbols.has_assertions && !scan->compiled->edits.transpositions;
    if (scan->words == 1)
        return plain ? advance_as(scan, (shape){1, true}, limit)
                     : advance_as(scan, (shape){1, false}, limit);
    return plain ? advance_as(scan, (shape){scan->words, true}, limit)
                 : advance_as(scan, (shape){scan->words, false}, limit);
}

static size_t list_hits(void *state, hit *found)
{
    const simulation *scan = state;
    size_t count = 0;
    for (size_t i = 0; i < scan->words; i++) {
        uint64_t unlisted = scan->final[i];
        for (unsigned cost = 0; cost <= scan->compiled->edits.max_cost; cost++) {
            const uint64_t level = scan->now[2 * scan->words * cost + i];
            FOR_EACH_BIT (bit, level & unlisted)
                found[count++] = (hit){scan->accepts[i * WORD_BITS + bit], cost};
            unlisted &= ~level;
        }
    }
    return count;
}

const engine glushkov_engine = {
    .name = "glushkov",
    .summary = "simulates Glushkov's automaton in machine words; any pattern, any distance",
    .assess = assess,
    .open = open_simulation,
    .restart = restart,
    .advance = advance,
    .hits = list_hits,
};
