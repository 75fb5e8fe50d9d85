/* The last positions of any pattern, as the Glushkov kernel takes them. They are dealt out to the
 * planes in turn, so that moving to the next position is mostly just taking another plane. */
#ifndef CALCE_RUNTIME_LANES_GLUSHKOV_LANES_H
#define CALCE_RUNTIME_LANES_GLUSHKOV_LANES_H

#include "runtime/lanes/codes.h"

enum { MOST_GLUSHKOV_PLANES = 8, MOST_GLUSHKOV_LEVELS = 16 };

/* Edges that are neither shifts nor loops, from some rows of one plane. */
typedef struct plane_jump {
    vector_table sources;
    vector_table targets[MOST_GLUSHKOV_PLANES];
} plane_jump;

typedef struct glushkov_plane {
    vector_table matching; /* these two give rows for a code; the others are constants */
    vector_table after_matching;
    vector_table shifted_into;
    vector_table looping;
    vector_table first;
    vector_table last;
    const plane_jump *jumps;
    size_t jump_count;
} glushkov_plane;

typedef struct glushkov_rows {
    glushkov_plane planes[MOST_GLUSHKOV_PLANES];
    size_t plane_count;
    edit_model edits;
} glushkov_rows;

#endif
