#include "compile/pairs.h"

#include "parser/classes.h"
#include "support/bits.h"
#include "support/sort.h"

enum { CHARACTER_BITS = 21, COST_BITS = 16 };

static charset cases_of(arena *memory, const calce_options *options, uint32_t character)
{
    const class_mode mode = {options->flags & CALCE_BYTES ? REPERTOIRE_BYTES : REPERTOIRE_UNICODE,
                             options->flags & CALCE_CASELESS};
    char_range *range = arena_copy(memory, &(char_range){character, character}, 1, sizeof *range);
    return class_of_ranges(&(class_maker){.memory = memory}, range, 1, mode);
}

static uint32_t member_at(charset set, size_t index)
{
    for (; index > set.ranges->last - set.ranges->first; set.ranges++)
        index -= set.ranges->last - set.ranges->first + 1;
    return set.ranges->first + (uint32_t)index;
}

pair_table pairs_costing(arena *memory, const calce_options *options, unsigned min_cost,
                         unsigned max_cost)
{
    LIST(uint64_t) keys = {0};
    for (size_t i = 0; i < options->pair_cost_count; i++) {
        const calce_pair_cost pair = options->pair_costs[i];
        if (pair.cost < min_cost || pair.cost > max_cost)
            continue;
        const charset in_pattern = cases_of(memory, options, pair.in_pattern);
        const charset in_text = cases_of(memory, options, pair.in_text);
        for (size_t t = 0; t < charset_size(in_text); t++)
            for (size_t p = 0; p < charset_size(in_pattern); p++)
                LIST_PUSH(
                    memory, keys,
                    ((uint64_t)member_at(in_text, t) << CHARACTER_BITS | member_at(in_pattern, p))
                            << COST_BITS |
                        pair.cost);
    }
    sort_words(keys.items, keys.count);

    calce_pair_cost *pairs = ARENA_RESERVE(memory, calce_pair_cost, keys.count);
    size_t count = 0;
    for (size_t i = 0; i < keys.count; i++) {
        const uint64_t characters = keys.items[i] >> COST_BITS;
        if (i == 0 || characters != keys.items[i - 1] >> COST_BITS)
            pairs[count++] = (calce_pair_cost){(uint32_t)(characters & low_bits(CHARACTER_BITS)),
                                               (uint32_t)(characters >> CHARACTER_BITS),
                                               (unsigned)(keys.items[i] & low_bits(COST_BITS))};
    }
    return (pair_table){pairs, count};
}
