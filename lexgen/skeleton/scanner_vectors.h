/* For the states that loop: sixteen bytes at a time, where the compiler has vectors. */

#if !defined YY_NO_VECTORS && (defined __clang__ || (defined __GNUC__ && __GNUC__ >= 5)) &&        \
    (defined __SSE2__ || defined __ARM_NEON) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__

typedef unsigned char yy_bytes __attribute__((vector_size(16)));
typedef signed char yy_flags __attribute__((vector_size(16)));

static inline yy_bytes yy_load(const unsigned char *yy_at)
{
    yy_bytes yy_loaded;
    memcpy(&yy_loaded, yy_at, sizeof yy_loaded);
    return yy_loaded;
}

#define YY_IS(byte) ((yy_flags)(yy_block == (unsigned char)(byte)))
/* The range is moved to the lowest signed bytes, where one comparison tells it. */
#define YY_IN(first, last)                                                                         \
    ((yy_flags)((yy_flags)(yy_block + (unsigned char)(128 - (first))) <                            \
                (signed char)((last) - (first) + 1 - 128)))

/* A mask has YY_MASK_BITS bits for each byte. */
#ifdef __SSE2__
enum { YY_MASK_BITS = 1 };
static inline uint64_t yy_mask_of(yy_flags yy_found)
{
    typedef char yy_chars __attribute__((vector_size(16)));
    return (unsigned)__builtin_ia32_pmovmskb128((yy_chars)yy_found);
}
#else
#include <arm_neon.h>
enum { YY_MASK_BITS = 4 };
static inline uint64_t yy_mask_of(yy_flags yy_found)
{
    return vget_lane_u64(vreinterpret_u64_u8(vshrn_n_u16((uint16x8_t)yy_found, 4)), 0);
}
#endif

#define YY_UNTIL 0
#define YY_WHILE (UINT64_MAX >> (64 - 16 * YY_MASK_BITS))

/* Returns from a function that skips bytes while or until they are flagged. */
#define YY_SKIP_BLOCKS(how, flags)                                                                 \
    for (; yy_limit - yy_at >= 16; yy_at += 16) {                                                  \
        const yy_bytes yy_block = yy_load(yy_at);                                                  \
        const uint64_t yy_stops = yy_mask_of(flags) ^ (how);                                       \
        if (!YY_RARELY(yy_stops == 0))                                                             \
            return yy_at + (size_t)__builtin_ctzll(yy_stops) / YY_MASK_BITS;                       \
    }
#else
#define YY_SKIP_BLOCKS(how, flags) (void)yy_limit;
#endif
