/* A random case: patterns, options, and texts to search. */
#ifndef CALCE_TESTS_RANDOM_TRIAL_H
#define CALCE_TESTS_RANDOM_TRIAL_H

#include "tests/common/random.h"
#include "tests/search/oracle/oracle.h"

typedef struct trial {
    dice *rng;
    size_t round; /* lets a family with few rounds take its kinds in turn */
    calce_options options;
    const character *alphabet; /* a letter is repeated to make it likelier */
    size_t alphabet_size;
    struct {
        expression *items;
        size_t count;
    } trees;
    struct {
        query *items;
        size_t count;
    } queries;
    size_t planted_edits; /* about as many as the options allow */
    bool without_assertions;
    bool at_page_edges; /* search each text next to an unmapped page, on either side */
} trial;

typedef struct family {
    const char *name;
    const char *group; /* the test that runs it */
    void (*make)(trial *fresh);
    size_t rounds;
} family;

extern const family families[];
extern const size_t family_count;

/* The same seed, family and round always give the same trial. */
trial make_trial(const family *kind, uint64_t seed, size_t round);

source print_trial(const trial *made);

/* Compares every variant with the oracle. At the first difference it prints a reproduction, with
 * the text cut down as far as the fault allows, and returns false. */
bool check_trial(const trial *made);

#endif
