/* All the matches in a text, for the engines that only find the first one from an offset. Inlined
 * into each adapter, so that it costs what a loop written there would. */
#ifndef CALCE_BENCH_ITERATE_H
#define CALCE_BENCH_ITERATE_H

#include "bench/harness/engine.h"

typedef struct span {
    size_t start;
    size_t end;
} span;

typedef bool finder(searcher *self, text haystack, size_t from, span *found);

/* What the match just found adds to the count. */
typedef uint64_t weigher(const searcher *self, span found);

static inline uint64_t weigh_one(const searcher *self, span found)
{
    (void)self;
    (void)found;
    return 1;
}

static inline uint64_t weigh_length(const searcher *self, span found)
{
    (void)self;
    return found.end - found.start;
}

static inline size_t after_character(text haystack, size_t at, bool unicode)
{
    do
        at++;
    while (unicode && at < haystack.length && (haystack.bytes[at] & 0xC0) == 0x80);
    return at;
}

/* As in calce, an empty match does not count where the previous match ended. */
static ALWAYS_INLINE uint64_t sum_matches(searcher *self, text haystack, bool unicode, finder *find,
                                          weigher *weigh)
{
    uint64_t sum = 0;
    size_t from = 0;
    size_t previous_end = SIZE_MAX;
    for (span found; from <= haystack.length && find(self, haystack, from, &found);) {
        if (found.end != previous_end)
            sum += weigh(self, found);
        from = previous_end = found.end;
        if (found.start == found.end)
            from = after_character(haystack, from, unicode);
    }
    return sum;
}

#endif
