/* From an expression to an automaton, as the textbooks do it. */
#ifndef CALCE_AUTOMATA_BUILD_BUILD_H
#define CALCE_AUTOMATA_BUILD_BUILD_H

#include "automata/core/draft.h"
#include "automata/expression/expression.h"

#define NO_NUMBER UINT32_MAX

/* What a state stands for; see calce_state. */
typedef struct state_note {
    uint32_t position;
    uint32_t depth;
    uint32_t errors;
    uint32_t pattern;
    bool swapping;
} state_note;

#define BLANK_NOTE ((state_note){NO_NUMBER, NO_NUMBER, NO_NUMBER, NO_NUMBER, false})

typedef struct annotated {
    const automaton *machine;
    const state_note *notes; /* or NULL */
} annotated;

typedef struct blueprint {
    expression tree;
    calce_options edits;
    unsigned flags; /* of calce_automaton_options */
} blueprint;

typedef annotated construction_function(workshop *shop, const blueprint *plan);

construction_function build_thompson;
construction_function build_glushkov;
construction_function build_champarnaud;
construction_function build_tau;
construction_function build_trie;
construction_function build_aho_corasick;
construction_function build_kmp;
construction_function build_errors;

/* Glushkov's automaton, two ways. */
const automaton *position_automaton(workshop *shop, const expression *tree);
const automaton *glue_positions(workshop *shop, const expression *tree);

/* Notes that each state's number is its position. */
annotated with_positions(workshop *shop, const automaton *machine);

typedef struct listed_word {
    tuple letters; /* labels: each is one character, or the cases of one */
    uint32_t pattern;
} listed_word;

typedef struct word_list {
    LIST(listed_word) words;
    uint32_t stranger; /* a pattern that is not a choice of words, or NO_PATTERN */
} word_list;

word_list list_words(workshop *shop, const expression *tree);

typedef struct trie {
    draft result; /* a state's name is its parent and the label that enters it */
    LIST(state_note) notes;
} trie;

/* Refuses, in the construction's name, any expression but a choice of words. */
trie grow_trie(workshop *shop, const expression *tree, const char *construction);

/* The label of an edit where the pattern expects the set `expected`. */
uint32_t edit_label(workshop *shop, const blueprint *plan, uint32_t expected);

annotated string_errors(workshop *shop, const blueprint *plan, tuple string);
annotated regex_errors(workshop *shop, const blueprint *plan);

#endif
