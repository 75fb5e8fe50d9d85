/* A lexer's automata, as values of calce/automaton.h. */
#include "lexgen/api/lexer.h"

#include "automata/api/handle.h"

typedef struct request {
    const calce_lexer *lexer;
    size_t condition;
    bool deterministic;
    calce_automaton *result;
} request;

typedef struct picture {
    draft result;
    LIST(state_note) notes;
} picture;

/* The default rule is left out. */
static void note_state(picture *work, const lexer_machine *machine, outcome accepted)
{
    state_note note = BLANK_NOTE;
    if (accepted.rule < default_rule(machine->set))
        note.pattern = accepted.rule;
    if (machine->has_costs)
        note.errors = note.pattern != NO_NUMBER ? accepted.cost : 0;
    draft_final(&work->result, (state_id)work->notes.count, note.pattern != NO_NUMBER);
    LIST_PUSH(work->result.shop->memory, work->notes, note);
}

static void add_rule(picture *work, const lexer_machine *machine, uint32_t index)
{
    const char *construction = machine->construction ? machine->construction : "glushkov";
    const automaton *part =
        rule_automaton(work->result.shop, &machine->set->rules.items[index], construction);
    const state_id base = draft_size(&work->result);
    for (state_id state = 0; state < part->state_count; state++) {
        draft_state(&work->result, false);
        note_state(work, machine,
                   (outcome){is_final(part, state) ? index : NO_RULE, part->accepts[state]});
    }
    for (uint32_t i = 0; i < part->initial_count; i++)
        draft_initial(&work->result, base + part->initial[i]);
    for (state_id state = 0; state < part->state_count; state++)
        FOR_EACH_EDGE (out, part, state) {
            if (out->kind == EDGE_SET)
                draft_reading(&work->result, base + state, out->label, base + out->target);
            else
                draft_epsilon(&work->result, base + state, base + out->target);
        }
}

/* Which states lead to a rule other than the default one. */
static const bool *useful_states(const workshop *shop, const lexer_machine *machine)
{
    const dfa_table *dfa = &machine->dfa;
    bool *useful = ARENA_RESERVE(shop->memory, bool, dfa->state_count);
    for (state_id state = 0; state < dfa->state_count; state++)
        useful[state] = state != DEAD_STATE;
    /* The others lie within one character of a start, so as many rounds as it has bytes do. */
    for (size_t round = 0; round < UTF8_MAX_LENGTH; round++)
        for (state_id state = 1; state < dfa->state_count; state++) {
            const uint32_t number = machine->packed.rules[state];
            bool leads_on = number != 0 && number - 1 != default_rule(machine->set);
            for (size_t i = 0; !leads_on && i < dfa->column_count; i++)
                leads_on = useful[dfa->next[(size_t)state * dfa->column_count + i]];
            useful[state] = leads_on;
        }
    return useful;
}

static void add_dfa(picture *work, const lexer_machine *machine, state_id start)
{
    draft *result = &work->result;
    workshop *shop = result->shop;
    const bool *useful = useful_states(shop, machine);
    draft_initial(result, draft_named(result, TUPLE(start)));
    for (state_id state = 0; state < draft_size(result); state++) {
        const state_id own = *draft_name(result, state);
        note_state(work, machine, (outcome){machine->packed.rules[own] - 1, machine->costs[own]});
        bool drawn[LAST_BYTE + 1] = {false};
        for (uint32_t first = 0; first <= LAST_BYTE; first++) {
            const state_id target = dfa_next(&machine->dfa, own, first);
            if (drawn[first] || !useful[target])
                continue;
            char_range bytes[LAST_BYTE + 1];
            size_t count = 0;
            for (uint32_t byte = first; byte <= LAST_BYTE; byte++)
                if (dfa_next(&machine->dfa, own, byte) == target) {
                    bytes[count++] = (char_range){byte, byte};
                    drawn[byte] = true;
                }
            const uint32_t label = label_of(shop, charset_from_ranges(shop->memory, bytes, count));
            draft_reading(result, state, label, draft_named(result, TUPLE(target)));
        }
    }
}

static void draw(workshop *shop, void *argument)
{
    request *job = argument;
    if (!job->lexer || job->condition >= job->lexer->machine->set->conditions.count)
        REFUSE(shop, CALCE_ERROR_ARGUMENT, "the lexer is NULL, or has no such start condition");
    const lexer_machine *machine = job->lexer->machine;
    shop->bytes = job->deterministic || !machine->set->utf8;
    shop->sigma = all_characters(shop->bytes);
    shop->max_states = job->lexer->max_states;
    picture work = {.result = draft_new(shop)};
    if (job->deterministic)
        add_dfa(&work, machine, start_of(machine, job->condition, true));
    for (uint32_t i = 0; !job->deterministic && i < default_rule(machine->set); i++)
        if (machine->set->rules.items[i].active[job->condition])
            add_rule(&work, machine, i);
    job->result = publish(shop, (annotated){draft_finish(&work.result), work.notes.items});
}

calce_automaton *calce_lexer_automaton(const calce_lexer *lexer, size_t condition,
                                       bool deterministic, calce_error *error)
{
    request job = {lexer, condition, deterministic, NULL};
    in_workshop(draw, &job, resources_of_lexer(lexer), error);
    return job.result;
}
