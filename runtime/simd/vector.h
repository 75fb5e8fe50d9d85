/* The thin layer under the kernels. A level's file defines WIDTH, includes this header, defines the
 * primitives declared here and then includes all_kernels.h. Arithmetic, logic and comparisons are
 * the compiler's own vector operators. */
#ifndef CALCE_RUNTIME_SIMD_VECTOR_H
#define CALCE_RUNTIME_SIMD_VECTOR_H

#include "runtime/simd/kernels.h"

typedef uint8_t vector __attribute__((vector_size(WIDTH)));

/* For shifts that need not stop at the borders of bytes. */
typedef uint64_t wide_lanes __attribute__((vector_size(WIDTH)));

/* Entry `index` of the table, for each index below 16. */
static ALWAYS_INLINE vector look_up(const vector_table *table, vector indexes);

/* The byte that fills the table, in every lane. */
static ALWAYS_INLINE vector constant(const vector_table *filled);

/* These give bit i for lane i. */
static ALWAYS_INLINE uint64_t lanes_nonzero(vector bytes);
static ALWAYS_INLINE uint64_t lanes_at_least(vector bytes, uint8_t floor);

static ALWAYS_INLINE vector splat(uint8_t byte)
{
    return (vector){0} + byte;
}

static ALWAYS_INLINE vector load(const uint8_t *bytes)
{
    vector loaded;
    memcpy(&loaded, bytes, WIDTH);
    return loaded;
}

static ALWAYS_INLINE void store(uint8_t *bytes, vector stored)
{
    memcpy(bytes, &stored, WIDTH);
}

static ALWAYS_INLINE uint64_t lanes_zero(vector bytes)
{
    return lanes_nonzero(bytes) ^ low_bits(WIDTH);
}

/* Reads no more than `count` bytes, and zeros for the rest. */
static ALWAYS_INLINE vector load_some(const uint8_t *bytes, size_t count);

#ifndef HAS_MASKED_LOAD
static ALWAYS_INLINE vector load_some(const uint8_t *bytes, size_t count)
{
    if (count >= WIDTH)
        return load(bytes);
    vector loaded = {0};
    memcpy(&loaded, bytes, count);
    return loaded;
}
#endif

/* Any bitwise formula of three vectors. Where that is one instruction, the formula applied to
 * these three bytes is its truth table; compilers seldom find it by themselves. */
#ifdef TERNARY_LOGIC
#define LOGIC(formula, a, b, c) TERNARY_LOGIC(a, b, c, formula(0xF0, 0xCC, 0xAA) & 0xFF)
#else
#define LOGIC(formula, a, b, c) formula(a, b, c)
#endif
#define OR_BOTH(a, b, c) ((a) | ((b) & (c)))
#define AND_EITHER(a, b, c) ((a) & ((b) | (c)))
#define AND_ONE_OF(a, b, c) ((a) & ((b) ^ (c)))
#define ANY_OF(a, b, c) ((a) | (b) | (c))
#define CHOOSE(a, b, c) (((a) & (b)) | (~(a) & (c)))

#if WIDTH >= 16
/* Piece i of 16 bytes comes from `bytes + i * stride`. */
static ALWAYS_INLINE vector load_pieces(const uint8_t *bytes, size_t stride);

/* The low or the high halves of each piece of `a` and `b`, taking bytes from them in turn. */
static ALWAYS_INLINE vector zip_low(vector a, vector b);
static ALWAYS_INLINE vector zip_high(vector a, vector b);
#endif

#ifdef HAS_BYTE_PERMUTES
/* The table has 256 entries. */
static ALWAYS_INLINE vector translate(const uint8_t *table, vector bytes);

/* Moves the chosen lanes to the front. */
static ALWAYS_INLINE vector compress(vector bytes, uint64_t chosen);
#else
/* As `look_up`, with 0 for any other index. */
static ALWAYS_INLINE vector look_up_or_zero(const vector_table *table, vector indexes);

/* Writes `bytes[order[i]]` for i below 8. The two arrays may overlap. */
static ALWAYS_INLINE void permute_eight(uint8_t *out, const uint8_t *bytes, const uint8_t *order);
#endif

#endif
