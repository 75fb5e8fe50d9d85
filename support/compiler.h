/* Hints for GCC and Clang, and the small arithmetic that every layer uses. */
#ifndef CALCE_SUPPORT_COMPILER_H
#define CALCE_SUPPORT_COMPILER_H

#include <stddef.h>

#define ALWAYS_INLINE inline __attribute__((always_inline))
#define NEVER_INLINE __attribute__((noinline))
#define PRINTF_LIKE(format_index, first) __attribute__((format(printf, format_index, first)))
#define UNROLLED _Pragma("GCC unroll 16")
#define UNROLLED_IF_SHORT _Pragma("GCC unroll 4")
#define LIKELY(condition) __builtin_expect(!!(condition), 1)
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

static inline size_t min_size(size_t a, size_t b)
{
    return a < b ? a : b;
}

static inline size_t max_size(size_t a, size_t b)
{
    return a > b ? a : b;
}

static inline size_t less_or_zero(size_t value, size_t taken)
{
    return value > taken ? value - taken : 0;
}

static inline size_t divide_up(size_t dividend, size_t divisor)
{
    return (dividend + divisor - 1) / divisor;
}

static inline size_t round_up(size_t value, size_t multiple)
{
    return divide_up(value, multiple) * multiple;
}

#endif
