#include "support/charset.h"

#include "support/sort.h"

#include <string.h>

enum { RANGES_SORTED_ON_STACK = 32 };

/* Adds a range that starts no earlier than those before it, and returns the new count. */
static size_t append(char_range *ranges, size_t count, char_range next)
{
    if (count == 0 || next.first > ranges[count - 1].last + 1) {
        ranges[count] = next;
        return count + 1;
    }
    if (next.last > ranges[count - 1].last)
        ranges[count - 1].last = next.last;
    return count;
}

charset charset_from_ranges(arena *memory, char_range *ranges, size_t count)
{
    if (count <= 1)
        return (charset){ranges, count};
    uint64_t few[RANGES_SORTED_ON_STACK];
    uint64_t *keys = count <= COUNT_OF(few) ? few : ARENA_RESERVE(memory, uint64_t, count);
    for (size_t i = 0; i < count; i++)
        keys[i] = (uint64_t)ranges[i].first << 32 | ranges[i].last;
    sort_words(keys, count);
    size_t kept = 0;
    for (size_t i = 0; i < count; i++)
        kept = append(ranges, kept, (char_range){(uint32_t)(keys[i] >> 32), (uint32_t)keys[i]});
    return (charset){ranges, kept};
}

charset charset_union(arena *memory, charset a, charset b)
{
    if (a.count == 0 || b.count == 0)
        return a.count == 0 ? b : a;
    char_range *ranges = ARENA_RESERVE(memory, char_range, a.count + b.count);
    size_t count = 0;
    for (size_t i = 0, j = 0; i < a.count || j < b.count;) {
        const bool from_a = j == b.count || (i < a.count && a.ranges[i].first < b.ranges[j].first);
        count = append(ranges, count, from_a ? a.ranges[i++] : b.ranges[j++]);
    }
    return (charset){ranges, count};
}

charset charset_intersection(arena *memory, charset a, charset b)
{
    char_range *ranges = ARENA_RESERVE(memory, char_range, a.count + b.count);
    size_t count = 0;
    for (size_t i = 0, j = 0; i < a.count && j < b.count;) {
        const char_range x = a.ranges[i];
        const char_range y = b.ranges[j];
        const char_range common = {x.first > y.first ? x.first : y.first,
                                   x.last < y.last ? x.last : y.last};
        if (common.first <= common.last)
            ranges[count++] = common;
        i += x.last == common.last;
        j += y.last == common.last;
    }
    return (charset){ranges, count};
}

charset charset_difference(arena *memory, charset a, charset b)
{
    if (a.count == 0 || b.count == 0)
        return a;
    char_range *ranges = ARENA_RESERVE(memory, char_range, a.count + b.count);
    size_t count = 0;
    for (size_t i = 0, j = 0; i < a.count; i++) {
        char_range rest = a.ranges[i];
        for (; j < b.count && b.ranges[j].first <= rest.last; j++) {
            const char_range hole = b.ranges[j];
            if (hole.first > rest.first)
                ranges[count++] = (char_range){rest.first, hole.first - 1};
            if (hole.last >= rest.first)
                rest.first = hole.last + 1;
            if (hole.last >= rest.last)
                break; /* the hole may reach into the next range too */
        }
        if (rest.first <= rest.last)
            ranges[count++] = rest;
    }
    return (charset){ranges, count};
}

bool charset_contains(charset set, uint32_t character)
{
    size_t low = 0;
    for (size_t high = set.count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (set.ranges[middle].last < character)
            low = middle + 1;
        else
            high = middle;
    }
    return low < set.count && set.ranges[low].first <= character;
}

bool charset_equal(charset a, charset b)
{
    return a.count == b.count && (a.count == 0 || a.ranges == b.ranges ||
                                  memcmp(a.ranges, b.ranges, a.count * sizeof *a.ranges) == 0);
}

size_t charset_size(charset set)
{
    size_t size = 0;
    for (size_t i = 0; i < set.count; i++)
        size += (size_t)(set.ranges[i].last - set.ranges[i].first) + 1;
    return size;
}
