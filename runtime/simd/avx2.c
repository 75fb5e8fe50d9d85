/* AVX2, with BMI1 and BMI2. */
#define WIDTH 32
#include "runtime/simd/x86.h"

static ALWAYS_INLINE vector constant(const vector_table *filled)
{
    return (vector)_mm256_broadcastsi128_si256(load_piece(filled));
}

static ALWAYS_INLINE vector look_up(const vector_table *table, vector indexes)
{
    return (vector)_mm256_shuffle_epi8((__m256i)constant(table), (__m256i)indexes);
}

/* A shuffle gives 0 where the top bit is set. */
static ALWAYS_INLINE vector look_up_or_zero(const vector_table *table, vector indexes)
{
    return look_up(table, (vector)_mm256_adds_epu8((__m256i)indexes, (__m256i)splat(0x70)));
}

static ALWAYS_INLINE uint64_t lanes_nonzero(vector bytes)
{
    return (uint32_t)_mm256_movemask_epi8((__m256i)(bytes == 0)) ^ low_bits(WIDTH);
}

static ALWAYS_INLINE uint64_t lanes_at_least(vector bytes, uint8_t floor)
{
    return (uint32_t)_mm256_movemask_epi8((__m256i)(bytes >= floor));
}

static ALWAYS_INLINE vector load_pieces(const uint8_t *bytes, size_t stride)
{
    return (vector)_mm256_set_m128i(load_piece(bytes + stride), load_piece(bytes));
}

static ALWAYS_INLINE vector zip_low(vector a, vector b)
{
    return (vector)_mm256_unpacklo_epi8((__m256i)a, (__m256i)b);
}

static ALWAYS_INLINE vector zip_high(vector a, vector b)
{
    return (vector)_mm256_unpackhi_epi8((__m256i)a, (__m256i)b);
}

#include "runtime/simd/all_kernels.h"

const kernels avx2_kernels = ALL_KERNELS("avx2");
