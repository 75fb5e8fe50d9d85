/* The shortest word. A walk backwards gives each state its distance from a final one; a walk
 * forwards then takes, at each step, the most readable character that comes closer. */
#include "automata/core/walk.h"
#include "automata/language/language.h"
#include "automata/spelling/text.h"
#include "runtime/build/derived.h"
#include "support/utf8.h"

static const uint32_t *distances_to_final(const workshop *shop, const automaton *machine)
{
    const automaton *backwards = reverse(shop->memory, machine);
    uint32_t *distances = ARENA_RESERVE(shop->memory, uint32_t, machine->state_count);
    for (state_id state = 0; state < machine->state_count; state++)
        distances[state] = NO_LENGTH;
    walk seen = walk_new(shop, machine);
    walk_add_initial(&seen, backwards);
    for (uint32_t begin = 0, distance = 0; begin < seen.count; distance++) {
        for (uint32_t i = begin; i < seen.count; i++)
            FOR_EACH_EDGE (in, backwards, seen.states[i])
                if (in->kind != EDGE_SET)
                    walk_add(&seen, in->target);
        for (const uint32_t end = seen.count; begin < end; begin++) {
            distances[seen.states[begin]] = distance;
            FOR_EACH_EDGE (in, backwards, seen.states[begin])
                walk_add(&seen, in->target);
        }
    }
    return distances;
}

static uint32_t nearest_start(const automaton *machine, const uint32_t *distances)
{
    size_t nearest = NO_LENGTH;
    for (uint32_t i = 0; i < machine->initial_count; i++)
        nearest = min_size(nearest, distances[machine->initial[i]]);
    return (uint32_t)nearest;
}

uint32_t shortest_length(workshop *shop, const automaton *machine)
{
    return nearest_start(machine, distances_to_final(shop, machine));
}

/* A key that orders characters by how easy they are to read, with the character in its low half. */
static uint64_t most_readable(charset set)
{
    static const char_range tiers[] = {
        {'a', 'z'}, {'A', 'Z'}, {'0', '9'}, {'!', '~'}, {' ', ' '}, {0xA1, LAST_CODE_POINT},
    };
    for (size_t tier = 0; tier < COUNT_OF(tiers); tier++)
        for (size_t i = 0; i < set.count && set.ranges[i].first <= tiers[tier].last; i++)
            if (set.ranges[i].last >= tiers[tier].first)
                return PAIR_KEY(tier, max_size(set.ranges[i].first, tiers[tier].first));
    return PAIR_KEY(COUNT_OF(tiers), set.ranges[0].first);
}

typedef struct descent {
    const workshop *shop;
    const automaton *machine;
    const uint32_t *distances;
    walk seen;
    uint32_t begin; /* the current states are those from this place on */
} descent;

/* Reads the best character that leaves `remaining` to go. */
static uint32_t descend(descent *path, uint32_t remaining)
{
    const automaton *machine = path->machine;
    uint64_t best = UINT64_MAX;
    for (uint32_t i = path->begin; i < path->seen.count; i++) {
        FOR_EACH_EDGE (out, machine, path->seen.states[i]) {
            const bool reads = out->kind == EDGE_SET;
            if (path->distances[out->target] != remaining + !reads)
                continue;
            if (!reads)
                walk_add(&path->seen, out->target);
            else if (most_readable(set_of(path->shop, out->label)) < best)
                best = most_readable(set_of(path->shop, out->label));
        }
    }
    for (const uint32_t end = path->seen.count; path->begin < end; path->begin++)
        FOR_EACH_EDGE (out, machine, path->seen.states[path->begin])
            if (out->kind == EDGE_SET && path->distances[out->target] == remaining &&
                charset_contains(set_of(path->shop, out->label), (uint32_t)best))
                walk_add(&path->seen, out->target);
    return (uint32_t)best;
}

calce_word shortest_word_of(workshop *shop, const automaton *machine)
{
    descent path = {shop, machine, distances_to_final(shop, machine), walk_new(shop, machine), 0};
    const uint32_t length = nearest_start(machine, path.distances);
    if (length == NO_LENGTH)
        return (calce_word){NULL, 0};
    for (uint32_t i = 0; i < machine->initial_count; i++)
        if (path.distances[machine->initial[i]] == length)
            walk_add(&path.seen, machine->initial[i]);
    text_buffer word = {.shop = shop};
    for (uint32_t remaining = length; remaining-- > 0;)
        text_add_character(&word, descend(&path, remaining));
    return (calce_word){give_text(shop, word.bytes.items, word.bytes.count), word.bytes.count};
}
