/* Reading an expression as a choice of words. */
#include "automata/build/build.h"
#include "automata/core/sets.h"

static uint32_t pattern_at(const expression *tree, size_t index, uint32_t earliest)
{
    while (tree->pattern_ends[earliest] <= index)
        earliest++;
    return earliest;
}

/* The roots of the alternatives at the top of the tree, from right to left. */
static number_list list_alternatives(const workshop *shop, const expression *tree)
{
    number_list roots = {0};
    for (size_t end = tree->elements.count; end > 0;) {
        const element own = tree->elements.items[end - 1];
        if (own.kind != CALCE_NODE_UNION && own.kind != CALCE_NODE_NOTHING)
            LIST_PUSH(shop->memory, roots, (uint32_t)end - 1);
        end = own.kind == CALCE_NODE_UNION ? end - 1 : own.start;
    }
    return roots;
}

word_list list_words(workshop *shop, const expression *tree)
{
    bool *letters = ARENA_RESERVE(shop->memory, bool, shop->pool->sets.count);
    for (uint32_t label = 0; label < shop->pool->sets.count; label++)
        letters[label] = is_letter(shop, set_of(shop, label));
    uint32_t *unused = ARENA_RESERVE(shop->memory, uint32_t, tree->elements.count);

    word_list list = {.stranger = NO_PATTERN};
    const number_list roots = list_alternatives(shop, tree);
    uint32_t pattern = 0;
    for (size_t i = roots.count; i-- > 0;) {
        const uint32_t root = roots.items[i];
        pattern = pattern_at(tree, root, pattern);
        listed_word found = {{unused, 0}, pattern};
        for (size_t at = tree->elements.items[root].start; at <= root; at++) {
            const element own = tree->elements.items[at];
            if (own.kind == CALCE_NODE_SET && letters[own.label])
                unused[found.letters.count++] = own.label;
            else if (own.kind != CALCE_NODE_CONCAT && own.kind != CALCE_NODE_EPSILON)
                return (word_list){.stranger = pattern};
        }
        unused += found.letters.count;
        LIST_PUSH(shop->memory, list.words, found);
    }
    return list;
}
