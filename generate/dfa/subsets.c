/* The subset construction, in full. As in the lazy DFA, a state is the side of the character just
 * read and a list of threads whose free edges have not been followed yet: that waits for the next
 * character's side, so that every assertion can be decided. */
#include "generate/dfa/table.h"

#include "support/sort.h"

/* For the longest match of a search, it stands between threads that started at different places. */
#define LATER_START NO_STATE

enum { KEY_SIDE, KEY_SEARCHING, KEY_THREADS, STEPS_FOR_EACH_WORD = 32 };

typedef struct construction {
    workshop *shop;
    dfa_recipe recipe;
    tuple_table states;
    number_list next;
    number_list accepts;

    /* The closure of one state in one context. */
    LIST(edge) readers; /* one that leads to LATER_START parts them by their starts */
    uint32_t matched;
    bool searching;

    number_list key;
    state_id *stack;
    uint64_t *sorted;
    size_t *stamps; /* for each state of the machine */
    size_t clock;
} construction;

static bool claim(construction *work, state_id state)
{
    const bool is_new = work->stamps[state] != work->clock;
    work->stamps[state] = work->clock;
    return is_new;
}

static void follow_thread(construction *work, state_id thread, context_set context, bool may_match)
{
    const automaton *machine = work->recipe.machine;
    size_t depth = 0;
    for (work->stack[depth++] = thread; depth > 0;) {
        const state_id state = work->stack[--depth];
        if (!claim(work, state))
            continue;
        if (may_match && machine->accepts[state] < work->matched) {
            work->matched = machine->accepts[state];
            if (work->recipe.preferred)
                return;
        }
        for (const edge *out = edges_end(machine, state); out-- > edges_begin(machine, state);)
            if (out->kind == EDGE_SET)
                LIST_PUSH(work->shop->memory, work->readers, *out);
            else if (out->kind != EDGE_ASSERTION ||
                     (work->recipe.symbols->contexts[out->label] & context))
                work->stack[depth++] = out->target;
    }
}

static void note_later_start(construction *work)
{
    if (!work->recipe.preferred)
        LIST_PUSH(work->shop->memory, work->readers, (edge){EDGE_EPSILON, 0, LATER_START});
}

static void close_state(construction *work, tuple key, side ahead, bool may_match)
{
    const side behind = key.items[KEY_SIDE];
    const context_set context =
        work->recipe.backwards ? context_between(ahead, behind) : context_between(behind, ahead);
    work->clock++;
    work->readers.count = 0;
    work->matched = NO_PATTERN;
    for (size_t i = KEY_THREADS; i < key.count; i++) {
        const bool later = key.items[i] == LATER_START;
        if (work->matched != NO_PATTERN && (later || work->recipe.preferred))
            break;
        if (later)
            note_later_start(work);
        else
            follow_thread(work, key.items[i], context, may_match);
    }
    if (key.items[KEY_SEARCHING] && work->matched == NO_PATTERN) {
        note_later_start(work);
        follow_thread(work, work->recipe.machine->initial[0], context, may_match);
    }
    work->searching = key.items[KEY_SEARCHING] && work->matched == NO_PATTERN;
}

static void begin_key(construction *work, side behind, bool searching)
{
    work->key.count = KEY_THREADS;
    work->key.items[KEY_SIDE] = behind;
    work->key.items[KEY_SEARCHING] = searching;
}

/* Where preference plays no part, one order for the threads from `first` on saves states. */
static void sort_threads_from(construction *work, size_t first)
{
    const size_t count = work->recipe.preferred ? 0 : work->key.count - first;
    for (size_t i = 0; i < count; i++)
        work->sorted[i] = work->key.items[first + i];
    sort_words(work->sorted, count);
    for (size_t i = 0; i < count; i++)
        work->key.items[first + i] = (uint32_t)work->sorted[i];
}

static state_id state_of_key(construction *work)
{
    if (work->key.count == KEY_THREADS && !work->key.items[KEY_SEARCHING])
        return DEAD_STATE;
    const state_id state = tuple_add(&work->states, tuple_of(work->key));
    check_states(work->shop, state);
    return state;
}

static state_id successor(construction *work, uint32_t symbol)
{
    const alphabet *symbols = work->recipe.symbols;
    number_list *key = &work->key;
    begin_key(work, symbols->sides[symbol], work->searching);
    work->clock++;
    size_t first = KEY_THREADS;
    for (const edge *out = work->readers.items; out < work->readers.items + work->readers.count;
         out++) {
        if (out->target == LATER_START && key->count > first) {
            sort_threads_from(work, first);
            key->items[key->count++] = LATER_START;
            first = key->count;
        } else if (out->target != LATER_START &&
                   symbol_set_contains(&symbols->sets[out->label], symbol) &&
                   claim(work, out->target)) {
            key->items[key->count++] = out->target;
        }
    }
    sort_threads_from(work, first);
    key->count -= first == key->count && first > KEY_THREADS;
    return state_of_key(work);
}

