/* Automata run by the definitions, with no regard for speed and none of the library's code. */
#ifndef CALCE_TESTS_AUTOMATA_ORACLE_H
#define CALCE_TESTS_AUTOMATA_ORACLE_H

#include "tests/automata/kit.h"

enum { MOST_STATES = 1024, LONGEST_WORD = 4 };

typedef struct state_set {
    uint64_t bits[MOST_STATES / 64];
} state_set;

typedef struct graph {
    size_t state_count;
    size_t edge_count;
    calce_edge *edges;
    state_set initial;
    state_set final;
} graph;

graph graph_of(const calce_automaton *machine);

bool has_state(const state_set *states, size_t state);
void put_state(state_set *states, size_t state);
bool has_final(const graph *machine, state_set states);

/* Adds what ε edges lead to, and the assertions that hold between two characters (0 at an end). */
state_set closed(const graph *machine, state_set states, char before, char after);

/* Adds what any edges lead to. */
state_set reachable(const graph *machine, state_set states);

/* Without the closure. */
state_set after_reading(const graph *machine, state_set states, char letter);

state_set after_word(const graph *machine, state_set states, const char *word);

bool accepts(const graph *machine, const char *word);

/* The states of the minimal DFA over LETTERS, with no dead one unless it is alone. */
size_t naive_minimal_size(const graph *machine);

typedef char short_word[LONGEST_WORD + 1];

/* The words over LETTERS, by length and then by letter. False past the last. */
bool word_at(size_t index, short_word word);

#endif
