#include "cli/locate/columns.h"

#include "cli/message.h"

#include <stdlib.h>
#include <string.h>

static size_t column_for(columns *table, const char *name, size_t group)
{
    const column wanted = name ? (column){name, 0} : (column){"group", group};
    for (size_t i = 0; i < table->count; i++)
        if (table->items[i].number == wanted.number &&
            strcmp(table->items[i].name, wanted.name) == 0)
            return i;
    table->items[table->count] = wanted;
    return table->count++;
}

columns find_columns(const calce_regex *regex, size_t pattern_count)
{
    columns table = {.first_group = zeros(pattern_count + 1, sizeof(size_t))};
    for (size_t i = 0; i < pattern_count; i++)
        table.first_group[i + 1] = table.first_group[i] + calce_group_count(regex, i);
    table.of_group = zeros(table.first_group[pattern_count], sizeof(size_t));
    table.items = zeros(table.first_group[pattern_count], sizeof(column));
    size_t *next = table.of_group;
    for (size_t i = 0; i < pattern_count; i++)
        for (size_t group = 1; group <= groups_in(&table, i); group++)
            *next++ = column_for(&table, calce_group_name(regex, i, group), group);
    return table;
}

void release_columns(columns *table)
{
    free(table->items);
    free(table->of_group);
    free(table->first_group);
}

size_t group_in_column(const columns *table, size_t pattern, size_t index)
{
    for (size_t group = 0; group < groups_in(table, pattern); group++)
        if (table->of_group[table->first_group[pattern] + group] == index)
            return group;
    return CALCE_NONE;
}
