#include "cli/cost_table.h"

#include "cli/cost_scanner.h"
#include "cli/message.h"
#include "cli/reader.h"

#include <stdlib.h>

typedef struct entry_list {
    cost_entry *entries;
    size_t count;
    size_t capacity;
} entry_list;

static void append(entry_list *list, cost_entry entry)
{
    if (list->count == list->capacity) {
        list->capacity = 2 * list->capacity + 1;
        list->entries = resize(list->entries, list->capacity, sizeof(cost_entry));
    }
    list->entries[list->count++] = entry;
}

static void refuse_wide_encodings(const char *name, slice text)
{
    const bool marked =
        strncmp(text.start, "\xFF\xFE", 2) == 0 || strncmp(text.start, "\xFE\xFF", 2) == 0;
    if (marked || (length_of(text) >= 2 && strlen(text.start) < 2))
        die("%s:1:1: this looks like UTF-16; save the table as UTF-8", name);
}

static entry_list read_entries(const char *path, bool bytes)
{
    cost_scanner scanner = {.name = input_name(path), .bytes = bytes, .line = 1};
    char *contents = read_file(path, &scanner.rest);
    refuse_wide_encodings(scanner.name, scanner.rest);
    scanner.line_start = scanner.rest.start;
    entry_list list = {0};
    for (cost_entry entry; scan_cost_entry(&scanner, &entry);) {
        append(&list, entry);
        entry.pair = (calce_pair_cost){entry.pair.in_text, entry.pair.in_pattern, entry.pair.cost};
        if (entry.both_ways)
            append(&list, entry);
    }
    free(contents);
    return list;
}

static uint64_t key_of(const cost_entry *entry)
{
    return (uint64_t)entry->pair.in_pattern << 32 | entry->pair.in_text;
}

static int by_pair_and_line(const void *left, const void *right)
{
    const cost_entry *a = left, *b = right;
    if (key_of(a) != key_of(b))
        return key_of(a) < key_of(b) ? -1 : 1;
    return (a->line > b->line) - (a->line < b->line);
}

calce_pair_cost *read_cost_table(const char *path, bool bytes, size_t *count)
{
    const entry_list list = read_entries(path, bytes);
    if (list.count > 0)
        qsort(list.entries, list.count, sizeof(cost_entry), by_pair_and_line);
    calce_pair_cost *pairs = resize(NULL, list.count, sizeof(calce_pair_cost));
    *count = 0;
    for (size_t i = 0; i < list.count; i++) {
        const cost_entry *entry = &list.entries[i];
        if (i == 0 || key_of(entry) != key_of(entry - 1))
            pairs[(*count)++] = entry->pair;
        else if (entry->pair.cost != entry[-1].pair.cost)
            die("%s:%zu:%zu: line %zu gives this pair the cost %u; remove one of them, or give "
                "each a direction with ->",
                input_name(path), entry->line, entry->column, entry[-1].line, entry[-1].pair.cost);
    }
    free(list.entries);
    return pairs;
}
