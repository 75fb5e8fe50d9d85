/* The file that --costs names. doc/errors.md describes its format. */
#ifndef CALCE_CLI_COST_TABLE_H
#define CALCE_CLI_COST_TABLE_H

#include <calce.h>

#include <stdbool.h>

/* Returns each pair once for each of its directions, or dies. The caller frees them. */
calce_pair_cost *read_cost_table(const char *path, bool bytes, bool in_capitals, size_t *count);

#endif
