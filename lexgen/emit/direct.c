/* The DFA as code. It handles only what is common, and so keeps no record of earlier matches and
 * checks no bounds: a state that cannot go on takes its own rule, unless it has none or the byte is
 * zero, as that after the buffer is. Then the tables read the token again. */
#include "lexgen/emit/skips.h"

enum {
    MOST_STATES = 1200, /* compilers take long over more; the rest are left to the tables */
    CASES_ON_A_LINE = 8
};

typedef struct coded_state {
    bool has_code;
    bool is_entered; /* from another, by a byte that it has yet to pass */
    bool is_model;   /* other states go on with its code */
    uint32_t loop;   /* its set in `loops`, from 1; or 0 */
    state_id model;  /* or DEAD_STATE */
} coded_state;

struct direct_code {
    const lexer_machine *machine;
    coded_state *states;
    number_list order; /* of those that have code */
    LIST(byte_set) loops;
};

static state_id target_of(const direct_code *plan, state_id state, size_t byte)
{
    return byte == 0 ? DEAD_STATE : dfa_next(&plan->machine->dfa, state, (uint32_t)byte);
}

static void add_targets(arena *memory, direct_code *plan, state_id state, size_t last_byte)
{
    for (size_t byte = 1; byte <= last_byte && plan->order.count < MOST_STATES; byte++) {
        const state_id target = target_of(plan, state, byte);
        if (target != DEAD_STATE && !plan->states[target].has_code) {
            plan->states[target].has_code = true;
            LIST_PUSH(memory, plan->order, target);
        }
    }
}

/* Breadth first, so that the states that are left out are the deep ones. */
static void choose_states(arena *memory, direct_code *plan, size_t last_byte)
{
    const dfa_table *dfa = &plan->machine->dfa;
    for (size_t i = 0; i < dfa->start_count; i++)
        add_targets(memory, plan, dfa->starts[i], last_byte);
    for (size_t i = 0; i < plan->order.count; i++)
        add_targets(memory, plan, plan->order.items[i], last_byte);
}

static uint32_t loop_of(arena *memory, direct_code *plan, state_id state)
{
    byte_set stays = {0};
    for (size_t byte = 1; byte < BYTE_COUNT; byte++)
        if (target_of(plan, state, byte) == state)
            bits_add(stays.bits, byte);
    if (memcmp(&stays, &(byte_set){0}, sizeof stays) == 0)
        return 0;
    size_t index = 0;
    while (index < plan->loops.count &&
           memcmp(&plan->loops.items[index], &stays, sizeof stays) != 0)
        index++;
    if (index == plan->loops.count)
        LIST_PUSH(memory, plan->loops, stays);
    return (uint32_t)index + 1;
}

/* A state within a keyword tests its own letters, and leaves the rest to that of identifiers. */
static state_id model_of(const direct_code *plan, state_id state)
{
    const state_id model = plan->machine->packed.like[state];
    const uint32_t *accepts = plan->machine->dfa.accepts;
    return plan->states[model].has_code && accepts[model] == accepts[state] ? model : DEAD_STATE;
}

static void mark_entered(const direct_code *plan, state_id state, state_id model)
{
    for (size_t byte = 1; byte < BYTE_COUNT; byte++) {
        const state_id target = target_of(plan, state, byte);
        if (target != target_of(plan, model, byte))
            plan->states[target].is_entered = true;
    }
}

const direct_code *plan_direct_code(emitter *work)
{
    arena *memory = work->out.memory;
    direct_code *plan = ARENA_NEW(memory, direct_code, 1);
    plan->machine = work->machine;
    plan->states = ARENA_NEW(memory, coded_state, work->machine->dfa.state_count);
    choose_states(memory, plan, LAST_ASCII);
    if (!work->machine->set->utf8 || work->machine->dfa.state_count <= MOST_STATES / 4)
        choose_states(memory, plan, LAST_BYTE);
    for (size_t i = 0; i < plan->order.count; i++) {
        const state_id state = plan->order.items[i];
        coded_state *coded = &plan->states[state];
        coded->loop = loop_of(memory, plan, state);
        coded->model = model_of(plan, state);
        plan->states[coded->model].is_model = true;
        const bool was_entered = coded->is_entered;
        mark_entered(plan, state, coded->model);
        coded->is_entered = was_entered; /* its loop needs no jump */
    }
    for (size_t i = 0; i < work->machine->dfa.start_count; i++)
        mark_entered(plan, work->machine->dfa.starts[i], DEAD_STATE);
    return plan;
}

void write_direct_support(emitter *work, const direct_code *plan)
{
    write_skips(work, plan->loops.items, plan->loops.count);
}

/* Where a byte leads, besides to a state. */
#define TO_MODEL (NO_STATE - 1)
#define TO_TABLES (NO_STATE - 2)
#define NOWHERE NO_STATE /* the byte cannot come */

typedef struct branching {
    uint32_t accepted; /* the outcome where it cannot go on, or NO_PATTERN */
    state_id model;
    state_id targets[BYTE_COUNT];
} branching;

