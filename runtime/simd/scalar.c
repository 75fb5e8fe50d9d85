/* Vectors of one machine word, for processors that have no others. */
#define WIDTH 8
#define HAS_BYTE_PERMUTES
#include "runtime/simd/vector.h"

static ALWAYS_INLINE vector translate(const uint8_t *table, vector bytes)
{
    uint8_t lanes[WIDTH];
    store(lanes, bytes);
    uint64_t word = 0;
    UNROLLED
    for (size_t i = 0; i < WIDTH; i++)
        word |= (uint64_t)table[lanes[i]] << 8 * i;
    return (vector)load_little_endian(&word);
}

static ALWAYS_INLINE vector look_up(const vector_table *table, vector indexes)
{
    return translate(table->entries, indexes);
}

static ALWAYS_INLINE vector constant(const vector_table *filled)
{
    return load(filled->entries);
}

/* A carry sets each lane's top bit, and a multiplication gathers those. */
static ALWAYS_INLINE uint64_t lanes_nonzero(vector bytes)
{
    const uint64_t low = UINT64_C(0x7F7F7F7F7F7F7F7F);
    const uint64_t word = load_little_endian(&bytes);
    return ((((word & low) + low) | word) & ~low) * UINT64_C(0x0002040810204081) >> 56;
}

static ALWAYS_INLINE uint64_t lanes_at_least(vector bytes, uint8_t floor)
{
    return lanes_nonzero((vector)(bytes >= floor));
}

static ALWAYS_INLINE vector compress(vector bytes, uint64_t chosen)
{
    uint8_t kept[WIDTH] = {0};
    size_t count = 0;
    for (size_t i = 0; i < WIDTH; count += chosen >> i++ & 1)
        kept[count] = bytes[i];
    return load(kept);
}

#include "runtime/simd/all_kernels.h"

const kernels scalar_kernels = ALL_KERNELS("scalar");
