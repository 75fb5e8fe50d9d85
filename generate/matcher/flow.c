#include "generate/matcher/flow.h"

static const state_id *row_of(const dfa_table *dfa, state_id state)
{
    return dfa->next + (size_t)state * dfa->column_count;
}

static void find_sources(arena *memory, const dfa_table *dfa, state_flow *states)
{
    for (state_id state = 0; state < dfa->state_count; state++)
        for (uint32_t column = 0; column < dfa->column_count; column++) {
            const state_id target = row_of(dfa, state)[column];
            number_list *sources = &states[target].sources;
            if (target != state && target != DEAD_STATE &&
                (sources->count == 0 || sources->items[sources->count - 1] != state))
                LIST_PUSH(memory, *sources, state);
        }
}

static void find_distances(arena *memory, const dfa_table *dfa, state_flow *states)
{
    number_list queue = {0};
    for (state_id state = 0; state < dfa->state_count; state++) {
        states[state].distance = dfa_may_accept(dfa, state) ? 0 : UINT32_MAX;
        if (states[state].distance == 0)
            LIST_PUSH(memory, queue, state);
    }
    for (size_t head = 0; head < queue.count; head++) {
        const state_flow *reached = &states[queue.items[head]];
        for (size_t i = 0; i < reached->sources.count; i++) {
            const state_id source = reached->sources.items[i];
            if (states[source].distance == UINT32_MAX) {
                states[source].distance = reached->distance + 1;
                LIST_PUSH(memory, queue, source);
            }
        }
    }
}

static number_list find_order(arena *memory, const dfa_table *dfa, state_flow *states)
{
    enum { UNSEEN, OPEN, CLOSED };
    uint8_t *marks = ARENA_NEW(memory, uint8_t, dfa->state_count);
    uint32_t *columns_done = ARENA_NEW(memory, uint32_t, dfa->state_count);
    state_id *path = ARENA_RESERVE(memory, state_id, dfa->state_count);
    state_id *order = ARENA_RESERVE(memory, state_id, dfa->state_count);
    size_t first = dfa->state_count;
    marks[DEAD_STATE] = CLOSED;
    for (uint32_t i = dfa->start_count; i-- > 0;) {
        size_t depth = 0;
        for (state_id next = dfa->starts[i];;) {
            states[next].is_reentered |= marks[next] == OPEN;
            if (marks[next] == UNSEEN) {
                marks[next] = OPEN;
                path[depth++] = next;
            }
            for (; depth > 0 && columns_done[path[depth - 1]] == dfa->column_count; depth--) {
                marks[path[depth - 1]] = CLOSED;
                order[--first] = path[depth - 1];
            }
            if (depth == 0)
                break;
            const state_id state = path[depth - 1];
            next = row_of(dfa, state)[dfa->column_count - ++columns_done[state]];
        }
    }
    return (number_list){order + first, dfa->state_count - first, 0};
}

static move_list list_moves(arena *memory, const dfa_table *dfa, const alphabet *symbols,
                            state_id state)
{
    move_list moves = {0};
    for (uint32_t byte = 0; byte < narrow_limit(symbols); byte++) {
        const state_id target = dfa_next(dfa, state, symbols->of_byte[byte]);
        if (target == DEAD_STATE)
            continue;
        size_t i = 0;
        while (i < moves.count && moves.items[i].target != target)
            i++;
        if (i == moves.count)
            LIST_PUSH(memory, moves, (byte_move){.target = target});
        add_bytes(&moves.items[i].bytes, byte, byte);
        for (; i > 0 && count_bytes(&moves.items[i].bytes) > count_bytes(&moves.items[i - 1].bytes);
             i--) {
            const byte_move wider = moves.items[i];
            moves.items[i] = moves.items[i - 1];
            moves.items[i - 1] = wider;
        }
    }
    return moves;
}

static state_id wide_target(const dfa_table *dfa, const bool *is_wide, state_id state)
{
    state_id target = DEAD_STATE;
    bool is_first = true;
    for (uint32_t symbol = 0; symbol < dfa->symbol_count; symbol++) {
        if (!is_wide[symbol])
            continue;
        if (!is_first && dfa_next(dfa, state, symbol) != target)
            return NO_STATE;
        target = dfa_next(dfa, state, symbol);
        is_first = false;
    }
    return target;
}

dfa_flow flow_of(arena *memory, const dfa_table *dfa, const alphabet *symbols)
{
    bool *is_wide = ARENA_NEW(memory, bool, symbols->count);
    for (uint32_t run = narrow_limit(symbols); symbols->utf8 && run < symbols->run_count; run++)
        is_wide[symbols->run_symbols[run]] = true;
    state_flow *states = ARENA_NEW(memory, state_flow, dfa->state_count);
    for (state_id state = 0; state < dfa->state_count; state++) {
        states[state].moves = list_moves(memory, dfa, symbols, state);
        states[state].wide_target = wide_target(dfa, is_wide, state);
    }
    for (uint32_t i = 0; i < dfa->start_count; i++)
        states[dfa->starts[i]].is_start = true;
    find_sources(memory, dfa, states);
    find_distances(memory, dfa, states);
    return (dfa_flow){states, find_order(memory, dfa, states), is_wide};
}
