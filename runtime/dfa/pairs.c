#include "runtime/dfa/pairs.h"

enum { MOST_STATES = 128, MOST_STEPS = 1 << 15, MOST_SYMBOLS = 48 };

typedef struct exploration {
    lazy_dfa *source;
    bool starts_at_edge;
    size_t count;
    uint32_t names[MOST_STATES]; /* in the source */
    uint8_t next[MOST_STATES][MOST_SYMBOLS];
} exploration;

/* MOST_STATES if there is no room for it. */
static size_t number_of(exploration *work, uint32_t name)
{
    size_t state = OUTCOME_COUNT;
    while (state < work->count && work->names[state] != name)
        state++;
    if (state == work->count && state < MOST_STATES)
        work->names[work->count++] = name;
    return state;
}

static size_t successor(exploration *work, size_t state, uint32_t symbol)
{
    if (symbol == DECODE_SYMBOL)
        return OUTCOME_UNKNOWN;
    const transition step = lazy_dfa_step(work->source, work->names[state], symbol);
    if (symbol == EDGE_SYMBOL)
        return step & TAG_MATCH ? OUTCOME_MATCH_AT_END : OUTCOME_NO_MATCH;
    if (step & TAG_MATCH)
        return OUTCOME_EARLIER_MATCH;
    return work->starts_at_edge && step < work->source->idle_limit ? OUTCOME_NO_MATCH
                                                                   : number_of(work, step);
}

/* A cache that is cleared on the way has other names for the states, and then it fails. */
static bool explore(exploration *work, size_t symbol_count)
{
    const size_t clearings = work->source->clearings;
    for (size_t state = 0; state < work->count; state++) {
        for (uint32_t symbol = 0; symbol < symbol_count; symbol++) {
            const size_t next = state < OUTCOME_COUNT ? state : successor(work, state, symbol);
            if (next == MOST_STATES || work->source->clearings != clearings)
                return false;
            work->next[state][symbol] = (uint8_t)next;
        }
    }
    return true;
}

/* The cache grows when it is cleared, so a second try has more room. */
static bool explore_all(exploration *work)
{
    const lazy_dfa *source = work->source;
    for (size_t tries = 0; tries < 2 && work->count < MOST_STATES; tries++) {
        work->count = OUTCOME_COUNT;
        number_of(work, source->idle[source->symbols->sides[EDGE_SYMBOL]]);
        if (explore(work, source->symbols->count))
            return true;
    }
    return false;
}

const pair_dfa *pair_dfa_new(arena *memory, lazy_dfa *ends, bool starts_at_edge)
{
    const size_t width = ends->symbols->count;
    const size_t row = width * width;
    exploration work = {.source = ends, .starts_at_edge = starts_at_edge};
    if (width > MOST_SYMBOLS || !explore_all(&work) ||
        work.count * row > min_size(MOST_STEPS, arena_spare(memory) / sizeof(uint16_t)))
        return NULL;

    uint16_t *steps = ARENA_RESERVE(memory, uint16_t, work.count * row);
    pair_dfa *dfa = ARENA_NEW(memory, pair_dfa, 1);
    dfa->steps = steps;
    for (size_t state = 0; state < work.count; state++)
        for (size_t first = 0; first < width; first++)
            for (size_t second = 0; second < width; second++)
                *steps++ = (uint16_t)(row * work.next[work.next[state][first]][second]);
    for (size_t byte = 0; byte < COUNT_OF(dfa->as_first); byte++) {
        dfa->as_second[byte] = ends->symbols->of_byte[byte];
        dfa->as_first[byte] = (uint16_t)(width * dfa->as_second[byte]);
    }
    for (size_t kind = 0; kind < OUTCOME_COUNT; kind++)
        dfa->outcomes[kind] = (uint16_t)(row * kind);
    dfa->initial = dfa->first_live = (uint16_t)(row * OUTCOME_COUNT);
    return dfa;
}
