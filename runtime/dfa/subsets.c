#include "runtime/dfa/subsets.h"

/* For GOAL_LONGEST, it stands between threads that started at different places. */
#define LATER_START NO_STATE

enum { MIN_BYTES_FOR_EACH_STATE = 16 };

/* One transition in the making. */
typedef struct move {
    lazy_dfa *dfa;
    state_key *next;
    uint32_t symbol;
    context_set context;
} move;

static bool finds_leftmost(const lazy_dfa *dfa)
{
    return dfa->goal == GOAL_PREFERRED || dfa->goal == GOAL_LONGEST;
}

static void add_idle_states(lazy_dfa *dfa)
{
    memset(dfa->anchored, 0xFF, sizeof dfa->anchored);
    memset(dfa->idle, 0xFF, sizeof dfa->idle);
    for (uint32_t symbol = 0; symbol < dfa->symbols->count; symbol++) {
        const uint8_t before = dfa->symbols->sides[symbol];
        if (dfa->idle[before] == UNKNOWN_TRANSITION)
            dfa->idle[before] =
                state_cache_intern(&dfa->cache, &(state_key){.side = before, .searching = true});
    }
    dfa->idle_limit = (uint32_t)dfa->cache.used;
}

lazy_dfa *lazy_dfa_new(engine_setting setting, dfa_goal goal)
{
    arena *memory = setting.memory;
    const program *compiled = setting.compiled;
    const automaton *machine = goal == GOAL_STARTS ? compiled->reversed : compiled->thompson;
    lazy_dfa *dfa = ARENA_NEW(memory, lazy_dfa, 1);
    dfa->watch = watch_of(memory->on_failure);
    dfa->goal = goal;
    dfa->symbols = &compiled->symbols;
    dfa->machine = machine;
    dfa->most_items = (goal == GOAL_LONGEST ? 2 : 1) * (size_t)machine->state_count +
                      2 * (size_t)compiled->pattern_count + 1;
    dfa->current = arena_reserve(memory, key_words(dfa->most_items), sizeof(uint32_t));
    dfa->next = arena_reserve(memory, key_words(dfa->most_items), sizeof(uint32_t));
    dfa->matched = ARENA_RESERVE(memory, uint32_t, 2 * (size_t)compiled->pattern_count + 1);
    dfa->stack = ARENA_RESERVE(memory, state_id, edge_count(machine) + 1);
    dfa->reached = ARENA_NEW(memory, uint32_t, 2 * (size_t)machine->state_count);
    dfa->listed = dfa->reached + machine->state_count;
    /* Room for the idle states, and for a state, its successor and the idle state's, twice over. */
    const size_t row_length = compiled->symbols.count;
    dfa->cache =
        state_cache_new(memory, row_length,
                        (SIDE_COUNT + 6) * (row_length + 1 + key_words(0)) + 6 * dfa->most_items);
    add_idle_states(dfa);
    return dfa;
}

static bool has_room(const lazy_dfa *dfa)
{
    return dfa->cache.used + 2 * state_words(&dfa->cache, dfa->most_items) <= dfa->cache.capacity;
}

static void clear(lazy_dfa *dfa)
{
    const bool wasteful = dfa->bytes_read < MIN_BYTES_FOR_EACH_STATE * dfa->cache.state_count;
    dfa->thrashing = !state_cache_clear(&dfa->cache) && wasteful;
    dfa->bytes_read = 0;
    dfa->clearings++;
    add_idle_states(dfa);
}

static move begin_move(lazy_dfa *dfa, const state_key *from, uint32_t symbol)
{
    if (++dfa->clock == 0) {
        memset(dfa->reached, 0, 2 * (size_t)dfa->machine->state_count * sizeof *dfa->reached);
        dfa->clock = 1;
    }
    const uint8_t ahead = dfa->symbols->sides[symbol];
    *dfa->next = (state_key){.side = ahead, .searching = from->searching};
    return (move){dfa, dfa->next, symbol,
                  dfa->goal == GOAL_STARTS ? context_between(ahead, from->side)
                                           : context_between(from->side, ahead)};
}

static void list_thread(const move *step, state_id state)
{
    if (step->dfa->listed[state] != step->dfa->clock)
        step->next->items[step->next->thread_count++] = state;
    step->dfa->listed[state] = step->dfa->clock;
}

static void list_match(const move *step, uint32_t pattern)
{
    uint32_t *matched = step->dfa->matched;
    if (step->dfa->goal == GOAL_ALL_ENDS || step->next->match_count == 0)
        matched[step->next->match_count++] = pattern;
    else if (pattern < matched[0])
        matched[0] = pattern;
    if (finds_leftmost(step->dfa))
        step->next->searching = false;
}

