/* Aho and Corasick's automaton (1975) for Σ*M: the trie of M, where each state fails to its longest
 * proper suffix that is a state too. For one word that is the prefix function of Knuth, Morris and
 * Pratt (1977). */
#include "automata/build/build.h"
#include "automata/core/walk.h"

static state_id follow_failures(const trie *tree, const state_id *failures, state_id from,
                                uint32_t label)
{
    for (; from != NO_STATE; from = failures[from]) {
        const state_id child = tuple_find(&tree->result.names, TUPLE(from, label));
        if (child != NO_TUPLE)
            return child;
    }
    return 0;
}

static void loop_at_root(draft *result, const automaton *bare)
{
    workshop *shop = result->shop;
    LIST(char_range) ranges = {0};
    FOR_EACH_EDGE (out, bare, 0)
        for (size_t i = 0; i < set_of(shop, out->label).count; i++)
            LIST_PUSH(shop->memory, ranges, set_of(shop, out->label).ranges[i]);
    const charset starts = charset_from_ranges(shop->memory, ranges.items, ranges.count);
    draft_reading(result, 0, label_of(shop, charset_difference(shop->memory, shop->sigma, starts)),
                  0);
}

static annotated with_failures(workshop *shop, trie *tree)
{
    const automaton *bare = draft_finish(&tree->result);
    const walk by_depth = walk_reachable(shop, bare);
    state_note *notes = tree->notes.items;
    state_id *failures = ARENA_RESERVE(shop->memory, state_id, bare->state_count);
    failures[0] = NO_STATE;
    for (uint32_t i = 0; i < by_depth.count; i++) {
        FOR_EACH_EDGE (out, bare, by_depth.states[i]) {
            const state_id child = out->target;
            failures[child] =
                follow_failures(tree, failures, failures[by_depth.states[i]], out->label);
            draft_edge(&tree->result, child, (edge){EDGE_EPSILON, FAILURE_LABEL, failures[child]});
            if (notes[child].pattern == NO_NUMBER)
                notes[child].pattern = notes[failures[child]].pattern;
            draft_final(&tree->result, child, notes[child].pattern != NO_NUMBER);
        }
    }
    loop_at_root(&tree->result, bare);
    return (annotated){draft_finish(&tree->result), notes};
}

annotated build_aho_corasick(workshop *shop, const blueprint *plan)
{
    trie tree = grow_trie(shop, &plan->tree, "aho-corasick");
    return with_failures(shop, &tree);
}

annotated build_kmp(workshop *shop, const blueprint *plan)
{
    trie tree = grow_trie(shop, &plan->tree, "kmp");
    const size_t count = list_words(shop, &plan->tree).words.count;
    if (count != 1)
        REFUSE(shop, CALCE_ERROR_UNSUPPORTED, "kmp takes one word, not %zu; use aho-corasick",
               count);
    return with_failures(shop, &tree);
}
