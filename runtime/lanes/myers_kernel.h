/* Myers' recurrence for the differences between neighbouring cells, one cell at a time in every
 * lane. A few rows stay in registers while they pass over all the columns. */
#ifndef CALCE_RUNTIME_LANES_MYERS_KERNEL_H
#define CALCE_RUNTIME_LANES_MYERS_KERNEL_H

#include "runtime/lanes/columns_kernel.h"

#ifdef HAS_32_REGISTERS
enum { ROWS_IN_REGISTERS = 2 * ROWS_IN_BAND };
#else
enum { ROWS_IN_REGISTERS = ROWS_IN_BAND };
#endif

/* The lanes in which a cell costs one more, and one less, than the cell above. */
typedef struct vertical_step {
    vector up;
    vector down;
} vertical_step;

/* The same against the cell on its left. With `up` inverted here, no formula needs a negation. */
typedef struct horizontal_step {
    vector not_up;
    vector down;
} horizontal_step;

#define OR_ONLY_LAST(a, b, c) ((a) | (~(b) & (c)))
#define EITHER_BUT(a, b, c) (((a) | (b)) & ~(c))

/* Turns the steps on the cell's left and top into those on its right and bottom. */
static ALWAYS_INLINE void step_cell(vertical_step *vertical, horizontal_step *horizontal,
                                    vector matches)
{
    const vertical_step left = *vertical;
    const horizontal_step top = *horizontal;
    const vector as_diagonal = LOGIC(ANY_OF, matches, left.down, top.down);
    *vertical = (vertical_step){LOGIC(OR_ONLY_LAST, top.down, as_diagonal, top.not_up),
                                ~top.not_up & as_diagonal};
    *horizontal = (horizontal_step){LOGIC(EITHER_BUT, as_diagonal, left.up, left.down),
                                    left.up & as_diagonal};
}

/* A swapped pair is let through as a substitution followed by a match. */
static ALWAYS_INLINE void run_rows(const uint8_t *classes, size_t row_count, bool is_top,
                                   bool transpositions, lane_columns *columns)
{
    horizontal_step *restrict bottoms = (horizontal_step *)columns->workspace;
    const size_t column_count = columns->count;
    read_ahead ahead = columns->upcoming;
    const vector *matching[1 + ROWS_IN_REGISTERS];
    vertical_step verticals[ROWS_IN_REGISTERS];
    UNROLLED
    for (size_t row = 0; row <= row_count; row++)
        matching[row] = class_row(columns, classes[row]);
    UNROLLED
    for (size_t row = 0; row < row_count; row++)
        verticals[row] = (vertical_step){splat(0), splat(0)};
    for (size_t column = 0; column < column_count; column++) {
        horizontal_step horizontal =
            is_top ? (horizontal_step){splat(UINT8_MAX), splat(0)} : bottoms[column];
        UNROLLED
        for (size_t row = 0; row < row_count; row++) {
            vector matches = matching[1 + row][column];
            if (transpositions)
                matches |= matching[1 + row][column - (column > 0)] & matching[row][column];
            step_cell(&verticals[row], &horizontal, matches);
        }
        bottoms[column] = horizontal;
        fetch_ahead(&ahead);
    }
    columns->upcoming = ahead;
}

/* Each lane sums the differences along the last row in binary, a vector for each digit. The sum
 * starts at -1 - k, so its sign tells a cost within k. */
static ALWAYS_INLINE void flag_low_costs(const myers_rows *rows, size_t digit_count,
                                         const lane_columns *columns)
{
    enum { MOST_DIGITS = 9 };
    const horizontal_step *bottom = (const horizontal_step *)columns->workspace;
    vector *flags = (vector *)columns->flags;
    vector digits[MOST_DIGITS];
    UNROLLED
    for (size_t i = 0; i < digit_count; i++)
        digits[i] = splat(rows->max_cost >> i & 1 ? 0 : UINT8_MAX);
    for (const vector *end = flags + columns->count / COLUMNS_IN_FLAG; flags < end; flags++) {
        vector low = splat(0);
        for (size_t column = 0; column < COLUMNS_IN_FLAG; column++, bottom++) {
            vector carry = ~bottom->not_up | bottom->down;
            UNROLLED
            for (size_t i = 0; i < digit_count; i++) {
                const vector old = digits[i];
                digits[i] ^= carry;
                carry = LOGIC(AND_ONE_OF, carry, old, bottom->down);
            }
            low |= digits[digit_count - 1];
        }
        *flags = low;
    }
}

static ALWAYS_INLINE void run_myers(const myers_rows *rows, bool transpositions,
                                    lane_columns *columns)
{
    size_t done = rows->count % ROWS_IN_REGISTERS > 0 ? ROWS_IN_BAND : ROWS_IN_REGISTERS;
    if (done < ROWS_IN_REGISTERS)
        run_rows(rows->classes, ROWS_IN_BAND, true, transpositions, columns);
    else
        run_rows(rows->classes, ROWS_IN_REGISTERS, true, transpositions, columns);
    for (; done < rows->count; done += ROWS_IN_REGISTERS)
        run_rows(rows->classes + done, ROWS_IN_REGISTERS, false, transpositions, columns);
}

static void myers_in_lanes(const myers_rows *rows, lane_columns *columns)
{
    if (rows->transpositions)
        run_myers(rows, true, columns);
    else
        run_myers(rows, false, columns);
    const size_t magnitude = max_size(rows->max_cost + 1, rows->count - rows->max_cost);
    if (magnitude <= 16)
        flag_low_costs(rows, 5, columns);
    else if (magnitude <= 32)
        flag_low_costs(rows, 6, columns);
    else
        flag_low_costs(rows, 9, columns);
}

#endif
