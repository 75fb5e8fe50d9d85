/* AVX-512 with its byte instructions: BW, VBMI and VBMI2. Older processors, which slow their clock
 * for wide vectors, lack the last two and so take AVX2. */
#define WIDTH 64
#define HAS_32_REGISTERS
#define HAS_MASKED_LOAD
#define HAS_BYTE_PERMUTES
#define TERNARY_LOGIC(a, b, c, table)                                                              \
    ((vector)_mm512_ternarylogic_epi32((__m512i)(a), (__m512i)(b), (__m512i)(c), table))
#include "runtime/simd/x86.h"

static ALWAYS_INLINE vector constant(const vector_table *filled)
{
    return (vector)_mm512_broadcast_i32x4(load_piece(filled));
}

static ALWAYS_INLINE vector look_up(const vector_table *table, vector indexes)
{
    return (vector)_mm512_shuffle_epi8((__m512i)constant(table), (__m512i)indexes);
}

static ALWAYS_INLINE uint64_t lanes_nonzero(vector bytes)
{
    return _mm512_test_epi8_mask((__m512i)bytes, (__m512i)bytes);
}

static ALWAYS_INLINE uint64_t lanes_at_least(vector bytes, uint8_t floor)
{
    return _mm512_cmpge_epu8_mask((__m512i)bytes, (__m512i)splat(floor));
}

static ALWAYS_INLINE vector load_some(const uint8_t *bytes, size_t count)
{
    return (vector)_mm512_maskz_loadu_epi8(low_bits(count), bytes);
}

static ALWAYS_INLINE vector load_pieces(const uint8_t *bytes, size_t stride)
{
    __m512i pieces = _mm512_castsi128_si512(load_piece(bytes));
    pieces = _mm512_inserti32x4(pieces, load_piece(bytes + stride), 1);
    pieces = _mm512_inserti32x4(pieces, load_piece(bytes + 2 * stride), 2);
    return (vector)_mm512_inserti32x4(pieces, load_piece(bytes + 3 * stride), 3);
}

static ALWAYS_INLINE vector zip_low(vector a, vector b)
{
    return (vector)_mm512_unpacklo_epi8((__m512i)a, (__m512i)b);
}

static ALWAYS_INLINE vector zip_high(vector a, vector b)
{
    return (vector)_mm512_unpackhi_epi8((__m512i)a, (__m512i)b);
}

static ALWAYS_INLINE vector translate(const uint8_t *table, vector bytes)
{
    const __m512i indexes = (__m512i)bytes;
    const __m512i low =
        _mm512_permutex2var_epi8((__m512i)load(table), indexes, (__m512i)load(table + 64));
    const __m512i high =
        _mm512_permutex2var_epi8((__m512i)load(table + 128), indexes, (__m512i)load(table + 192));
    return (vector)_mm512_mask_blend_epi8(_mm512_movepi8_mask(indexes), low, high);
}

static ALWAYS_INLINE vector compress(vector bytes, uint64_t chosen)
{
    return (vector)_mm512_maskz_compress_epi8(chosen, (__m512i)bytes);
}

#include "runtime/simd/all_kernels.h"

const kernels avx512_kernels = ALL_KERNELS("avx512");
