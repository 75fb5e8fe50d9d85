/* The DFA as code. It handles only what is common, and so keeps no record of earlier matches and
 * checks no bounds: a state that cannot go on takes its own rule, unless it has none or the byte is
 * zero, as that after the buffer is. Then the tables read the token again. */
#ifndef CALCE_LEXGEN_EMIT_DIRECT_H
#define CALCE_LEXGEN_EMIT_DIRECT_H

#include "lexgen/emit/words.h"

typedef struct coded_state {
    bool has_code;
    bool is_model; /* other states go on with its code */
    bool is_start;
    uint32_t loop;           /* its set in `loops`, from 1; or 0 */
    state_id model;          /* or DEAD_STATE */
    const word_table *words; /* of a start, or NULL */
} coded_state;

typedef struct direct_code {
    const lexer_machine *machine;
    coded_state *states;
    number_list order; /* of those that have code */
    LIST(byte_set) loops;
    LIST(const word_table *) tables;
} direct_code;

static inline state_id target_of(const direct_code *plan, state_id state, size_t byte)
{
    return byte == 0 ? DEAD_STATE : dfa_next(&plan->machine->dfa, state, (uint32_t)byte);
}

const direct_code *plan_direct_code(arena *memory, const lexer_machine *machine);

/* What it needs before yylex, and its states within. */
void write_direct_support(emitter *work, const direct_code *plan);
void write_direct_states(emitter *work, const direct_code *plan);

#endif
