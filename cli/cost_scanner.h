/* Reads the lines of a table of costs. */
#ifndef CALCE_CLI_COST_SCANNER_H
#define CALCE_CLI_COST_SCANNER_H

#include "cli/text.h"
#include <calce.h>

#include <stdbool.h>

typedef struct cost_scanner {
    const char *name;
    bool bytes; /* a character is a byte */
    slice rest; /* a zero byte follows its end */
    const char *line_start;
    size_t line;
} cost_scanner;

typedef struct cost_entry {
    calce_pair_cost pair;
    bool both_ways;
    size_t line;
    size_t column; /* of the cost */
} cost_entry;

/* Returns false at the end of the table, and dies on a mistake. */
bool scan_cost_entry(cost_scanner *scanner, cost_entry *entry);

#endif
