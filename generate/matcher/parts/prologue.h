/* What a generated source starts with. */

#include <stdint.h>

/* clang-format off */
#ifdef __cplusplus
#define NAME_ZERO {}
#else
#define NAME_ZERO {0}
#endif
/* clang-format on */

#ifdef __GNUC__
#define NAME_MAYBE_UNUSED __attribute__((unused))
#define NAME_APART static __attribute__((unused, noinline))
#else
#define NAME_MAYBE_UNUSED
#define NAME_APART static
#endif
#define NAME_HELPER static inline NAME_MAYBE_UNUSED

/* clang unrolls such loops unasked. */
#if defined(__GNUC__) && __GNUC__ >= 8 && !defined(__clang__)
#define NAME_UNROLLED _Pragma("GCC unroll 4")
#else
#define NAME_UNROLLED
#endif

/* Define NAME_NO_VECTORS to get the portable loops everywhere. */
#if !defined(NAME_NO_VECTORS) && (defined(__clang__) || (defined(__GNUC__) && __GNUC__ >= 5)) &&   \
    (defined(__SSE2__) || (defined(__ARM_NEON) && defined(__AARCH64EL__)))
#define NAME_VECTORS 1
#else
#define NAME_VECTORS 0
#endif
