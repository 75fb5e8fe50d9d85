#include "cli/cost_table.h"

#include "cli/cost_scanner.h"
#include "cli/message.h"
#include "cli/reader.h"

#include <iconv.h>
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

static bool has_utf16_mark(slice text)
{
    return strncmp(text.start, "\xFF\xFE", 2) == 0 || strncmp(text.start, "\xFE\xFF", 2) == 0;
}

/* Windows programs save "Unicode text" so. Like read_file, and frees the `contents` it gave. */
static char *decode_utf16(const char *name, char *contents, slice *text)
{
    size_t left = length_of(*text), room = 2 * left;
    char *decoded = resize(NULL, room + 1, 1), *from = contents + (text->start - contents);
    char *to = decoded;
    iconv_t converter = iconv_open("UTF-8", "UTF-16");
    if ((intptr_t)converter == -1 || iconv(converter, &from, &left, &to, &room) == (size_t)-1)
        die("%s:%zu: this is not valid UTF-16; save the table as UTF-8", name,
            1 + count_byte((slice){decoded, to}, '\n'));
    iconv_close(converter);
    free(contents);
    *to = '\0';
    *text = (slice){decoded, to};
    return decoded;
}

static uint32_t capital_of(uint32_t character)
{
    return character >= 'a' && character <= 'z' ? character - 'a' + 'A' : character;
}

static entry_list read_entries(const char *path, bool bytes, bool in_capitals)
{
    cost_scanner scanner = {.name = input_name(path), .bytes = bytes, .line = 1};
    char *contents = read_file(path, &scanner.rest);
    if (has_utf16_mark(scanner.rest))
        contents = decode_utf16(scanner.name, contents, &scanner.rest);
    scanner.line_start = scanner.rest.start;
    entry_list list = {0};
    for (cost_entry entry; scan_cost_entry(&scanner, &entry);) {
        if (in_capitals) {
            entry.pair.in_pattern = capital_of(entry.pair.in_pattern);
            entry.pair.in_text = capital_of(entry.pair.in_text);
        }
        if (entry.pair.in_pattern == entry.pair.in_text)
            continue;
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

calce_pair_cost *read_cost_table(const char *path, bool bytes, bool in_capitals, size_t *count)
{
    const entry_list list = read_entries(path, bytes, in_capitals);
    if (list.count > 0)
        qsort(list.entries, list.count, sizeof(cost_entry), by_pair_and_line);
    else
        complain("warning: %s holds no pairs of characters", input_name(path));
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
