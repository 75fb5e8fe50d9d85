/* A stretch as the lane kernels read it. A lane is one bit of a vector, and reads its own chunk of
 * the text; column i holds character i of every chunk. A step of an automaton is then a few bitwise
 * operations for each position of the pattern, on up to 512 chunks at once, with no shift or carry.
 */
#ifndef CALCE_RUNTIME_LANES_COLUMNS_H
#define CALCE_RUNTIME_LANES_COLUMNS_H

#include "runtime/lanes/codes.h"

enum {
    CODE_BITS = 4,
    LANES_IN_BYTE = 8,
    SQUARE = 16, /* columns are made so many at a time */
    COLUMNS_IN_FLAG = 8,
    MOST_CLASSES = 64
};

/* Text to prefetch, a little at each step, so that memory works while the kernels compute. */
typedef struct read_ahead {
    const uint8_t *next;
    const uint8_t *end;
} read_ahead;

/* Bit b of byte j is lane b * width + j, which starts at that number times `stride`. */
typedef struct lane_columns {
    size_t stride;
    size_t count; /* a multiple of COLUMNS_IN_FLAG */

    /* For each class of codes, a row of vectors: the lanes that read one of its codes. */
    const uint16_t *classes;
    size_t class_count;
    size_t code_count;
    uint8_t *matches;
    size_t row_size; /* in bytes */

    bool bytes_dropped;
    read_ahead upcoming;
    uint8_t *workspace;
    /* A kernel's answer, a vector for each COLUMNS_IN_FLAG: the lanes in which a match may end. */
    uint8_t *flags;
} lane_columns;

/* For one bit of each code of a stretch, in whole vectors. */
static inline size_t bytes_in_plane(size_t width, size_t stride, size_t column_count)
{
    return round_up((width - 1) * stride + round_up(column_count, SQUARE), width);
}

#endif
