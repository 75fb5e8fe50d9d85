/* A screen is a relaxed form of one pattern that a kernel runs in lanes. A stretch of text is cut
 * into as many chunks as a vector has bytes, and the kernel reads them all at once, flagging where
 * a match may end.
 *
 * A lane starts as if every position of the pattern were reached at no cost, so it can miss nothing
 * that began before it, however long. Chunks overlap for that optimism to wear off. */
#ifndef CALCE_RUNTIME_LANES_SCREEN_H
#define CALCE_RUNTIME_LANES_SCREEN_H

#include "runtime/approximate/verifier.h"
#include "runtime/lanes/codes.h"

typedef struct screen {
    void *rows;
    size_t overlap; /* in characters */
} screen;

typedef struct screen_kind {
    /* The cost includes verifying what the screen lets through. */
    estimate (*assess)(const member *pattern, arena *scratch);
    /* `codes_in` has, for each set of the pool, a bit for each code in it. */
    screen (*open)(const member *pattern, const uint16_t *codes_in, arena *memory);
    void (*flag)(void *rows, lane_columns columns, uint64_t *flags);
    /* Optional: hears what share of the last stretch got through. */
    void (*review)(void *rows, double flagged_share);
} screen_kind;

extern const screen_kind myers_screen;
extern const screen_kind glushkov_screen;

/* In nanoseconds a byte, for so many vector operations a column. */
double lane_cost(const program *compiled, size_t operations);

#endif
