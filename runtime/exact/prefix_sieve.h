/* Skipping to where one of very many needles may start: a Bloom filter of their first bytes, with
 * the case bit ignored. It confirms nothing, so needles that begin alike cost nothing more. */
#ifndef CALCE_RUNTIME_EXACT_PREFIX_SIEVE_H
#define CALCE_RUNTIME_EXACT_PREFIX_SIEVE_H

#include "runtime/exact/needle.h"
#include "support/arena.h"

typedef struct prefix_sieve prefix_sieve;

const prefix_sieve *prefix_sieve_new(arena *memory, const required_needles *literals);

/* No needle starts from `at` up to the place returned, which is `end` at the most. */
size_t prefix_sieve_skip(const prefix_sieve *sieve, const uint8_t *text, size_t at, size_t end);

#endif
