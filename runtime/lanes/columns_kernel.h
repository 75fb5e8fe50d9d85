/* From codes to columns. */
#ifndef CALCE_RUNTIME_LANES_COLUMNS_KERNEL_H
#define CALCE_RUNTIME_LANES_COLUMNS_KERNEL_H

#include "runtime/simd/vector.h"

/* For each column that is passed over. Four passes fetch as much text as the columns hold. */
static ALWAYS_INLINE void fetch_ahead(read_ahead *upcoming)
{
    enum { STEP = WIDTH * LANES_IN_BYTE / 4, CACHE_LINE = 64 };
    if (upcoming->end - upcoming->next < STEP)
        return;
    for (size_t line = 0; line < STEP; line += CACHE_LINE)
        __builtin_prefetch(upcoming->next + line, 0, 2);
    upcoming->next += STEP;
}

static ALWAYS_INLINE const vector *class_row(const lane_columns *columns, size_t index)
{
    return (const vector *)(columns->matches + index * columns->row_size);
}

/* Exchanges the bits of `low` that are not under the mask with those of `high` that are. */
static ALWAYS_INLINE void exchange_bits(vector *low, vector *high, int distance, uint8_t mask)
{
    const vector up = (vector)((wide_lanes)*high << distance);
    const vector down = (vector)((wide_lanes)*low >> distance);
    *low = LOGIC(CHOOSE, splat(mask), *low, up);
    *high = LOGIC(CHOOSE, splat(mask), down, *high);
}

/* Cuts the codes into eight parts. Bit b of a byte of plane i is bit i of a code of part b. */
static void slice_codes(const uint8_t *codes, size_t part_length, size_t count, uint8_t *planes,
                        read_ahead *upcoming)
{
    read_ahead ahead = *upcoming;
    for (size_t at = 0; at < count; at += WIDTH) {
        vector bits[CODE_BITS];
        UNROLLED
        for (size_t part = 0; part < CODE_BITS; part++)
            bits[part] = load(codes + part * part_length + at) |
                         (vector)((wide_lanes)load(codes + (part + CODE_BITS) * part_length + at)
                                  << CODE_BITS);
        exchange_bits(&bits[0], &bits[2], 2, 0x33);
        exchange_bits(&bits[1], &bits[3], 2, 0x33);
        exchange_bits(&bits[0], &bits[1], 1, 0x55);
        exchange_bits(&bits[2], &bits[3], 1, 0x55);
        UNROLLED
        for (size_t plane = 0; plane < CODE_BITS; plane++)
            store(planes + plane * count + at, bits[plane]);
        fetch_ahead(&ahead);
    }
    *upcoming = ahead;
}

/* Byte j of vector i comes from `bytes[j * stride + i]`. */
static ALWAYS_INLINE void transpose(const uint8_t *bytes, size_t stride, vector out[SQUARE])
{
#if WIDTH < 16
    for (size_t i = 0; i < SQUARE; i++)
        for (size_t j = 0; j < WIDTH; j++)
            ((uint8_t *)&out[i])[j] = bytes[j * stride + i];
#else
    vector square[SQUARE];
    UNROLLED
    for (size_t i = 0; i < SQUARE; i++)
        square[i] = load_pieces(bytes + i * stride, SQUARE * stride);
    /* A perfect shuffle rotates the bits of a byte's place; four of them swap row and column. */
    UNROLLED
    for (size_t round = 0; round < 4; round++) {
        vector shuffled[SQUARE];
        UNROLLED
        for (size_t i = 0; i < SQUARE / 2; i++) {
            shuffled[2 * i] = zip_low(square[i], square[i + SQUARE / 2]);
            shuffled[2 * i + 1] = zip_high(square[i], square[i + SQUARE / 2]);
        }
        UNROLLED
        for (size_t i = 0; i < SQUARE; i++)
            square[i] = shuffled[i];
    }
    UNROLLED
    for (size_t i = 0; i < SQUARE; i++)
        out[i] = square[i];
#endif
}

/* For a square of columns, the lanes in which two bits of the code have each of their values. */
typedef struct half_codes {
    vector having[4][SQUARE];
} half_codes;

static void read_half_codes(const uint8_t *low_plane, size_t plane_size, size_t stride,
                            half_codes *half)
{
    for (size_t bit = 0; bit < 2; bit++)
        transpose(low_plane + bit * plane_size, stride, half->having[1 + bit]);
    for (size_t i = 0; i < SQUARE; i++) {
        const vector low = half->having[1][i];
        const vector high = half->having[2][i];
        half->having[0][i] = ~(low | high);
        half->having[1][i] = low & ~high;
        half->having[2][i] = high & ~low;
        half->having[3][i] = low & high;
    }
}

/* A class with most of the codes is worked out from those that it lacks. */
static ALWAYS_INLINE void match_class(const half_codes halves[2], uint64_t codes, size_t code_count,
                                      vector *out)
{
    const bool inverted = count_bits(codes) > code_count / 2;
    for (size_t first = 0; first < SQUARE; first += COLUMNS_IN_FLAG) {
        vector any[COLUMNS_IN_FLAG];
        UNROLLED
        for (size_t i = 0; i < COLUMNS_IN_FLAG; i++)
            any[i] = splat(inverted ? UINT8_MAX : 0);
        FOR_EACH_BIT (code, inverted ? ~codes & low_bits(code_count) : codes) {
            UNROLLED
            for (size_t i = 0; i < COLUMNS_IN_FLAG; i++)
                any[i] ^=
                    halves[0].having[code % 4][first + i] & halves[1].having[code / 4][first + i];
        }
        UNROLLED
        for (size_t i = 0; i < COLUMNS_IN_FLAG; i++)
            out[first + i] = any[i];
    }
}

/* The workspace holds the planes. */
static void make_columns(const uint8_t *codes, lane_columns *columns)
{
    const size_t plane_size = bytes_in_plane(WIDTH, columns->stride, columns->count);
    slice_codes(codes, WIDTH * columns->stride, plane_size, columns->workspace, &columns->upcoming);
    read_ahead ahead = columns->upcoming;
    for (size_t first = 0; first < columns->count; first += SQUARE) {
        half_codes halves[2];
        for (size_t half = 0; half < 2; half++) {
            read_half_codes(columns->workspace + 2 * half * plane_size + first, plane_size,
                            columns->stride, &halves[half]);
            for (size_t i = 0; i < SQUARE / 2; i++)
                fetch_ahead(&ahead);
        }
        for (size_t i = 0; i < columns->class_count; i++)
            match_class(halves, columns->classes[i], columns->code_count,
                        (vector *)(columns->matches + i * columns->row_size) + first);
    }
    columns->upcoming = ahead;
}

#endif
