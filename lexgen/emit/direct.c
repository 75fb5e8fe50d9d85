#include "lexgen/emit/direct.h"

#include "lexgen/emit/parts.h"

enum { CASES_ON_A_LINE = 8 };

void write_direct_support(emitter *work, const direct_code *plan)
{
    write_skips(work, plan->loops.items, plan->loops.count);
    if (plan->tables.count > 0)
        write_part(work, scanner_words_h);
    for (size_t i = 0; i < plan->tables.count; i++)
        write_words(&work->out, plan->tables.items[i]);
}

/* Where a byte leads, besides to a state. */
#define TO_MODEL (NO_STATE - 1)
#define TO_TABLES (NO_STATE - 2)
#define TO_WORDS (NO_STATE - 3)
#define NOWHERE NO_STATE /* the byte cannot come */

typedef struct branching {
    uint32_t accepted; /* the outcome where it cannot go on, or NO_PATTERN */
    state_id model;
    state_id words; /* the start whose table it uses */
    state_id targets[BYTE_COUNT];
} branching;

static void write_jump(emitter *work, const branching *from, state_id target)
{
    c_writer *out = &work->out;
    if (target == TO_MODEL) {
        c_line(out, "goto yy_within_%u;", from->model);
    } else if (target == TO_WORDS) {
        c_line(out, "goto yy_word_%u;", from->words);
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
    branching from = {plan->machine->dfa.accepts[state], model, DEAD_STATE, {0}};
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

static void redirect(branching *from, const byte_set *bytes, state_id target)
{
    for (size_t byte = 0; byte < BYTE_COUNT; byte++)
        if (bits_contain(bytes->bits, byte))
            from->targets[byte] = target;
}

static void write_skip(emitter *work, const coded_state *coded)
{
    if (coded->loop != 0)
        c_line(&work->out, "yy_at = yy_skip_%u(yy_at, yyg->yy_limit);", coded->loop);
    c_line(&work->out, "yy_c = *yy_at;");
}

static void write_state(emitter *work, const direct_code *plan, state_id state)
{
    c_writer *out = &work->out;
    const coded_state *coded = &plan->states[state];
    branching from = branching_of(plan, state, coded->model);
    c_label(out, "yy_state_%u:", state);
    c_line(out, "yy_at++;");
    if (coded->is_model)
        c_label(out, "yy_within_%u:", state);
    write_skip(work, coded);
    if (coded->loop != 0)
        redirect(&from, &plan->loops.items[coded->loop - 1], NOWHERE);
    write_branching(work, &from);
}

static void write_end_of_word(emitter *work, const direct_code *plan, const word_table *table,
                              state_id state)
{
    branching from = branching_of(plan, state, DEAD_STATE);
    redirect(&from, &table->letters, NOWHERE);
    write_branching(work, &from);
}

static void write_word(emitter *work, const direct_code *plan, const word_table *table)
{
    c_writer *out = &work->out;
    c_label(out, "yy_word_%u:", table->start);
    c_line(out, "yy_at++;");
    write_skip(work, &plan->states[table->plain]);
    c_line(out, "if (YY_RARELY(yyg->yy_limit - yy_token < 16%s))\n    goto yy_by_tables;",
           table->has_long ? " || yy_at - yy_token >= 16" : "");
    c_line(out, "switch (yy_find_word(&yy_words_%u, yy_token, (size_t)(yy_at - yy_token))) {",
           table->start);
    for (size_t i = 0; i < table->words.count; i++) {
        c_print(out, "case %u: ", table->words.items[i].slot);
        write_end_of_word(work, plan, table, table->words.items[i].state);
    }
    c_put(out, "default: ");
    write_end_of_word(work, plan, table, table->plain);
    c_line(out, "}");
}

/* A start has code of its own, since the empty match is no token. */
static void write_start(emitter *work, const direct_code *plan, state_id state)
{
    branching from = branching_of(plan, state, DEAD_STATE);
    from.accepted = NO_PATTERN;
    const word_table *words = plan->states[state].words;
    if (words) {
        from.words = words->start;
        redirect(&from, &words->firsts, TO_WORDS);
    }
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
    for (size_t i = 0; i < plan->tables.count; i++)
        write_word(work, plan, plan->tables.items[i]);
    for (size_t i = 0; i < plan->order.count; i++)
        write_state(work, plan, plan->order.items[i]);
}