static void add_row(construction *work, state_id state, uint32_t side_count)
{
    const alphabet *symbols = work->recipe.symbols;
    const bool whole_text = work->recipe.whole_text;
    const tuple key = tuple_at(&work->states, state);
    spend(work->shop, symbols->count / 4);
    LIST_ENSURE(work->shop->memory, work->next, work->next.count + symbols->count);
    state_id *row = work->next.items + work->next.count;
    work->next.count += symbols->count;
    row[EDGE_SYMBOL] = row[DECODE_SYMBOL] = DEAD_STATE;
    for (side ahead = 0; ahead < side_count; ahead++) {
        close_state(work, key, ahead, !whole_text);
        if (!whole_text)
            LIST_PUSH(work->shop->memory, work->accepts, work->matched);
        size_t steps = 0;
        for (uint32_t symbol = FIRST_ORDINARY_SYMBOL; symbol < symbols->count; symbol++)
            if (symbols->sides[symbol] == ahead) {
                row[symbol] = successor(work, symbol);
                steps += work->readers.count;
            }
        spend(work->shop, steps / STEPS_FOR_EACH_WORD);
    }
    if (whole_text) {
        close_state(work, key, symbols->sides[EDGE_SYMBOL], true);
        LIST_PUSH(work->shop->memory, work->accepts, work->matched);
    }
}

/* A side that no symbol has behaves as the first, so that it makes no difference between states. */
static side side_in_use(const alphabet *symbols, side kind)
{
    return memchr(symbols->sides, (int)kind, symbols->count) ? kind : SIDE_OTHER;
}

static const state_id *add_starts(construction *work, uint32_t side_count)
{
    const dfa_recipe *recipe = &work->recipe;
    const side at_edge = recipe->symbols->sides[EDGE_SYMBOL];
    state_id *starts =
        ARENA_RESERVE(work->shop->memory, state_id, recipe->entry_count * side_count);
    for (size_t entry = 0; entry < recipe->entry_count; entry++)
        for (side behind = 0; behind < side_count; behind++) {
            const tuple threads = recipe->entries[entry];
            begin_key(work, recipe->whole_text ? at_edge : side_in_use(recipe->symbols, behind),
                      recipe->searching);
            work->clock++;
            for (size_t i = 0; !recipe->searching && i < threads.count; i++)
                if (claim(work, threads.items[i]))
                    work->key.items[work->key.count++] = threads.items[i];
            sort_threads_from(work, KEY_THREADS);
            starts[entry * side_count + behind] = state_of_key(work);
        }
    return starts;
}

static void ignore_unused_sides(construction *work)
{
    for (side kind = 0; kind < SIDE_COUNT; kind++)
        if (side_in_use(work->recipe.symbols, kind) != kind)
            for (size_t row = 0; row < work->accepts.count; row += SIDE_COUNT)
                work->accepts.items[row + kind] = work->accepts.items[row];
}

const dfa_table *minimal_dfa(workshop *shop, const dfa_recipe *recipe)
{
    arena *memory = shop->memory;
    const automaton *machine = recipe->machine;
    const alphabet *symbols = recipe->symbols;
    construction work = {
        .shop = shop,
        .recipe = *recipe,
        .states = {.shop = shop},
        .stack = ARENA_RESERVE(memory, state_id, edge_count(machine) + 1),
        .sorted = ARENA_RESERVE(memory, uint64_t, machine->state_count),
        .stamps = ARENA_NEW(memory, size_t, machine->state_count),
    };
    LIST_ENSURE(memory, work.key, KEY_THREADS + 2 * (size_t)machine->state_count + 1);
    tuple_add(&work.states, TUPLE(SIDE_OTHER, false));

    const uint32_t side_count = symbols->has_assertions ? SIDE_COUNT : 1;
    const uint32_t sides_kept = recipe->whole_text ? 1 : side_count;
    const state_id *starts = add_starts(&work, sides_kept);
    for (state_id state = 0; state < work.states.stored.count; state++)
        add_row(&work, state, side_count);
    if (sides_kept > 1)
        ignore_unused_sides(&work);

    uint32_t *identity = ARENA_RESERVE(memory, uint32_t, symbols->count);
    for (uint32_t symbol = 0; symbol < symbols->count; symbol++)
        identity[symbol] = symbol;
    return reduced_dfa(shop, &(dfa_table){
                                 .state_count = (uint32_t)work.states.stored.count,
                                 .column_count = symbols->count,
                                 .symbol_count = symbols->count,
                                 .column_of = identity,
                                 .next = work.next.items,
                                 .side_count = sides_kept,
                                 .accepts = work.accepts.items,
                                 .start_count = (uint32_t)recipe->entry_count * sides_kept,
                                 .starts = starts,
                             });
}
