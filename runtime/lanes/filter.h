/* What the engines that work in vector lanes share. A stretch of text is cut into as many chunks as
 * a vector has bytes, and a kernel runs a simplified pattern over all the chunks at once. It flags
 * the places where a match may end, and a complete engine then reads the text around them.
 *
 * A lane starts as if every position of the pattern were reached at no cost, so it can miss nothing
 * that began before it, however long. Chunks overlap for that optimism to wear off. */
#ifndef CALCE_RUNTIME_LANES_FILTER_H
#define CALCE_RUNTIME_LANES_FILTER_H

#include "runtime/engine.h"
#include "runtime/lanes/codes.h"

typedef struct lane_pattern {
    void *rows;
    const code_book *book;
    size_t overlap; /* in characters */
    void (*flag)(void *rows, lane_columns columns, uint64_t *flags);
    /* Optional: hears how much of the last stretch had to be verified. */
    void (*review)(void *rows, double verified_share);
} lane_pattern;

/* The cheapest complete engine for the program, with its estimate. */
const engine *choose_verifier(const program *compiled, arena *scratch, estimate *expected);

/* In nanoseconds a byte, for a kernel of so many vector operations a column. */
double lane_cost(const program *compiled, size_t operations);

/* These make an engine. */
void *lane_filter_open(engine_setting setting, lane_pattern pattern);
void lane_filter_restart(void *state, size_t from);
size_t lane_filter_advance(void *state, size_t limit);
size_t lane_filter_hits(void *state, hit *found);

#endif
