/* Where a plain file divides into parts: at the start of a record, or at a cut inside a long one.
 *
 * A border is found from the bytes after an offset alone, so the threads on its two sides agree on
 * it. It is a guess, since a line of qualities may look like a header and the end of a header like
 * bases. The part before it tells whether the guess was right. */
#ifndef CALCE_CLI_LOCATE_BORDERS_H
#define CALCE_CLI_LOCATE_BORDERS_H

#include "cli/locate/locator.h"

typedef struct plain_file {
    int descriptor;
    uint64_t start; /* standard input may not be at its beginning */
    uint64_t end;
    size_t part_size;
    char marker;
    alphabet letters;
} plain_file;

/* The parts around a cut share a base from each side of it, for assertions to see. */
typedef struct border {
    uint64_t start;    /* of the part after it */
    uint64_t end;      /* of the part before it */
    uint64_t newlines; /* that they share */
    size_t bases_seen; /* so many, up to `end`, were taken to be of one sequence */
} border;

static inline bool is_cut(border place)
{
    return place.start < place.end;
}

/* What a thread needs for reading. Zero it, and set `finder`. */
typedef struct workbench {
    locator *finder;
    buffer bytes;
    batch window;
} workbench;

void workbench_release(workbench *bench);

/* The bytes last until the next use of the workbench. Returns false unless all are there. */
bool read_range(workbench *bench, const plain_file *file, uint64_t start, uint64_t end,
                slice *bytes);

/* Returns false if there is none near the offset. */
bool find_border(workbench *bench, const plain_file *file, uint64_t offset, border *found);

#endif
