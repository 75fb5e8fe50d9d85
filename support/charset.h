/* Immutable sets of characters. A character is a code point, a byte in byte mode, or
 * INVALID_CODE_POINT. */
#ifndef CALCE_SUPPORT_CHARSET_H
#define CALCE_SUPPORT_CHARSET_H

#include "support/arena.h"

#include <stdint.h>

typedef struct char_range {
    uint32_t first;
    uint32_t last; /* inclusive */
} char_range;

/* The ranges ascend, and neither overlap nor touch. */
typedef struct charset {
    const char_range *ranges;
    size_t count;
} charset;

/* Takes ranges in any order, and keeps and reorders the array. */
charset charset_from_ranges(arena *memory, char_range *ranges, size_t count);

charset charset_union(arena *memory, charset a, charset b);
charset charset_intersection(arena *memory, charset a, charset b);
charset charset_difference(arena *memory, charset a, charset b);

bool charset_contains(charset set, uint32_t character);
bool charset_equal(charset a, charset b);

/* The number of characters. */
size_t charset_size(charset set);

#endif
