/* What a set of rules compiles to. The tokenizer runs it, and a scanner is written from it. */
#ifndef CALCE_LEXGEN_MACHINE_MACHINE_H
#define CALCE_LEXGEN_MACHINE_MACHINE_H

#include "generate/dfa/table.h"
#include "lexgen/rules.h"

#include <string.h>

typedef uint32_t yy_state;
typedef uint32_t yy_index;
#include "lexgen/skeleton/scanner_dissect.h"
#include "lexgen/skeleton/scanner_search.h"

/* What a state of the DFA accepts. They are numbered in order of precedence. */
typedef struct outcome {
    uint32_t rule;
    uint32_t cost;
} outcome;

/* Where the token ends within a match. */
typedef enum cut_kind {
    CUT_NONE,
    CUT_FROM_START,
    CUT_FROM_END,
    CUT_BY_TAG /* only dissecting the match tells */
} cut_kind;

typedef struct token_shape {
    cut_kind cut;
    uint32_t distance; /* in bytes, from the start or the end */
    bool may_be_empty;
    bool may_hold_newline;
    state_id dissection; /* the rule's start in `parts`, or NO_STATE */
} token_shape;

typedef struct lexer_machine {
    const rule_set *set;
    const char *construction;
    const token_shape *shapes; /* for each rule */
    const outcome *outcomes;
    dfa_table dfa; /* see `start_of` */
    bool has_anchors;
    bool has_costs;
    bool backs_up_far; /* states that accept nothing form a cycle */

    struct yy_dfa packed;
    size_t cell_count;
    const uint32_t *costs; /* for each state */

    struct yy_nfa parts; /* without states if no rule needs it */
    size_t set_count;
    size_t tag_list_length;
} lexer_machine;

static inline state_id start_of(const lexer_machine *machine, size_t condition, bool at_line_start)
{
    return machine->dfa.starts[2 * condition + at_line_start];
}

/* It lives in the shop's kept memory, as the rules must. `construction` names that of the automaton
 * of each rule, and may be NULL. */
const lexer_machine *build_machine(workshop *shop, const rule_set *set, const char *construction);

/* The parts of that work. */

/* Over characters, for the token and its trailing context. A state accepts its cost. */
const automaton *rule_automaton(workshop *shop, const rule *source, const char *construction);

/* The same by Thompson's construction, with the tags of groups and in order of preference. */
const automaton *tagged_automaton(workshop *shop, const node *tree);

token_shape shape_of(const rule *source, bool utf8);

/* Fills `packed`, `cell_count` and `costs`. */
void pack_tables(const workshop *shop, lexer_machine *machine);

/* Fills `parts` and what follows it, and the `dissection` of each shape. */
void add_dissections(workshop *shop, lexer_machine *machine, token_shape *shapes);

#endif
