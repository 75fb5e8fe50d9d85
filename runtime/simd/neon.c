/* NEON on 64-bit Arm. */
#define WIDTH 16
#define HAS_32_REGISTERS
#include "runtime/simd/vector.h"

#include <arm_neon.h>

static ALWAYS_INLINE vector constant(const vector_table *filled)
{
    return load(filled->entries);
}

static ALWAYS_INLINE vector look_up(const vector_table *table, vector indexes)
{
    return (vector)vqtbl1q_u8(vld1q_u8(table->entries), (uint8x16_t)indexes);
}

static ALWAYS_INLINE vector look_up_or_zero(const vector_table *table, vector indexes)
{
    return look_up(table, indexes);
}

/* There is no instruction for this: each lane keeps its own bit, and neighbours are added up. */
static ALWAYS_INLINE uint64_t lanes_set(vector comparison)
{
    const vector weights = {1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128};
    uint8x16_t sums = (uint8x16_t)(comparison & weights);
    sums = vpaddq_u8(sums, sums);
    sums = vpaddq_u8(sums, sums);
    sums = vpaddq_u8(sums, sums);
    return vgetq_lane_u16(vreinterpretq_u16_u8(sums), 0);
}

static ALWAYS_INLINE uint64_t lanes_nonzero(vector bytes)
{
    return lanes_set((vector)(bytes != 0));
}

static ALWAYS_INLINE uint64_t lanes_at_least(vector bytes, uint8_t floor)
{
    return lanes_set((vector)(bytes >= floor));
}

static ALWAYS_INLINE vector load_pieces(const uint8_t *bytes, size_t stride)
{
    (void)stride;
    return load(bytes);
}

static ALWAYS_INLINE vector zip_low(vector a, vector b)
{
    return (vector)vzip1q_u8((uint8x16_t)a, (uint8x16_t)b);
}

static ALWAYS_INLINE vector zip_high(vector a, vector b)
{
    return (vector)vzip2q_u8((uint8x16_t)a, (uint8x16_t)b);
}

static ALWAYS_INLINE void permute_eight(uint8_t *out, const uint8_t *bytes, const uint8_t *order)
{
    vst1_u8(out, vtbl1_u8(vld1_u8(bytes), vld1_u8(order)));
}

#include "runtime/simd/all_kernels.h"

const kernels neon_kernels = ALL_KERNELS("neon");
