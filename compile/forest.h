/* From the caller's patterns to their trees. */
#ifndef CALCE_COMPILE_FOREST_H
#define CALCE_COMPILE_FOREST_H

#include "parser/tree.h"

/* The trees of a set of patterns, in order of preference. */
typedef struct forest {
    const node *const *roots;
    uint32_t count;
    const uint32_t *group_counts;
    const char *const *const *group_names;
} forest;

/* The options that ask for whole words or lines become assertions around each tree, and pairs that
 * cost nothing widen its sets. */
forest parse_forest(arena *memory, const calce_pattern *patterns, size_t count,
                    calce_options options);

#endif