/* Follows the thread's free edges, depth first, and lists where the symbol takes it. */
static void advance_thread(const move *step, state_id thread)
{
    lazy_dfa *dfa = step->dfa;
    const automaton *machine = dfa->machine;
    size_t depth = 0;
    for (dfa->stack[depth++] = thread; depth > 0;) {
        const state_id state = dfa->stack[--depth];
        if (dfa->reached[state] == dfa->clock)
            continue;
        dfa->reached[state] = dfa->clock;
        if (machine->accepts[state] != NO_PATTERN) {
            list_match(step, machine->accepts[state]);
            if (dfa->goal == GOAL_PREFERRED)
                return;
        }
        for (const edge *out = edges_end(machine, state); out > edges_begin(machine, state);) {
            out--;
            if (out->kind == EDGE_SET) {
                if (symbol_set_contains(&dfa->symbols->sets[out->label], step->symbol))
                    list_thread(step, out->target);
            } else if (out->kind != EDGE_ASSERTION ||
                       (dfa->symbols->contexts[out->label] & step->context)) {
                dfa->stack[depth++] = out->target;
            }
        }
    }
}

static void mark_later_start(const move *step)
{
    state_key *next = step->next;
    if (step->dfa->goal == GOAL_LONGEST && next->thread_count > 0 &&
        next->items[next->thread_count - 1] != LATER_START)
        next->items[next->thread_count++] = LATER_START;
}

static void note_leaders(const move *step)
{
    step->next->leader_count = step->next->thread_count;
    step->next->leader_ended = step->next->match_count > 0;
}

static void advance_threads(const move *step, const state_key *from)
{
    for (uint32_t i = 0; i < from->thread_count; i++) {
        const bool later = from->items[i] == LATER_START;
        if (step->next->match_count > 0 && (later || step->dfa->goal == GOAL_PREFERRED))
            return;
        if (later)
            mark_later_start(step);
        else
            advance_thread(step, from->items[i]);
        if (i < from->leader_count)
            note_leaders(step);
    }
}

/* What a new thread does is what the idle state does, and that is worked out only once. */
static void add_new_threads(const move *step, const state_key *after_idle)
{
    mark_later_start(step);
    for (uint32_t i = 0; i < after_idle->thread_count; i++)
        list_thread(step, after_idle->items[i]);
    for (uint32_t i = 0; i < after_idle->match_count; i++)
        list_match(step, after_idle->items[after_idle->thread_count + i]);
}

static transition finish_move(const move *step)
{
    state_key *next = step->next;
    if (next->thread_count > 0 && next->items[next->thread_count - 1] == LATER_START)
        next->thread_count--;
    memcpy(next->items + next->thread_count, step->dfa->matched,
           next->match_count * sizeof *next->items);
    return state_cache_intern(&step->dfa->cache, next) | (next->match_count > 0 ? TAG_MATCH : 0) |
           (next->thread_count == 0 && !next->searching ? TAG_DEAD : 0);
}

static transition leave_idle(lazy_dfa *dfa, side before, uint32_t symbol)
{
    transition *known = &dfa->cache.words[dfa->idle[before] + symbol];
    if (*known == UNKNOWN_TRANSITION) {
        const move step = begin_move(dfa, key_of(&dfa->cache, dfa->idle[before]), symbol);
        advance_thread(&step, dfa->machine->initial[0]);
        if (finds_leftmost(dfa))
            note_leaders(&step);
        *known = finish_move(&step);
    }
    return *known;
}

/* Returns what the state is called afterwards. */
static uint32_t make_room(lazy_dfa *dfa, uint32_t state)
{
    if (has_room(dfa))
        return state;
    const state_key *kept = key_of(&dfa->cache, state);
    memcpy(dfa->current, kept,
           key_words(kept->thread_count + kept->match_count) * sizeof(uint32_t));
    clear(dfa);
    return state_cache_intern(&dfa->cache, dfa->current);
}

transition lazy_dfa_build_transition(lazy_dfa *dfa, uint32_t state, uint32_t symbol)
{
    state = make_room(dfa, state);
    const state_key *from = key_of(&dfa->cache, state);
    toil(dfa->watch, 100 + 20 * (size_t)from->thread_count);
    const transition after_idle = from->searching ? leave_idle(dfa, from->side, symbol) : 0;
    if (state < dfa->idle_limit)
        return after_idle;
    const move step = begin_move(dfa, from, symbol);
    advance_threads(&step, from);
    if (step.next->searching)
        add_new_threads(&step, key_of(&dfa->cache, after_idle));
    return dfa->cache.words[state + symbol] = finish_move(&step);
}

transition lazy_dfa_peek(lazy_dfa *dfa, uint32_t *state, uint32_t symbol)
{
    if (dfa->cache.words[*state + symbol] == UNKNOWN_TRANSITION)
        *state = make_room(dfa, *state);
    return lazy_dfa_step(dfa, *state, symbol);
}

uint32_t lazy_dfa_enter(lazy_dfa *dfa, side before, const state_id *threads, size_t count)
{
    if (!has_room(dfa))
        clear(dfa);
    state_key *key = dfa->next;
    *key = (state_key){.side = (uint8_t)before};
    for (size_t i = 0; i < count; i++)
        if (threads[i] != LATER_START)
            key->items[key->thread_count++] = threads[i];
    key->leader_count = finds_leftmost(dfa) ? key->thread_count : 0;
    return state_cache_intern(&dfa->cache, key);
}

transition lazy_dfa_build_anchored(lazy_dfa *dfa, side before)
{
    const uint32_t state =
        lazy_dfa_enter(dfa, before, dfa->machine->initial, dfa->machine->initial_count);
    return dfa->anchored[before] = state;
}
