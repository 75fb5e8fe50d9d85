/* Which filter each pattern gets. The three filtering engines differ in this alone. */
#ifndef CALCE_RUNTIME_LANES_ASSIGNMENT_H
#define CALCE_RUNTIME_LANES_ASSIGNMENT_H

#include "runtime/lanes/cutting.h"
#include "runtime/lanes/screen.h"

typedef struct filter_policy {
    const screen_kind *for_strings;
    const screen_kind *for_others; /* or NULL */
    const piece_alphabet *letters; /* NULL to use no pieces */
} filter_policy;

/* With neither pieces nor a screen, the pattern's verifier reads all the text. */
typedef struct assignment {
    cutting pieces;
    const screen_kind *screen;
    double cost;
    const char *refusal; /* why it has no screen */
} assignment;

assignment assign_filter(filter_policy policy, const member *pattern, arena *scratch);

#endif
