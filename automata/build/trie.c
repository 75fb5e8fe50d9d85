/* The prefix-tree acceptor: a state for each prefix of a word, in order of first appearance. */
#include "automata/build/build.h"

/* Letters must be equal or disjoint, which `a` and `(?i)a` are not. */
static void check_letters(workshop *shop, const char *construction)
{
    tuple_table seen = {.shop = shop};
    uint32_t count = 0;
    for (uint32_t label = 0; label < shop->pool->sets.count; label++) {
        const charset letter = set_of(shop, label);
        for (const char_range *range = letter.ranges; range < letter.ranges + letter.count; range++)
            for (uint32_t member = range->first; member <= range->last; member++)
                if (tuple_add(&seen, TUPLE(member)) != count++)
                    REFUSE(shop, CALCE_ERROR_UNSUPPORTED,
                           "%s cannot ignore the case of a letter in one place and not in another",
                           construction);
    }
}

static state_id state_after(trie *tree, state_id parent, uint32_t label, uint32_t depth)
{
    const state_id child = draft_named(&tree->result, TUPLE(parent, label));
    if (child == tree->notes.count) {
        LIST_PUSH(tree->result.shop->memory, tree->notes, BLANK_NOTE);
        tree->notes.items[child].depth = depth;
        draft_reading(&tree->result, parent, label, child);
    }
    return child;
}

trie grow_trie(workshop *shop, const expression *tree, const char *construction)
{
    const word_list list = list_words(shop, tree);
    if (list.stranger != NO_PATTERN) {
        shop->memory->on_failure->error.pattern = list.stranger;
        REFUSE(shop, CALCE_ERROR_UNSUPPORTED,
               "%s takes plain words, without classes, repeats or assertions; use the literal "
               "syntax, or another construction",
               construction);
    }
    check_letters(shop, construction);

    trie grown = {.result = draft_new(shop)};
    draft_initial(&grown.result, state_after(&grown, NO_STATE, NO_SET, 0));
    for (size_t index = 0; index < list.words.count; index++) {
        const listed_word *next = &list.words.items[index];
        state_id state = 0;
        for (uint32_t i = 0; i < next->letters.count; i++)
            state = state_after(&grown, state, next->letters.items[i], i + 1);
        draft_final(&grown.result, state, true);
        if (grown.notes.items[state].pattern == NO_NUMBER)
            grown.notes.items[state].pattern = next->pattern;
    }
    return grown;
}

annotated build_trie(workshop *shop, const blueprint *plan)
{
    trie grown = grow_trie(shop, &plan->tree, "trie");
    return (annotated){draft_finish(&grown.result), grown.notes.items};
}