static void write_jump(emitter *work, const branching *from, state_id target)
{
    c_writer *out = &work->out;
    if (target == TO_MODEL) {
        c_line(out, "goto yy_within_%u;", from->model);
    } else if (target == TO_TABLES || (target == DEAD_STATE && from->accepted == NO_PATTERN)) {
        c_line(out, "goto yy_by_tables;");
    } else if (target != DEAD_STATE) {
        c_line(out, "goto yy_state_%u;", target);
    } else {
        const outcome taken = work->machine->outcomes[from->accepted];
        work->is_jumped_to[taken.rule] = true;
        if (taken.cost > 0)
            c_print(out, "yycost = %u; ", taken.cost);
        c_line(out, "YY_ACCEPT(%u);", taken.rule + 1);
    }
}

static state_id commonest_target(const branching *from)
{
    state_id best = DEAD_STATE;
    size_t best_count = 0;
    for (size_t byte = 0; byte < BYTE_COUNT; byte++) {
        const state_id target = from->targets[byte];
        size_t count = 0;
        for (size_t other = byte; target != best && target != NOWHERE && other < BYTE_COUNT;
             other++)
            count += from->targets[other] == target;
        if (count > best_count) {
            best = target;
            best_count = count;
        }
    }
    return best;
}

static void write_branching(emitter *work, branching *from)
{
    c_writer *out = &work->out;
    const state_id usual = commonest_target(from);
    bool has_cases = false;
    for (size_t byte = 0; byte < BYTE_COUNT; byte++) {
        const state_id target = from->targets[byte];
        if (target == usual || target == NOWHERE)
            continue;
        if (!has_cases)
            c_line(out, "switch (yy_c) {");
        has_cases = true;
        for (size_t other = byte, count = 0; other < BYTE_COUNT; other++)
            if (from->targets[other] == target) {
                from->targets[other] = NOWHERE;
                c_put(out, count > 0 && count % CASES_ON_A_LINE == 0 ? "\n" : "");
                c_print(out, "case %s: ", c_byte(out, (uint8_t)other));
                count++;
            }
        write_jump(work, from, target);
    }
    c_put(out, has_cases ? "default: " : "");
    write_jump(work, from, usual);
    c_put(out, has_cases ? "}\n" : "");
}

static branching branching_of(const direct_code *plan, state_id state, state_id model)
{
    branching from = {plan->machine->dfa.accepts[state], model, {0}};
    for (size_t byte = 0; byte < BYTE_COUNT; byte++) {
        const state_id target = target_of(plan, state, byte);
        if (model != DEAD_STATE && target == target_of(plan, model, byte))
            from.targets[byte] = TO_MODEL;
        else
            from.targets[byte] =
                target == DEAD_STATE || plan->states[target].has_code ? target : TO_TABLES;
    }
    return from;
}

static void write_state(emitter *work, const direct_code *plan, state_id state)
{
    c_writer *out = &work->out;
    const coded_state *coded = &plan->states[state];
    branching from = branching_of(plan, state, coded->model);
    if (coded->is_entered) {
        c_label(out, "yy_state_%u:", state);
        c_line(out, "yy_at++;");
    }
    if (coded->is_model)
        c_label(out, "yy_within_%u:", state);
    if (coded->loop != 0)
        c_line(out, "yy_at = yy_skip_%u(yy_at, yyg->yy_limit);", coded->loop);
    c_line(out, "yy_c = *yy_at;");
    for (size_t byte = 0; byte < BYTE_COUNT; byte++)
        if (from.targets[byte] == state)
            from.targets[byte] = NOWHERE;
    write_branching(work, &from);
}

/* A start has code of its own, since the empty match is no token. */
static void write_start(emitter *work, const direct_code *plan, state_id state)
{
    branching from = branching_of(plan, state, DEAD_STATE);
    from.accepted = NO_PATTERN;
    if (from.targets[' '] != commonest_target(&from)) { /* a plain branch is cheaper to miss */
        c_put(&work->out, "if (yy_c == ' ') ");
        write_jump(work, &from, from.targets[' ']);
        from.targets[' '] = NOWHERE;
    }
    write_branching(work, &from);
}

static void write_starts(emitter *work, const direct_code *plan)
{
    c_writer *out = &work->out;
    const dfa_table *dfa = &plan->machine->dfa;
    const size_t stride = plan->machine->has_anchors ? 1 : 2;
    if (dfa->start_count == stride) {
        write_start(work, plan, dfa->starts[0]);
        return;
    }
    c_line(out,
           stride == 1 ? "switch (2 * YY_START + (YY_AT_BOL() != 0)) {" : "switch (YY_START) {");
    bool *written = ARENA_NEW(out->memory, bool, dfa->state_count);
    for (size_t first = 0; first < dfa->start_count; first += stride) {
        const state_id state = dfa->starts[first];
        if (written[state])
            continue;
        written[state] = true;
        for (size_t i = first; i < dfa->start_count; i += stride)
            if (dfa->starts[i] == state)
                c_line(out, "case %zu: /* %s */", i / stride,
                       plan->machine->set->conditions.items[i / 2]);
        out->depth++;
        write_start(work, plan, state);
        out->depth--;
    }
    c_line(out, "default:\n    goto yy_by_tables;\n}");
}

void write_direct_states(emitter *work, const direct_code *plan)
{
    write_starts(work, plan);
    for (size_t i = 0; i < plan->order.count; i++)
        write_state(work, plan, plan->order.items[i]);
}
