#include "parser/unicode.h"

#include "parser/unicode_tables.h"

#include <stdlib.h>
#include <string.h>

enum { LONGEST_NAME = 47, LONGEST_FAMILY = 7 };

/* A name in the form that the tables use. It is empty if it cannot be in them. */
typedef struct loose_name {
    char text[LONGEST_NAME + 1];
} loose_name;

static charset set_of(range_slice slice)
{
    return (charset){calce_set_ranges + slice.start, slice.count};
}

charset unicode_word(void)
{
    return set_of(calce_word_slice);
}

static loose_name loosen(const char *name, size_t length)
{
    loose_name loose = {0};
    size_t count = 0;
    for (size_t i = 0; i < length; i++) {
        const char letter = name[i];
        if (letter == ' ' || letter == '_' || letter == '-')
            continue;
        if (letter == '\0' || count == LONGEST_NAME)
            return (loose_name){0};
        loose.text[count++] = (char)(letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter);
    }
    return loose;
}

static int compare_with_entry(const void *key, const void *entry)
{
    return strcmp(key, calce_set_keys + ((const set_entry *)entry)->key);
}

static named_set find(const char *family, const char *name)
{
    char key[LONGEST_FAMILY + 1 + LONGEST_NAME + 1];
    char *separator = stpcpy(key, family);
    *separator = '=';
    memcpy(separator + 1, name, strlen(name) + 1);
    const set_entry *entry =
        bsearch(key, calce_set_entries, calce_set_entry_count, sizeof *entry, compare_with_entry);
    return entry ? (named_set){true, set_of(entry->exact), set_of(entry->caseless)}
                 : (named_set){0};
}

static named_set find_in_any_family(const char *name)
{
    static const char families[][LONGEST_FAMILY + 1] = {"gc", "sc", "binary"};
    named_set set = {0};
    for (size_t i = 0; i < COUNT_OF(families) && !set.found; i++)
        set = find(families[i], name);
    return set;
}

static named_set find_value(const char *property, const char *value)
{
    static const struct {
        char family[LONGEST_FAMILY + 1];
        char long_name[24];
    } properties[] = {
        {"gc", "generalcategory"},       {"sc", "script"},    {"scx", "scriptextensions"},
        {"gcb", "graphemeclusterbreak"}, {"wb", "wordbreak"}, {"sb", "sentencebreak"},
    };
    for (size_t i = 0; i < COUNT_OF(properties); i++)
        if (strcmp(property, properties[i].family) == 0 ||
            strcmp(property, properties[i].long_name) == 0)
            return find(properties[i].family, value);
    return (named_set){0};
}

named_set unicode_property(const char *name, size_t length)
{
    for (size_t i = 0; i < length; i++)
        if (name[i] == '=' || name[i] == ':') {
            const loose_name property = loosen(name, i);
            const loose_name value = loosen(name + i + 1, length - i - 1);
            return find_value(property.text, value.text);
        }
    const loose_name loose = loosen(name, length);
    const named_set set = find_in_any_family(loose.text);
    return set.found || strncmp(loose.text, "is", 2) != 0 ? set
                                                          : find_in_any_family(loose.text + 2);
}

named_set unicode_posix_class(const char *name, size_t length, bool ascii)
{
    const loose_name loose = loosen(name, length);
    if (strlen(loose.text) != length || memcmp(loose.text, name, length) != 0)
        return (named_set){0}; /* these names are exact */
    return find(ascii ? "ascii" : "posix", loose.text);
}

/* The index of the first link at or after the character. */
static size_t first_link(uint32_t character)
{
    size_t low = 0;
    for (size_t count = calce_case_link_count; count > 1; count -= count / 2)
        low += calce_case_links[low + count / 2].character < character ? count / 2 : 0;
    return low + (calce_case_links[low].character < character);
}

size_t unicode_cased_count(char_range range)
{
    return first_link(range.last + 1) - first_link(range.first);
}

typedef LIST(char_range) range_list;

static void add_other_cases(arena *memory, range_list *others, char_range range)
{
    const case_link *links = calce_case_links;
    for (size_t i = first_link(range.first);
         i < calce_case_link_count && links[i].character <= range.last; i++)
        for (size_t j = links[i].next; j != i; j = links[j].next) {
            const uint32_t other = links[j].character;
            if (other >= range.first && other <= range.last)
                continue;
            if (others->count > 0 && others->items[others->count - 1].last + 1 == other)
                others->items[others->count - 1].last = other;
            else
                LIST_PUSH(memory, *others, (char_range){other, other});
        }
}

charset unicode_fold(arena *memory, charset set)
{
    range_list others = {0};
    for (size_t i = 0; i < set.count; i++)
        add_other_cases(memory, &others, set.ranges[i]);
    return charset_union(memory, set, charset_from_ranges(memory, others.items, others.count));
}
