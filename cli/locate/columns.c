#include "cli/locate/columns.h"

#include "cli/locate/codes.h"
#include "cli/message.h"

#include <stdlib.h>

typedef struct naming {
    columns *table;
    size_t pattern;
    size_t named; /* groups so far */
} naming;

static bool same_column(column one, column other)
{
    return one.number == other.number && length_of(one.name) == length_of(other.name) &&
           memcmp(one.name.start, other.name.start, length_of(one.name)) == 0;
}

static void add_group(void *context, slice name)
{
    naming *work = context;
    columns *table = work->table;
    if (work->named == groups_in(table, work->pattern))
        return;
    const column wanted = {name, length_of(name) > 0 ? 0 : work->named + 1};
    size_t index = 0;
    while (index < table->count && !same_column(table->items[index], wanted))
        index++;
    if (index == table->count)
        table->items[table->count++] = wanted;
    table->of_group[table->first_group[work->pattern] + work->named++] = index;
}

columns find_columns(const motif_list *motifs, const calce_regex *regex)
{
    columns table = {.first_group = resize(NULL, motifs->count + 1, sizeof(size_t))};
    table.first_group[0] = 0;
    for (size_t i = 0; i < motifs->count; i++)
        table.first_group[i + 1] = table.first_group[i] + calce_group_count(regex, i);
    table.of_group = resize(NULL, table.first_group[motifs->count], sizeof(size_t));
    table.items = resize(NULL, table.first_group[motifs->count], sizeof(column));

    buffer unused = {0};
    for (size_t i = 0; i < motifs->count; i++, unused.length = 0) {
        naming work = {&table, i, 0};
        const rewriter settings = {motifs->lines->library.syntax, ALPHABET_PROTEIN, &unused,
                                   add_group, &work};
        if (groups_in(&table, i) > 0)
            rewrite_pattern(&settings, motifs->items[i].text);
        while (work.named < groups_in(&table, i))
            add_group(&work, slice_of(""));
    }
    free(unused.data);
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
