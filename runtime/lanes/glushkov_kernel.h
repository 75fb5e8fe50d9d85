/* Wu and Manber's step, as in approximate/wu_manber.c, in every lane. */
#ifndef CALCE_RUNTIME_LANES_GLUSHKOV_KERNEL_H
#define CALCE_RUNTIME_LANES_GLUSHKOV_KERNEL_H

#include "runtime/lanes/codes_kernel.h"

/* What a level keeps from one column to the next. */
typedef struct lane_level {
    vector following[MOST_GLUSHKOV_PLANES];
    vector editable[MOST_GLUSHKOV_PLANES]; /* what the level above reaches by reading anything */
} lane_level;

static ALWAYS_INLINE void follow_in_lanes(const glushkov_rows *rows, size_t plane_count,
                                          const vector *from, vector *to)
{
    UNROLLED_IF_SHORT
    for (size_t i = 0; i < plane_count; i++) {
        const glushkov_plane *plane = &rows->planes[i];
        const vector shifted = i > 0 ? from[i - 1] : from[plane_count - 1] + from[plane_count - 1];
        to[i] = LOGIC(OR_BOTH, constant(&plane->first), shifted, constant(&plane->shifted_into));
        to[i] = LOGIC(OR_BOTH, to[i], from[i], constant(&plane->looping));
    }
    UNROLLED_IF_SHORT
    for (size_t i = 0; i < plane_count; i++) {
        for (size_t j = 0; j < rows->planes[i].jump_count; j++) {
            const plane_jump *edges = &rows->planes[i].jumps[j];
            const vector taken = (vector)((from[i] & constant(&edges->sources)) != 0);
            UNROLLED_IF_SHORT
            for (size_t target = 0; target < plane_count; target++)
                to[target] = LOGIC(OR_BOTH, to[target], taken, constant(&edges->targets[target]));
        }
    }
}

/* Returns, for each lane, the last positions that the top level reached. */
static ALWAYS_INLINE vector step_levels(const glushkov_rows *rows, size_t plane_count,
                                        lane_level *restrict levels, const vector *matches,
                                        vector indels, vector substitutions)
{
    vector reached[MOST_GLUSHKOV_PLANES];
    vector following[MOST_GLUSHKOV_PLANES];
    vector edited[MOST_GLUSHKOV_PLANES];
    UNROLLED_IF_SHORT
    for (size_t i = 0; i < plane_count; i++)
        edited[i] = reached[i] = splat(0);
    for (lane_level *level = levels; level <= levels + rows->edits.max_cost; level++) {
        UNROLLED_IF_SHORT
        for (size_t i = 0; i < plane_count; i++)
            reached[i] = (level->following[i] & matches[i]) | edited[i];
        follow_in_lanes(rows, plane_count, reached, following);
        UNROLLED_IF_SHORT
        for (size_t i = 0; i < plane_count; i++) {
            edited[i] = level->editable[i] | (following[i] & indels);
            level->following[i] = following[i];
            level->editable[i] = (reached[i] & indels) | (following[i] & substitutions);
        }
    }
    vector accepted = {0};
    UNROLLED_IF_SHORT
    for (size_t i = 0; i < plane_count; i++)
        accepted |= reached[i] & constant(&rows->planes[i].last);
    return accepted;
}

/* A swapped pair is let through as a substitution followed by a match. A dropped byte may have been
 * a substitution, which then shows as a deletion. */
static ALWAYS_INLINE void run_glushkov(const glushkov_rows *restrict rows, size_t plane_count,
                                       lane_columns columns, uint64_t *restrict flags)
{
    const vector indels = splat(rows->edits.indels || columns.bytes_dropped ? UINT8_MAX : 0);
    const vector substitutions = splat(rows->edits.substitutions ? UINT8_MAX : 0);
    lane_level levels[MOST_GLUSHKOV_LEVELS];
    memset(levels, 0xFF, (rows->edits.max_cost + 1) * sizeof *levels);
    vector previous = {0};
    for (size_t group = 0; group < columns.count / COLUMNS_IN_FLAG; group++) {
        vector accepted = {0};
        for (size_t column = 0; column < COLUMNS_IN_FLAG; column++) {
            const vector codes = load_column(columns, group * COLUMNS_IN_FLAG + column);
            vector matches[MOST_GLUSHKOV_PLANES];
            UNROLLED_IF_SHORT
            for (size_t i = 0; i < plane_count; i++) {
                const glushkov_plane *plane = &rows->planes[i];
                matches[i] = look_up(&plane->matching, codes);
                if (rows->edits.transpositions)
                    matches[i] |= look_up(&plane->matching, previous) &
                                  look_up(&plane->after_matching, codes);
            }
            accepted |= step_levels(rows, plane_count, levels, matches, indels, substitutions);
            previous = codes;
        }
        flags[group] = lanes_nonzero(accepted);
    }
}

static void glushkov_in_lanes(const glushkov_rows *rows, lane_columns columns, uint64_t *flags)
{
    if (rows->plane_count == 1)
        run_glushkov(rows, 1, columns, flags);
    else if (rows->plane_count == 2)
        run_glushkov(rows, 2, columns, flags);
    else if (rows->plane_count == 3)
        run_glushkov(rows, 3, columns, flags);
    else if (rows->plane_count == 4)
        run_glushkov(rows, 4, columns, flags);
    else
        run_glushkov(rows, rows->plane_count, columns, flags);
}

#endif
