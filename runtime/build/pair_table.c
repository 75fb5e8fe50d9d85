#include "runtime/build/pair_table.h"

charset widen_by_pairs(arena *memory, charset set, pair_table table)
{
    LIST(char_range) added = {0};
    for (size_t i = 0; i < table.count; i++)
        if (charset_contains(set, table.pairs[i].in_pattern))
            LIST_PUSH(memory, added, (char_range){table.pairs[i].in_text, table.pairs[i].in_text});
    if (added.count == 0)
        return set;
    return charset_union(memory, set, charset_from_ranges(memory, added.items, added.count));
}
