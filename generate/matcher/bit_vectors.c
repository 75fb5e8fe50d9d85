/* The tables of the bit-parallel simulation. Its positions are the states of Thompson's automaton
 * that read or accept, numbered depth first so that most lead to the next one. What else follows a
 * position is a jump, and the positions of one word that jump alike share it. */
#include "generate/matcher/embedded.h"
#include "generate/matcher/matcher.h"

#include <inttypes.h>

/* Past these, the vectors would take about as long as the simulator that they are to spare. */
enum { MOST_EDITS = 16, MOST_WORDS = 512, MOST_CLOSURE_STEPS = 1 << 24, MOST_JUMPS = 1 << 14 };

enum { JUMP_FROM_WORD, JUMP_TO_WORD, JUMP_TO_HIGH, JUMP_TO_LOW };

typedef struct vectors {
    matcher_draft *draft;
    const automaton *machine;
    size_t words;
    number_list states; /* for each position */
    uint32_t *positions;

    uint64_t *steps;
    uint64_t *loops;
    tuple_table jumps;
    LIST(uint64_t) jumpers; /* for each jump */

    state_id *stack;
    size_t *stamps;
    size_t clock;
    size_t closure_steps;
} vectors;

/* Lists the positions that the state leads to: without reading, or with `through_sets` at all. */
static void walk(vectors *work, state_id from, bool through_sets, number_list *found)
{
    const automaton *machine = work->machine;
    found->count = 0;
    work->clock++;
    size_t depth = 0;
    for (work->stack[depth++] = from; depth > 0; work->closure_steps++) {
        const state_id state = work->stack[--depth];
        if (work->stamps[state] == work->clock)
            continue;
        work->stamps[state] = work->clock;
        if (reads_or_accepts(machine, state))
            LIST_PUSH(work->draft->shop->memory, *found, state);
        if (through_sets || !reads_or_accepts(machine, state))
            for (const edge *out = edges_end(machine, state); out-- > edges_begin(machine, state);)
                work->stack[depth++] = out->target;
    }
}

static uint64_t *new_vector(const vectors *work)
{
    return ARENA_NEW(work->draft->shop->memory, uint64_t, work->words);
}

static void add_jumps(vectors *work, size_t position, uint64_t *targets)
{
    for (uint32_t word = 0; word < work->words; word++) {
        if (targets[word] == 0)
            continue;
        const uint32_t jump =
            tuple_add(&work->jumps, TUPLE((uint32_t)(position / WORD_BITS), word,
                                          key_high(targets[word]), (uint32_t)targets[word]));
        if (jump == work->jumpers.count)
            LIST_PUSH(work->draft->shop->memory, work->jumpers, 0);
        work->jumpers.items[jump] |= bit_in_word(position);
        targets[word] = 0;
    }
}

static bool find_follow_sets(vectors *work)
{
    uint64_t *targets = new_vector(work);
    number_list followers = {0};
    for (size_t position = 0; position < work->states.count; position++) {
        FOR_EACH_EDGE (out, work->machine, work->states.items[position]) {
            walk(work, out->target, false, &followers);
            for (size_t i = 0; i < followers.count; i++) {
                const size_t follower = work->positions[followers.items[i]];
                if (follower == position || follower == position + 1)
                    bits_add(follower == position ? work->loops : work->steps, position);
                else
                    bits_add(targets, follower);
            }
            add_jumps(work, position, targets);
        }
        if (work->closure_steps > MOST_CLOSURE_STEPS || work->jumpers.count > MOST_JUMPS)
            return false;
    }
    return true;
}

static void write_words(const vectors *work, const char *comment, const char *name,
                        const uint64_t *words, size_t count)
{
    c_writer *out = work->draft->out;
    c_line(out, "\n/* %s */", comment);
    c_open(out, "static const uint64_t name_%s[%zu] = {", name, count);
    for (size_t i = 0; i < count; i++)
        c_item(out, "0x%" PRIX64, words[i]);
    c_close_items(out);
}

static void write_jumps(const vectors *work)
{
    c_writer *out = work->draft->out;
    c_open(out, "\n/* Any of the states `from` leads to all the states `to`. */\n"
                "static const struct {\n    uint64_t from, to;\n    uint16_t from_word, to_word;\n"
                "} name_jumps[] = {");
    for (uint32_t i = 0; i < work->jumpers.count; i++) {
        const uint32_t *jump = tuple_at(&work->jumps, i).items;
        c_item(out, "{0x%" PRIX64 ", 0x%" PRIX64 ", %u, %u}", work->jumpers.items[i],
               PAIR_KEY(jump[JUMP_TO_HIGH], jump[JUMP_TO_LOW]), jump[JUMP_FROM_WORD],
               jump[JUMP_TO_WORD]);
    }
    c_close_items(out);
}

