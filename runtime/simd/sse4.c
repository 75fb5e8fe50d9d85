/* SSE4.2, with POPCNT. */
#define WIDTH 16
#include "runtime/simd/x86.h"

static ALWAYS_INLINE vector constant(const vector_table *filled)
{
    return load(filled->entries);
}

static ALWAYS_INLINE vector look_up(const vector_table *table, vector indexes)
{
    return (vector)_mm_shuffle_epi8(load_piece(table), (__m128i)indexes);
}

/* A shuffle gives 0 where the top bit is set. */
static ALWAYS_INLINE vector look_up_or_zero(const vector_table *table, vector indexes)
{
    return look_up(table, (vector)_mm_adds_epu8((__m128i)indexes, (__m128i)splat(0x70)));
}

static ALWAYS_INLINE uint64_t lanes_nonzero(vector bytes)
{
    return (uint32_t)_mm_movemask_epi8((__m128i)(bytes == 0)) ^ low_bits(WIDTH);
}

static ALWAYS_INLINE uint64_t lanes_at_least(vector bytes, uint8_t floor)
{
    return (uint32_t)_mm_movemask_epi8((__m128i)(bytes >= floor));
}

static ALWAYS_INLINE vector load_pieces(const uint8_t *bytes, size_t stride)
{
    (void)stride;
    return load(bytes);
}

static ALWAYS_INLINE vector zip_low(vector a, vector b)
{
    return (vector)_mm_unpacklo_epi8((__m128i)a, (__m128i)b);
}

static ALWAYS_INLINE vector zip_high(vector a, vector b)
{
    return (vector)_mm_unpackhi_epi8((__m128i)a, (__m128i)b);
}

#include "runtime/simd/all_kernels.h"

const kernels sse4_kernels = ALL_KERNELS("sse4");
