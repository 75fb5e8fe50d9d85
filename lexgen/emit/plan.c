/* Which states get direct code, and what each shares with others. */
#include "lexgen/emit/direct.h"

enum { MOST_STATES = 1200 }; /* compilers take long over more; the rest are left to the tables */

typedef struct planner {
    arena *memory;
    direct_code *plan;
    size_t last_byte; /* of the moves that bring in more states */
} planner;

/* Notes the moves of some code that branches as the state does, on all bytes but `handled`. */
static void add_moves(const planner *work, state_id state, byte_set handled)
{
    direct_code *plan = work->plan;
    for (size_t byte = 1; byte < BYTE_COUNT; byte++) {
        const state_id target = target_of(plan, state, byte);
        if (target == DEAD_STATE || bits_contain(handled.bits, byte))
            continue;
        coded_state *coded = &plan->states[target];
        if (!coded->has_code && byte <= work->last_byte && plan->order.count < MOST_STATES) {
            coded->has_code = true;
            LIST_PUSH(work->memory, plan->order, target);
        }
    }
}

static void add_loop(const planner *work, state_id state)
{
    direct_code *plan = work->plan;
    const byte_set stays = loop_of(&plan->machine->dfa, state);
    if (memcmp(&stays, &(byte_set){0}, sizeof stays) == 0)
        return;
    size_t index = 0;
    while (index < plan->loops.count &&
           memcmp(&plan->loops.items[index], &stays, sizeof stays) != 0)
        index++;
    if (index == plan->loops.count)
        LIST_PUSH(work->memory, plan->loops, stays);
    plan->states[state].loop = (uint32_t)index + 1;
}

/* A state that is like one with code and takes the same rule tests only the bytes on which they
 * differ, and leaves the rest to that one. */
static void add_state_code(const planner *work, state_id state)
{
    direct_code *plan = work->plan;
    const dfa_table *dfa = &plan->machine->dfa;
    const state_id model = plan->machine->packed.like[state];
    byte_set handled = loop_of(dfa, state);
    if (plan->states[model].has_code && dfa->accepts[model] == dfa->accepts[state]) {
        plan->states[state].model = model;
        plan->states[model].is_model = true;
        for (size_t byte = 0; byte < BYTE_COUNT; byte++)
            if (target_of(plan, state, byte) == target_of(plan, model, byte))
                bits_add(handled.bits, byte);
    }
    add_loop(work, state);
    add_moves(work, state, handled);
}

static const word_table *words_for_start(const planner *work, state_id start)
{
    direct_code *plan = work->plan;
    for (size_t i = 0; i < plan->tables.count; i++)
        if (words_serve(plan->tables.items[i], &plan->machine->dfa, start))
            return plan->tables.items[i];
    const word_table *table = find_words(work->memory, &plan->machine->dfa, start);
    if (!table)
        return NULL;
    LIST_PUSH(work->memory, plan->tables, table);
    add_loop(work, table->plain);
    add_moves(work, table->plain, table->letters);
    for (size_t i = 0; i < table->words.count; i++)
        add_moves(work, table->words.items[i].state, table->letters);
    return table;
}

const direct_code *plan_direct_code(arena *memory, const lexer_machine *machine)
{
    const dfa_table *dfa = &machine->dfa;
    direct_code *plan = ARENA_NEW(memory, direct_code, 1);
    plan->machine = machine;
    plan->states = ARENA_NEW(memory, coded_state, dfa->state_count);
    /* Large Unicode classes have hundreds of states, each of them rare. */
    const bool only_ascii = machine->set->utf8 && dfa->state_count > MOST_STATES / 4;
    const planner work = {memory, plan, only_ascii ? LAST_ASCII : LAST_BYTE};
    for (size_t i = 0; i < dfa->start_count; i++) {
        coded_state *start = &plan->states[dfa->starts[i]];
        if (start->is_start)
            continue;
        start->is_start = true;
        start->words = words_for_start(&work, dfa->starts[i]);
        add_moves(&work, dfa->starts[i], start->words ? start->words->firsts : (byte_set){0});
    }
    /* Breadth first, so that the states that are left out are the deep ones. */
    for (size_t i = 0; i < plan->order.count; i++)
        add_state_code(&work, plan->order.items[i]);
    return plan;
}
