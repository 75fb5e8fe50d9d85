/* For the states that loop: sixteen bytes at a time, where the compiler has vectors. */

#if !defined YY_NO_VECTORS && (defined __clang__ || (defined __GNUC__ && __GNUC__ >= 5)) &&        \
    (defined __SSE2__ || defined __ARM_NEON) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
#define YY_VECTORS 1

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

/* The number of bytes before the first flagged one; 16 if there is none. */
static inline unsigned yy_first_flag(yy_flags yy_found)
{
#ifdef __SSE2__
    typedef char yy_chars __attribute__((vector_size(16)));
    return (unsigned)__builtin_ctz((unsigned)__builtin_ia32_pmovmskb128((yy_chars)yy_found) |
                                   1U << 16);
#else
    uint64_t yy_halves[2];
    memcpy(yy_halves, &yy_found, sizeof yy_halves);
    if (yy_halves[0] != 0)
        return (unsigned)__builtin_ctzll(yy_halves[0]) / 8;
    return yy_halves[1] != 0 ? 8 + (unsigned)__builtin_ctzll(yy_halves[1]) / 8 : 16;
#endif
}

/* Returns from a function that skips bytes at the first for which `stops` holds. */
#define YY_SKIP_BLOCKS(stops)                                                                      \
    for (; yy_limit - yy_at >= 16; yy_at += 16) {                                                  \
        const yy_bytes yy_block = yy_load(yy_at);                                                  \
        const unsigned yy_count = yy_first_flag(stops);                                            \
        if (!YY_RARELY(yy_count == 16))                                                            \
            return yy_at + yy_count;                                                               \
    }
#else
#define YY_SKIP_BLOCKS(stops) (void)yy_limit;
#endif
