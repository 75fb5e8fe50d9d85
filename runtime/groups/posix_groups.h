/* The groups of an exact match by POSIX's rules. */
#ifndef CALCE_RUNTIME_GROUPS_POSIX_GROUPS_H
#define CALCE_RUNTIME_GROUPS_POSIX_GROUPS_H

#include "runtime/matcher.h"

/* Fills in groups 1 to `count`, which the pattern must have, from `groups[0]` on. Returns
 * CALCE_ERROR_ARGUMENT if the pattern does not match there. */
calce_status posix_groups(calce_matcher *matcher, const calce_match *match, calce_span *groups,
                          size_t count);

/* What a matcher keeps for that. It makes its own, unless a test has given it a cramped one. */
struct dissector *dissector_new(arena *memory, const program *compiled, size_t log_capacity,
                                size_t cache_words);

#endif
