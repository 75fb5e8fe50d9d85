/* Making automata for a test. Any error fails it. What is made lives until `sweep`. */
#ifndef CALCE_TESTS_AUTOMATA_KIT_H
#define CALCE_TESTS_AUTOMATA_KIT_H

#include "tests/common/check.h"
#include "tests/common/random.h"

#include <calce/automaton.h>

/* The alphabet of random patterns. It has a character that makes no word, for \b. */
#define LETTERS "ab-"
enum { LETTER_COUNT = sizeof LETTERS - 1 };

typedef struct recipe {
    const char *alphabet; /* NULL for every character */
    size_t max_states;    /* 0 for the default */
    unsigned automaton_flags;
    calce_syntax syntax;
    unsigned flags;
    unsigned max_cost;
    calce_distance distance;
    bool priced; /* with some weights and pair costs */
} recipe;

#define SMALL ((recipe){.alphabet = LETTERS})
#define PLAIN ((recipe){0})

calce_options pattern_options(recipe how);
calce_automaton_options automaton_options(recipe how);

/* A newline separates patterns. NULL on failure. */
const calce_automaton *try_build(const char *construction, const char *patterns, recipe how,
                                 calce_error *error);

const calce_automaton *build(const char *construction, const char *patterns, recipe how);
const calce_automaton *then(const calce_automaton *machine, const char *step);
const calce_automaton *combine(const calce_automaton *left, const char *step,
                               const calce_automaton *right);

/* These two take a result of the library, which must not be NULL, into the kit's care. */
const calce_automaton *adopt(calce_automaton *machine);
void *keep(void *allocated);

const char *printed(const char *format, ...) PRINTF_LIKE(1, 2);

/* Frees everything. It fits cmocka's teardown. */
int sweep(void **unused);

size_t states_in(const calce_automaton *machine);

/* Such as ">0 1* | 0 a 1": the states, with > for initial and * for final, and then the edges. */
const char *listing(const calce_automaton *machine);

calce_relation relation_between(const calce_automaton *first, const calce_automaton *second);

/* In the Perl syntax over LETTERS, with ∅ and ε, counted repeats and perhaps assertions. */
const char *random_pattern(dice *rng, size_t size, bool assertions);

/* One to three words, a line each. */
const char *random_words(dice *rng);

/* Of any construction, or with states and edges thrown together. `about` gets a description. */
const calce_automaton *random_automaton(dice *rng, const char **about);

#endif
