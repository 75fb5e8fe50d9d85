/* Wu and Manber's step, as in approximate/wu_manber.c, one position at a time in every lane. */
#ifndef CALCE_RUNTIME_LANES_GLUSHKOV_KERNEL_H
#define CALCE_RUNTIME_LANES_GLUSHKOV_KERNEL_H

#include "runtime/lanes/columns_kernel.h"

#define FOR_EACH_LEVEL(level, count)                                                               \
    UNROLLED_IF_SHORT for (size_t level = 0; (level) < (count);                                    \
                           (level)++) /* NOLINT(bugprone-macro-parentheses) */

/* What a position keeps, at one level, from a column to the next. */
typedef struct lane_state {
    vector reached;
    vector entered; /* a row above that it follows is reached */
} lane_state;

typedef struct allowed_edits {
    vector indels;
    vector substitutions;
} allowed_edits;

/* `reached` comes with the levels of the row above, and leaves with those of this one. */
static ALWAYS_INLINE void step_row(const glushkov_row *row, size_t levels, const lane_state *states,
                                   lane_state *own, vector matches, allowed_edits allowed,
                                   vector *reached)
{
    vector entered[MOST_GLUSHKOV_LEVELS];
    vector was_entered[MOST_GLUSHKOV_LEVELS];
    FOR_EACH_LEVEL (level, levels) {
        entered[level] = reached[level];
        was_entered[level] = own[level].entered;
    }
    if (UNLIKELY(!row->from_previous))
        FOR_EACH_LEVEL (level, levels)
            entered[level] = splat(row->first ? UINT8_MAX : 0);
    FOR_EACH_BIT (other, row->from_above)
        FOR_EACH_LEVEL (level, levels)
            entered[level] |= states[other * levels + level].reached;
    FOR_EACH_BIT (other, row->from_below)
        FOR_EACH_LEVEL (level, levels)
            was_entered[level] |= states[other * levels + level].reached;

    vector edited = splat(0);
    FOR_EACH_LEVEL (level, levels) {
        reached[level] = LOGIC(OR_BOTH, edited, was_entered[level], matches);
        edited = LOGIC(AND_EITHER, allowed.indels, own[level].reached, entered[level]);
        edited = LOGIC(OR_BOTH, edited, was_entered[level], allowed.substitutions);
        own[level] = (lane_state){reached[level], entered[level]};
    }
}

/* A swapped pair is let through as a substitution followed by a match. A dropped byte may have been
 * a substitution, which then shows as a deletion. */
static ALWAYS_INLINE void run_glushkov(const glushkov_rows *machine, size_t levels,
                                       lane_columns *shared)
{
    lane_columns columns = *shared;
    const glushkov_rows all = *machine;
    const allowed_edits allowed = {splat(all.edits.indels || columns.bytes_dropped ? UINT8_MAX : 0),
                                   splat(all.edits.substitutions ? UINT8_MAX : 0)};
    lane_state *states = memset(columns.workspace, 0xFF, all.count * levels * sizeof *states);
    vector reached[MOST_GLUSHKOV_LEVELS];
    FOR_EACH_LEVEL (level, levels)
        reached[level] = splat(0);
    vector accepted = splat(0);
    for (size_t column = 0; column < columns.count; column++) {
        for (size_t i = 0; i < all.count; i++) {
            const glushkov_row *row = &all.rows[i];
            const vector *matching = class_row(&columns, row->matching);
            vector matches = matching[column];
            if (all.edits.transpositions)
                matches |=
                    matching[column - (column > 0)] & class_row(&columns, row->preceding)[column];
            if (i % 4 == 0)
                fetch_ahead(&columns.upcoming);
            step_row(row, levels, states, states + i * levels, matches, allowed, reached);
            if (row->last)
                accepted |= reached[levels - 1];
        }
        if ((column + 1) % COLUMNS_IN_FLAG == 0) {
            store(columns.flags + column / COLUMNS_IN_FLAG * WIDTH, accepted);
            accepted = splat(0);
        }
    }
    shared->upcoming = columns.upcoming;
}

/* With a constant count of levels, they stay in registers. */
static void glushkov_in_lanes(const glushkov_rows *machine, lane_columns *columns)
{
    const size_t levels = machine->edits.max_cost + 1;
    if (levels == 2)
        run_glushkov(machine, 2, columns);
    else if (levels == 3)
        run_glushkov(machine, 3, columns);
    else if (levels == 4)
        run_glushkov(machine, 4, columns);
    else
        run_glushkov(machine, levels, columns);
}

#endif
