/* Finding the leftmost of up to a few dozen needles with vectors. One needle is sought by its
 * rarest bytes. Several are dealt into eight buckets, and a few bytes of each window select the
 * buckets to try through tables indexed by their nibbles, as in the Teddy algorithm of Hyperscan.
 */
#ifndef CALCE_RUNTIME_EXACT_FINDER_H
#define CALCE_RUNTIME_EXACT_FINDER_H

#include "runtime/program.h"
#include "runtime/simd/table.h"

enum {
    FINDER_CAPACITY = 64,
    BUCKET_COUNT = 8,
    PROBES_AT_ONCE = 3,
    FEWEST_BUCKET_PROBES = 2,
    MOST_BUCKET_PROBES = 4
};

typedef struct needle_finder needle_finder;

/* The first needle within [*at, end), whose start it leaves in *at; or NULL. */
typedef const needle *needle_search(const needle_finder *finder, const uint8_t *text, size_t *at,
                                    size_t end);

typedef struct byte_probe {
    size_t offset;
    vector_table value;
    vector_table mask;
} byte_probe;

typedef struct bucket_probe {
    size_t offset;
    vector_table by_low_nibble;
    vector_table by_high_nibble;
} bucket_probe;

struct needle_finder {
    needle_search *search;
    failure *watch;
    needle *needles; /* where several stand at one place, the first wins */
    size_t count;
    size_t min_length;
    size_t reach; /* the greatest offset of a probe */

    byte_probe byte_probes[2 * PROBES_AT_ONCE];

    size_t bucket_probe_count;
    bucket_probe bucket_probes[MOST_BUCKET_PROBES];
    uint64_t members[BUCKET_COUNT]; /* a bit for each needle */
};

/* For the program's literals, of which there are from 1 to FINDER_CAPACITY. */
const needle_finder *needle_finder_new(arena *memory, const program *compiled);

/* The same as `finder->search`, in slices between which the caller may stop it. */
const needle *find_needle_watched(const needle_finder *finder, const uint8_t *text, size_t *at,
                                  size_t end);

static inline const needle *find_needle(const needle_finder *finder, const uint8_t *text,
                                        size_t *at, size_t end)
{
    return (UNLIKELY(finder->watch) ? find_needle_watched : finder->search)(finder, text, at, end);
}

/* The expected nanoseconds a byte. */
double needle_scan_cost(const program *compiled);

/* The first of the candidates that stands at `text`, or NULL. */
static ALWAYS_INLINE const needle *first_needle_at(const needle_finder *finder, uint64_t candidates,
                                                   const uint8_t *text, size_t available)
{
    FOR_EACH_BIT (index, candidates)
        if (needle_at(&finder->needles[index], text, available))
            return &finder->needles[index];
    return NULL;
}

#endif
