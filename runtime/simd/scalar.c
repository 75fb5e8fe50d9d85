/* Vectors of one byte, for processors that have none. */
#define WIDTH 1
#define HAS_BYTE_PERMUTES
#include "runtime/simd/vector.h"

static ALWAYS_INLINE vector look_up(const vector_table *table, vector indexes)
{
    return splat(table->entries[indexes[0]]);
}

static ALWAYS_INLINE vector constant(const vector_table *filled)
{
    return splat(filled->entries[0]);
}

static ALWAYS_INLINE vector smaller(vector a, vector b)
{
    return a[0] < b[0] ? a : b;
}

static ALWAYS_INLINE uint64_t lanes_nonzero(vector bytes)
{
    return bytes[0] != 0;
}

static ALWAYS_INLINE uint64_t lanes_at_least(vector bytes, uint8_t floor)
{
    return bytes[0] >= floor;
}

static ALWAYS_INLINE vector translate(const uint8_t table[256], vector bytes)
{
    return splat(table[bytes[0]]);
}

static ALWAYS_INLINE vector compress(vector bytes, uint64_t chosen)
{
    (void)chosen;
    return bytes;
}

#include "runtime/simd/all_kernels.h"

const kernels scalar_kernels = ALL_KERNELS("scalar");
