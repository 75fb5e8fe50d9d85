/* The last positions of any pattern, as the Glushkov kernel takes them. */
#ifndef CALCE_RUNTIME_LANES_GLUSHKOV_LANES_H
#define CALCE_RUNTIME_LANES_GLUSHKOV_LANES_H

#include "runtime/lanes/columns.h"

enum { MOST_GLUSHKOV_LEVELS = 16, GLUSHKOV_VECTORS_FOR_EACH_STATE = 2 };

typedef struct glushkov_row {
    /* The rows that it follows, but for the one just above. Deletions cannot pass from those below.
     */
    uint64_t from_above;
    uint64_t from_below; /* itself included */
    bool from_previous;
    bool first;
    bool last;
    uint8_t matching;  /* a class */
    uint8_t preceding; /* the class of all the rows that it follows */
} glushkov_row;

typedef struct glushkov_rows {
    const glushkov_row *rows;
    size_t count;
    edit_model edits;
} glushkov_rows;

#endif
