#include "runtime/exact/finder.h"

#include "runtime/engine.h"
#include "runtime/simd/kernels.h"
#include "support/sort.h"

enum { FURTHEST_BUCKET_PROBE = 24 };

/* A probe must spare this share of positions a false alarm to be worth its time. */
static const double tolerable_rate = 1e-4;

/* Neighbours in a word come together more often than their shares suggest. */
static const double neighbour_penalty = 3;

static void choose_byte_probes(needle_finder *finder)
{
    const needle *sought = &finder->needles[0];
    double shares[NEEDLE_MAX_LENGTH] = {0};
    for (size_t i = 0; i < sought->length; i++)
        shares[i] = byte_share(sought->value[i], sought->mask[i]);
    for (size_t probe = 0; probe < COUNT_OF(finder->byte_probes); probe++) {
        size_t rarest = 0;
        for (size_t i = 1; i < sought->length; i++)
            rarest = shares[i] < shares[rarest] ? i : rarest;
        finder->byte_probes[probe] = (byte_probe){rarest, filled_table(sought->value[rarest]),
                                                  filled_table(sought->mask[rarest])};
        finder->reach = max_size(finder->reach, rarest);
        shares[rarest] = 1e9;
        if (rarest > 0)
            shares[rarest - 1] *= neighbour_penalty;
        if (rarest + 1 < sought->length)
            shares[rarest + 1] *= neighbour_penalty;
    }
}

/* Needles that begin alike share a bucket, so that its tables stay sparse. Short ones keep to
 * themselves, since past their end a bucket must accept any byte. */
static void deal_into_buckets(needle_finder *finder)
{
    uint64_t order[FINDER_CAPACITY];
    for (size_t i = 0; i < finder->count; i++) {
        const needle *dealt = &finder->needles[i];
        uint64_t key = min_size(dealt->length, MOST_BUCKET_PROBES);
        for (size_t at = 0; at < MOST_BUCKET_PROBES; at++)
            key = key << 8 | dealt->value[at];
        order[i] = key << 8 | i;
    }
    sort_words(order, finder->count);
    for (size_t i = 0; i < finder->count; i++)
        finder->members[i * BUCKET_COUNT / finder->count] |= bit_in_word((uint8_t)order[i]);
}

static double bucket_share(const needle_finder *finder, size_t bucket, size_t offset)
{
    double share = 0;
    FOR_EACH_BIT (index, finder->members[bucket]) {
        const needle *member = &finder->needles[index];
        share +=
            offset < member->length ? byte_share(member->value[offset], member->mask[offset]) : 1;
    }
    return share < 1 ? share : 1;
}

static void add_bucket_probe(needle_finder *finder, size_t offset)
{
    bucket_probe *probe = &finder->bucket_probes[finder->bucket_probe_count++];
    probe->offset = offset;
    finder->reach = max_size(finder->reach, offset);
    for (size_t bucket = 0; bucket < BUCKET_COUNT; bucket++) {
        FOR_EACH_BIT (index, finder->members[bucket]) {
            const needle *member = &finder->needles[index];
            const unsigned value = offset < member->length ? member->value[offset] : 0;
            const unsigned mask = offset < member->length ? member->mask[offset] : 0;
            for (unsigned nibble = 0; nibble < TABLE_SIZE; nibble++) {
                if ((nibble & mask) == value % TABLE_SIZE)
                    probe->by_low_nibble.entries[nibble] |= (uint8_t)(1U << bucket);
                if ((nibble & mask / TABLE_SIZE) == value / TABLE_SIZE)
                    probe->by_high_nibble.entries[nibble] |= (uint8_t)(1U << bucket);
            }
        }
    }
}

/* Greedily takes the offset that leaves the fewest false alarms. */
static void choose_bucket_probes(needle_finder *finder)
{
    double shares[FURTHEST_BUCKET_PROBE][BUCKET_COUNT];
    double passing[BUCKET_COUNT];
    for (size_t bucket = 0; bucket < BUCKET_COUNT; bucket++) {
        passing[bucket] = 1;
        for (size_t offset = 0; offset < FURTHEST_BUCKET_PROBE; offset++)
            shares[offset][bucket] = bucket_share(finder, bucket, offset);
    }
    double rate = BUCKET_COUNT + 1;
    while (finder->bucket_probe_count < MOST_BUCKET_PROBES) {
        const double previous_rate = rate;
        size_t best = 0;
        for (size_t offset = 0; offset < FURTHEST_BUCKET_PROBE; offset++) {
            double left = 0;
            for (size_t bucket = 0; bucket < BUCKET_COUNT; bucket++)
                left += passing[bucket] * shares[offset][bucket];
            if (left < rate) {
                rate = left;
                best = offset;
            }
        }
        if (finder->bucket_probe_count >= FEWEST_BUCKET_PROBES &&
            previous_rate - rate < tolerable_rate)
            return;
        add_bucket_probe(finder, best);
        for (size_t bucket = 0; bucket < BUCKET_COUNT; bucket++) {
            passing[bucket] *= shares[best][bucket];
            shares[best][bucket] = 1;
        }
    }
}

const needle_finder *needle_finder_new(arena *memory, const program *compiled)
{
    const required_needles *literals = &compiled->literals;
    needle_finder *finder = ARENA_NEW(memory, needle_finder, 1);
    finder->watch = watch_of(memory->on_failure);
    finder->count = literals->count;
    finder->needles = ARENA_RESERVE(memory, needle, literals->count);
    finder->min_length = NEEDLE_MAX_LENGTH;
    uint64_t order[FINDER_CAPACITY];
    for (size_t i = 0; i < literals->count; i++) {
        const size_t length = literals->needles[i].length;
        order[i] = (compiled->longest ? NEEDLE_MAX_LENGTH - length : 0) << 8 | i;
        finder->min_length = min_size(finder->min_length, length);
    }
    sort_words(order, literals->count);
    for (size_t i = 0; i < literals->count; i++)
        finder->needles[i] = literals->needles[(uint8_t)order[i]];

    if (literals->count == 1) {
        choose_byte_probes(finder);
        finder->search = compiled->kernels->find_one_needle;
    } else {
        deal_into_buckets(finder);
        choose_bucket_probes(finder);
        finder->search = compiled->kernels->find_few_needles;
    }
    return finder;
}

const needle *find_needle_watched(const needle_finder *finder, const uint8_t *text, size_t *at,
                                  size_t end)
{
    for (size_t from = *at;; *at = from) {
        const size_t pause = end_of_slice(finder->watch, from, end);
        const needle *found =
            finder->search(finder, text, at, min_size(pause + NEEDLE_MAX_LENGTH, end));
        const bool settled = pause == end || (found && *at < pause);
        toil(finder->watch, 10 + ((found ? *at : pause) - from) / 4);
        if (settled)
            return found;
        from = pause;
    }
}

double needle_scan_cost(const program *compiled)
{
    return (compiled->literals.count == 1 ? 1.2 : 2.5) / (double)compiled->kernels->width;
}
