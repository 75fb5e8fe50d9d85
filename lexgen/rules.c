#include "lexgen/rules.h"

#include "automata/core/workshop.h"

#include <string.h>

void add_default_rule(arena *memory, rule_set *set)
{
    bool *everywhere = ARENA_RESERVE(memory, bool, set->conditions.count);
    memset(everywhere, true, set->conditions.count);
    const node *any = tree_set(memory, all_characters(!set->utf8));
    LIST_PUSH(memory, set->rules,
              (rule){.head = any, .active = everywhere, .position = CALCE_NONE});
    if (set->stray_rule == NO_RULE)
        set->stray_rule = default_rule(set);
}

size_t find_name(name_list names, const char *text, size_t length)
{
    size_t index = 0;
    while (index < names.count &&
           (strncmp(names.items[index], text, length) != 0 || names.items[index][length] != '\0'))
        index++;
    return index;
}

const char *copy_name(arena *memory, const char *text, size_t length)
{
    return memcpy(ARENA_NEW(memory, char, length + 1), text, length);
}
