/* The last rows of a string, as Myers' kernel takes them. */
#ifndef CALCE_RUNTIME_LANES_MYERS_LANES_H
#define CALCE_RUNTIME_LANES_MYERS_LANES_H

#include "runtime/lanes/columns.h"

enum { ROWS_IN_BAND = 4, MOST_MYERS_ROWS = 252, MYERS_VECTORS_FOR_EACH_COLUMN = 2 };

typedef struct myers_rows {
    const uint8_t *classes; /* of each row, and of one before the first */
    size_t count;           /* a multiple of ROWS_IN_BAND */
    unsigned max_cost;
    bool transpositions;
} myers_rows;

#endif
