/* A screen is a relaxed form of one pattern that a kernel runs in lanes, flagging where a match may
 * end. A lane starts as if every position of the pattern were reached at no cost, so it can miss
 * nothing that began before it, however long. Chunks overlap for that optimism to wear off. */
#ifndef CALCE_RUNTIME_LANES_SCREEN_H
#define CALCE_RUNTIME_LANES_SCREEN_H

#include "runtime/approximate/verifier.h"
#include "runtime/lanes/columns.h"

/* The first class. */
enum { ANY_CODE = 0 };

/* The sets of codes that the screens' rows match. */
typedef struct class_list {
    const uint16_t *codes_in; /* for each set of the pool */
    uint16_t classes[MOST_CLASSES];
    size_t count;
} class_list;

/* Adds the class if it is new. Once the list is full, ANY_CODE stands in. */
uint8_t class_of(class_list *list, uint16_t codes);

typedef struct screen {
    void *rows;
    size_t overlap;   /* in characters */
    size_t workspace; /* in vectors, if it does not depend on the number of columns */
} screen;

typedef struct screen_kind {
    /* The cost includes verifying what the screen lets through. */
    estimate (*assess)(const member *pattern, arena *scratch);
    screen (*open)(const member *pattern, class_list *classes, arena *memory);
    void (*flag)(void *rows, lane_columns *columns);
    /* Optional: hears what share of the last stretch got through. */
    void (*review)(void *rows, double flagged_share);
} screen_kind;

extern const screen_kind myers_screen;
extern const screen_kind glushkov_screen;

/* In nanoseconds a byte, for so many vector operations a column. */
double lane_cost(const program *compiled, size_t operations);

#endif
