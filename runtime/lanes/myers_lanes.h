/* The last rows of a string, as Myers' kernel takes them. */
#ifndef CALCE_RUNTIME_LANES_MYERS_LANES_H
#define CALCE_RUNTIME_LANES_MYERS_LANES_H

#include "runtime/lanes/codes.h"

/* A cost must fit a byte. */
enum { MOST_MYERS_PLANES = UINT8_MAX / ROWS_IN_PLANE };

/* Both tables give rows for a code. */
typedef struct myers_plane {
    vector_table matching;
    vector_table after_matching;
} myers_plane;

typedef struct myers_rows {
    const myers_plane *planes; /* the string ends in the top bit of the last */
    size_t plane_count;
    uint8_t max_cost;
    bool transpositions;
} myers_rows;

#endif
