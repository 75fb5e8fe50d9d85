/* Tokens at run time, by the same search and tables as a generated scanner falls back on. */
#include "lexgen/api/lexer.h"

struct calce_tokenizer {
    arena memory; /* holds the tokenizer itself */
    failure on_failure;
    const lexer_machine *machine;
    struct yy_dead_ends dead_ends;
    size_t *room; /* to dissect in */

    const unsigned char *text;
    size_t length;
    size_t at;
    uint32_t condition;
    number_list stack;
    size_t patience; /* more empty tokens in a row than this are taken for a circle */
};

typedef struct request {
    const lexer_machine *machine;
    calce_tokenizer *result;
} request;

static void create(workshop *shop, void *argument)
{
    request *job = argument;
    const lexer_machine *machine = job->machine;
    calce_tokenizer *tokenizer = ARENA_NEW(shop->kept, calce_tokenizer, 1);
    tokenizer->machine = machine;
    tokenizer->dead_ends.states =
        ARENA_RESERVE(shop->kept, yy_state, 2 * (size_t)machine->dfa.state_count);
    tokenizer->room = ARENA_NEW(shop->kept, size_t, yy_room_to_dissect(&machine->parts));
    tokenizer->memory = *shop->kept;
    tokenizer->on_failure = *shop->kept->on_failure;
    tokenizer->memory.on_failure = &tokenizer->on_failure;
    job->result = tokenizer;
}

calce_tokenizer *calce_tokenizer_new(const calce_lexer *lexer)
{
    if (!lexer)
        return NULL;
    request job = {lexer->machine, NULL};
    in_workshop(create, &job, resources_of_lexer(lexer), NULL);
    return job.result;
}

void calce_tokenizer_free(calce_tokenizer *tokenizer)
{
    if (tokenizer)
        arena_release(&tokenizer->memory);
}

void calce_tokenizer_begin(calce_tokenizer *tokenizer, const char *text, size_t length)
{
    tokenizer->text = (const unsigned char *)text;
    tokenizer->length = length;
    tokenizer->at = 0;
    tokenizer->patience = 2 * tokenizer->machine->set->conditions.count;
    tokenizer->condition = 0;
    tokenizer->stack.count = tokenizer->dead_ends.count = 0;
}

static size_t token_length(const calce_tokenizer *tokenizer, const token_shape *shape,
                           size_t match_length, uint32_t cost)
{
    switch (shape->cut) {
    case CUT_NONE:
        break;
    case CUT_FROM_START:
        return shape->distance;
    case CUT_FROM_END:
        return match_length - shape->distance;
    case CUT_BY_TAG:
        return *yy_dissect(&tokenizer->machine->parts, tokenizer->room, shape->dissection,
                           tokenizer->text + tokenizer->at, match_length, cost) -
               1;
    }
    return match_length;
}

static void push_condition(void *argument)
{
    calce_tokenizer *tokenizer = argument;
    LIST_PUSH(&tokenizer->memory, tokenizer->stack, tokenizer->condition);
}

static calce_status follow(calce_tokenizer *tokenizer, effect action)
{
    if (action.kind == EFFECT_PUSH && !attempt(&tokenizer->on_failure, push_condition, tokenizer))
        return tokenizer->on_failure.error.code;
    if (action.kind == EFFECT_PUSH || action.kind == EFFECT_BEGIN)
        tokenizer->condition = action.condition;
    if (action.kind != EFFECT_POP)
        return CALCE_OK;
    if (tokenizer->stack.count == 0)
        return CALCE_ERROR_LIMIT;
    tokenizer->condition = tokenizer->stack.items[--tokenizer->stack.count];
    return CALCE_OK;
}

calce_status calce_tokenizer_next(calce_tokenizer *tokenizer, calce_match *token)
{
    const lexer_machine *machine = tokenizer->machine;
    const size_t at = tokenizer->at;
    if (at == tokenizer->length)
        return CALCE_NO_MATCH;
    const unsigned char *text = tokenizer->text + at;
    const state_id start = start_of(machine, tokenizer->condition, at == 0 || text[-1] == '\n');
    struct yy_dead_ends *ends = &tokenizer->dead_ends;
    struct yy_search search = yy_begin_search(start, text, ends);
    yy_continue_search(&machine->packed, &search, ends, text, tokenizer->length - at);
    yy_end_search(&machine->packed, &search, ends, text);

    const rule_set *set = machine->set;
    const uint32_t index = search.accepted != DEAD_STATE
                               ? machine->packed.rules[search.accepted] - 1
                               : set->stray_rule;
    const uint32_t cost = machine->costs[search.accepted];
    tokenizer->at += token_length(tokenizer, &machine->shapes[index], search.length, cost);
    *token =
        (calce_match){at, tokenizer->at, index == default_rule(set) ? CALCE_NONE : index, cost};
    if (tokenizer->at > at)
        tokenizer->patience = 2 * set->conditions.count * (tokenizer->stack.count + 2);
    else if (tokenizer->patience-- == 0)
        return CALCE_ERROR_LIMIT;
    return follow(tokenizer, set->rules.items[index].effect);
}
