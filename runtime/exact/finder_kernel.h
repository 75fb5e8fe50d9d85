/* The vector half of finder.h. A window is WIDTH places at which a needle might start. */
#ifndef CALCE_RUNTIME_EXACT_FINDER_KERNEL_H
#define CALCE_RUNTIME_EXACT_FINDER_KERNEL_H

#include "runtime/simd/vector.h"

/* In place of the bytes available, where every probe can load a whole vector. */
#define PLENTY SIZE_MAX

static ALWAYS_INLINE vector load_probed(const uint8_t *window, size_t offset, size_t available)
{
    if (available == PLENTY)
        return load(window + offset);
    return offset < available ? load_some(window + offset, available - offset) : splat(0);
}

static ALWAYS_INLINE uint64_t places_passing(const byte_probe *probes, const uint8_t *window,
                                             size_t available)
{
    vector differences = {0};
    UNROLLED
    for (size_t i = 0; i < PROBES_AT_ONCE; i++)
        differences |=
            (load_probed(window, probes[i].offset, available) ^ constant(&probes[i].value)) &
            constant(&probes[i].mask);
    return lanes_zero(differences);
}

static ALWAYS_INLINE const needle *confirm_one(const needle_finder *finder, const uint8_t *text,
                                               size_t window, size_t end, uint64_t places,
                                               size_t *at)
{
    FOR_EACH_BIT (place, places) {
        *at = window + place;
        if (needle_at(finder->needles, text + *at, end - *at))
            return finder->needles;
    }
    return NULL;
}

/* The second round of probes is for texts like DNA, where no three bytes are rare. */
static const needle *find_one_needle(const needle_finder *restrict finder, const uint8_t *text,
                                     size_t *restrict at, size_t end)
{
    const byte_probe *probes = finder->byte_probes;
    size_t window = *at;
    for (; window + finder->reach + WIDTH <= end; window += WIDTH) {
        uint64_t places = places_passing(probes, text + window, PLENTY);
        if (LIKELY(!places))
            continue;
        places &= places_passing(probes + PROBES_AT_ONCE, text + window, PLENTY);
        if (confirm_one(finder, text, window, end, places, at))
            return finder->needles;
    }
    for (; window + finder->min_length <= end; window += WIDTH) {
        const uint64_t places =
            places_passing(probes, text + window, end - window) & low_bits(end - window);
        if (confirm_one(finder, text, window, end, places, at))
            return finder->needles;
    }
    return NULL;
}

static ALWAYS_INLINE vector buckets_passing(const bucket_probe *probes, size_t probe_count,
                                            const uint8_t *window, size_t available)
{
    vector buckets = splat(UINT8_MAX);
    UNROLLED
    for (size_t i = 0; i < probe_count; i++) {
        const vector bytes = load_probed(window, probes[i].offset, available);
        buckets &= look_up(&probes[i].by_low_nibble, bytes & 0x0F) &
                   look_up(&probes[i].by_high_nibble, bytes >> 4);
    }
    return buckets;
}

static ALWAYS_INLINE const needle *confirm_few(const needle_finder *finder, const uint8_t *text,
                                               size_t window, size_t end, vector buckets,
                                               size_t *at)
{
    uint8_t buckets_at[WIDTH];
    store(buckets_at, buckets);
    FOR_EACH_BIT (place, lanes_nonzero(buckets) & low_bits(end - window)) {
        uint64_t candidates = 0;
        FOR_EACH_BIT (bucket, buckets_at[place])
            candidates |= finder->members[bucket];
        *at = window + place;
        const needle *found = first_needle_at(finder, candidates, text + *at, end - *at);
        if (found)
            return found;
    }
    return NULL;
}

static ALWAYS_INLINE const needle *find_in_buckets(const needle_finder *restrict finder,
                                                   size_t probe_count, const uint8_t *text,
                                                   size_t *restrict at, size_t end)
{
    const bucket_probe *probes = finder->bucket_probes;
    const needle *found = NULL;
    size_t window = *at;
    for (; !found && window + finder->reach + WIDTH <= end; window += WIDTH) {
        const vector buckets = buckets_passing(probes, probe_count, text + window, PLENTY);
        if (UNLIKELY(lanes_nonzero(buckets)))
            found = confirm_few(finder, text, window, end, buckets, at);
    }
    for (; !found && window + finder->min_length <= end; window += WIDTH) {
        const vector buckets = buckets_passing(probes, probe_count, text + window, end - window);
        found = confirm_few(finder, text, window, end, buckets, at);
    }
    return found;
}

static const needle *find_few_needles(const needle_finder *finder, const uint8_t *text, size_t *at,
                                      size_t end)
{
    switch (finder->bucket_probe_count) {
    case 2:
        return find_in_buckets(finder, 2, text, at, end);
    case 3:
        return find_in_buckets(finder, 3, text, at, end);
    default:
        return find_in_buckets(finder, MOST_BUCKET_PROBES, text, at, end);
    }
}

#endif