static void write_ends(vectors *work)
{
    uint64_t *first = new_vector(work);
    uint64_t *last = new_vector(work);
    number_list entered = {0};
    walk(work, work->machine->initial[0], false, &entered);
    for (size_t i = 0; i < entered.count; i++)
        bits_add(first, work->positions[entered.items[i]]);
    for (size_t position = 0; position < work->states.count; position++)
        if (work->machine->accepts[work->states.items[position]] != NO_PATTERN)
            bits_add(last, position);
    write_words(work, "The states in which a match starts.", "first", first, work->words);
    write_words(work, "Those that accept.", "last", last, work->words);
}

static void write_readers(const vectors *work)
{
    const matcher_draft *draft = work->draft;
    const alphabet *symbols = &draft->compiled->symbols;
    uint64_t *readers = ARENA_NEW(draft->shop->memory, uint64_t, symbols->count * work->words);
    number_list strangers = {0};
    for (uint32_t symbol = 0; symbol < symbols->count; symbol++) {
        LIST_PUSH(draft->shop->memory, strangers, true);
        for (size_t position = 0; position < work->states.count; position++)
            FOR_EACH_EDGE (out, work->machine, work->states.items[position])
                if (symbol_set_contains(&symbols->sets[out->label], symbol)) {
                    bits_add(readers + symbol * work->words, position);
                    strangers.items[symbol] = false;
                }
    }
    write_words(work, "For each symbol, those that read it.", "readers", readers,
                symbols->count * work->words);
    if (!draft->forward)
        write_table(draft, "For each symbol, whether none does.", "name_strangers", strangers);
}

/* The most edits in a match, or SIZE_MAX. */
static size_t most_edits(const program *compiled)
{
    const cost_rules *rules = compiled->rules;
    if (!rules)
        return compiled->edits.max_cost;
    if (rules->prices == PRICED_BY_MOST_DIFFERENCE)
        return SIZE_MAX;
    const bool is_possible[EDIT_KINDS] = {
        [EDIT_SUBSTITUTION] = compiled->edits.substitutions,
        [EDIT_TRANSPOSITION] = compiled->edits.transpositions,
        [EDIT_INSERTION] = compiled->edits.indels,
        [EDIT_DELETION] = compiled->edits.indels,
    };
    size_t cheapest = SIZE_MAX;
    for (edit_kind kind = 0; kind < EDIT_KINDS; kind++)
        cheapest = is_possible[kind] ? min_size(cheapest, rules->weights[kind]) : cheapest;
    for (size_t i = 0; i < rules->pair_count; i++)
        cheapest = min_size(cheapest, rules->pairs[i].cost);
    return rules->max_cost / cheapest + compiled->budget_edits;
}

static void write_tables(vectors *work, size_t edits)
{
    matcher_draft *draft = work->draft;
    const program *compiled = draft->compiled;
    c_put(draft->out, "\n");
    write_constant(draft, "WORDS", work->words);
    write_constant(draft, "EDITS", edits);
    if (compiled->max_length == NO_LIMIT)
        c_line(draft->out, "#define NAME_LONGEST_MATCH NAME_NONE");
    else
        write_constant(draft, "LONGEST_MATCH",
                       max_size(compiled->max_length + (compiled->edits.indels ? edits : 0), 1));
    write_ends(work);
    write_words(work, "Those that lead to the next bit.", "steps", work->steps, work->words);
    write_words(work, "Those that lead to themselves.", "loops", work->loops, work->words);
    write_readers(work);
    if (draft->has[WITH_JUMPS])
        write_jumps(work);
}

void write_bit_vectors(matcher_draft *draft)
{
    arena *memory = draft->shop->memory;
    const program *compiled = draft->compiled;
    const automaton *machine = compiled->thompson;
    vectors work = {
        .draft = draft,
        .machine = machine,
        .positions = ARENA_RESERVE(memory, uint32_t, machine->state_count),
        .jumps = {.shop = draft->shop},
        .stack = ARENA_RESERVE(memory, state_id, edge_count(machine) + 1),
        .stamps = ARENA_NEW(memory, size_t, machine->state_count),
    };
    walk(&work, machine->initial[0], true, &work.states);
    for (uint32_t position = 0; position < work.states.count; position++)
        work.positions[work.states.items[position]] = position;
    work.words = max_size(words_for(work.states.count), 1);
    work.steps = new_vector(&work);
    work.loops = new_vector(&work);
    const size_t edits = most_edits(compiled);
    if (edits > MOST_EDITS || work.words > MOST_WORDS || !find_follow_sets(&work))
        return;

    draft->has[WITH_BITS] = true;
    draft->has[WITH_JUMPS] = work.jumpers.count > 0;
    draft->has[WITH_DECISIVE_BITS] =
        compiled->pattern_count == 1 && !compiled->rules && !draft->has[WITH_ASSERTIONS];
    /* Two sets of levels, each with its earlier vectors, and the vectors of a step. */
    draft->stack_bytes += (4 * (edits + 1) + 12) * work.words * sizeof(uint64_t);
    write_tables(&work, edits);
    write_fixed_part(draft, bit_parallel_h);
}
