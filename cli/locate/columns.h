/* The table's columns for groups. Patterns share a column where their groups have the same name,
 * or no name and the same number. */
#ifndef CALCE_CLI_LOCATE_COLUMNS_H
#define CALCE_CLI_LOCATE_COLUMNS_H

#include <calce.h>

typedef struct column {
    const char *name;
    size_t number; /* follows the name, unless it is 0 */
} column;

typedef struct columns {
    column *items;
    size_t count;
    size_t *of_group;    /* for each group of each pattern in turn */
    size_t *first_group; /* for each pattern, and one more, an index into of_group */
} columns;

/* The names are the regex's. */
columns find_columns(const calce_regex *regex, size_t pattern_count);

void release_columns(columns *table);

static inline size_t groups_in(const columns *table, size_t pattern)
{
    return table->first_group[pattern + 1] - table->first_group[pattern];
}

/* Which of the pattern's groups, from 0, goes in a column; CALCE_NONE if none does. */
size_t group_in_column(const columns *table, size_t pattern, size_t index);

#endif
