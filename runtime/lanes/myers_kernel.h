/* Myers' step, as in approximate/myers.c, on blocks of eight rows in every lane. */
#ifndef CALCE_RUNTIME_LANES_MYERS_KERNEL_H
#define CALCE_RUNTIME_LANES_MYERS_KERNEL_H

#include "runtime/lanes/codes_kernel.h"

/* Rows that cost one more, and one less, than their neighbours. */
typedef struct differences {
    vector up;
    vector down;
} differences;

/* Takes the horizontal differences above the plane, and returns those of its last row. */
static ALWAYS_INLINE differences step_plane(differences *rows, vector matches, differences above)
{
    const vector vertical = matches | rows->down;
    matches |= above.down;
    const vector sum = (matches & rows->up) + rows->up;
    const vector horizontal = LOGIC(OR_ONE_OF, matches, sum, rows->up);
    const differences across = {LOGIC(OR_NEITHER, rows->down, horizontal, rows->up),
                                rows->up & horizontal};
    const differences shifted = {(across.up + across.up) | above.up,
                                 (across.down + across.down) | above.down};
    *rows =
        (differences){LOGIC(OR_NEITHER, shifted.down, vertical, shifted.up), shifted.up & vertical};
    return (differences){across.up >> 7, across.down >> 7};
}

/* A swapped pair is let through as a substitution followed by a match. */
static ALWAYS_INLINE void run_myers(const myers_rows *rows, size_t plane_count, bool transpositions,
                                    lane_columns columns, uint64_t *restrict flags)
{
    differences planes[MOST_MYERS_PLANES];
    for (size_t i = 0; i < plane_count; i++)
        planes[i] = (differences){splat(0), splat(0)};
    vector cost = {0};
    vector previous = {0};
    for (size_t group = 0; group < columns.count / COLUMNS_IN_FLAG; group++) {
        vector lowest = splat(UINT8_MAX);
        for (size_t column = 0; column < COLUMNS_IN_FLAG; column++) {
            const vector codes = load_column(columns, group * COLUMNS_IN_FLAG + column);
            differences carry = {splat(0), splat(0)};
            UNROLLED_IF_SHORT
            for (size_t i = 0; i < plane_count; i++) {
                const myers_plane *plane = &rows->planes[i];
                vector matches = look_up(&plane->matching, codes);
                if (transpositions)
                    matches |= look_up(&plane->matching, previous) &
                               look_up(&plane->after_matching, codes);
                carry = step_plane(&planes[i], matches, carry);
            }
            cost += carry.up - carry.down;
            lowest = smaller(lowest, cost);
            previous = codes;
        }
        flags[group] = lanes_at_least(lowest, (uint8_t)(rows->max_cost + 1)) ^ low_bits(WIDTH);
    }
}

/* With a constant count of planes, they stay in registers. */
static void myers_in_lanes(const myers_rows *rows, lane_columns columns, uint64_t *flags)
{
    if (rows->transpositions)
        run_myers(rows, rows->plane_count, true, columns, flags);
    else if (rows->plane_count == 1)
        run_myers(rows, 1, false, columns, flags);
    else if (rows->plane_count == 2)
        run_myers(rows, 2, false, columns, flags);
    else if (rows->plane_count == 3)
        run_myers(rows, 3, false, columns, flags);
    else if (rows->plane_count == 4)
        run_myers(rows, 4, false, columns, flags);
    else
        run_myers(rows, rows->plane_count, false, columns, flags);
}

#endif
