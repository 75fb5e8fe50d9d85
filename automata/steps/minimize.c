/* Hopcroft's algorithm (1971), in O(m log n) for m moves. The DFA has no dead state, so both first
 * blocks serve as splitters (Valmari and Lehtinen, 2008).
 *
 * A split gives the new number to the smaller part. Taking blocks as splitters in order of number
 * is then Hopcroft's rule with no work list: a block that still waits leaves two that wait, and one
 * that has served leaves its smaller half. */
#include "automata/core/buckets.h"
#include "automata/language/language.h"
#include "automata/steps/steps.h"
#include "runtime/build/derived.h"

/* A stretch of `states`, with its marked ones first. */
typedef struct block {
    uint32_t begin;
    uint32_t marked_end;
    uint32_t end;
} block;

typedef struct member {
    uint32_t block;
    uint32_t place;
} member;

typedef struct refinement {
    state_id *states;
    member *members;
    block *blocks;
    uint32_t block_count;
    uint32_t *touched; /* the blocks with marks */
    uint32_t touched_count;
} refinement;

/* At most once for each state between splits. */
static void mark(refinement *parts, state_id state)
{
    member *marked = &parts->members[state];
    block *home = &parts->blocks[marked->block];
    if (home->end - home->begin == 1)
        return;
    if (home->marked_end == home->begin)
        parts->touched[parts->touched_count++] = marked->block;
    const state_id displaced = parts->states[home->marked_end];
    parts->states[marked->place] = displaced;
    parts->members[displaced].place = marked->place;
    marked->place = home->marked_end++;
    parts->states[marked->place] = state;
}

static void split_marked(refinement *parts)
{
    while (parts->touched_count > 0) {
        block *old = &parts->blocks[parts->touched[--parts->touched_count]];
        const block marked = {old->begin, old->begin, old->marked_end};
        const block others = {old->marked_end, old->marked_end, old->end};
        const bool marked_are_fewer = marked.end - marked.begin < others.end - others.begin;
        const block smaller = marked_are_fewer ? marked : others;
        *old = marked_are_fewer ? others : marked;
        if (smaller.begin == smaller.end)
            continue;
        for (uint32_t place = smaller.begin; place < smaller.end; place++)
            parts->members[parts->states[place]].block = parts->block_count;
        parts->blocks[parts->block_count++] = smaller;
    }
}

static refinement split_by_finality(const workshop *shop, const automaton *dfa)
{
    refinement parts = {
        .states = ARENA_RESERVE(shop->memory, state_id, dfa->state_count),
        .members = ARENA_RESERVE(shop->memory, member, dfa->state_count),
        .blocks = ARENA_RESERVE(shop->memory, block, dfa->state_count),
        .touched = ARENA_RESERVE(shop->memory, uint32_t, dfa->state_count),
    };
    parts.blocks[parts.block_count++] = (block){0, 0, dfa->state_count};
    for (state_id state = 0; state < dfa->state_count; state++) {
        parts.states[state] = state;
        parts.members[state] = (member){0, state};
        if (is_final(dfa, state))
            mark(&parts, state);
    }
    split_marked(&parts);
    return parts;
}

static void refine(refinement *parts, buckets *sources, const automaton *backwards)
{
    for (uint32_t i = 0; i < parts->block_count && parts->block_count < backwards->state_count;
         i++) {
        const block splitter = parts->blocks[i];
        for (uint32_t place = splitter.begin; place < splitter.end; place++)
            FOR_EACH_EDGE (in, backwards, parts->states[place])
                buckets_add(sources, in->label, in->target);
        for (size_t j = 0; j < sources->filled.count; j++) {
            FOR_EACH_IN_BUCKET (cell, sources, sources->filled.items[j])
                mark(parts, cell->state);
            split_marked(parts);
        }
        buckets_clear(sources);
    }
}

/* Blocks are numbered breadth first, so one language always gives the very same automaton. */
static const automaton *merge_blocks(const refinement *parts, buckets *targets,
                                     const automaton *dfa)
{
    arena *memory = targets->shop->memory;
    draft result = draft_new(targets->shop);
    LIST_ENSURE(memory, result.builder.edges, edge_count(dfa));
    state_id *spokesmen = ARENA_RESERVE(memory, state_id, parts->block_count);
    state_id *numbers = ARENA_RESERVE(memory, state_id, parts->block_count);
    for (uint32_t i = 0; i < parts->block_count; i++)
        numbers[i] = NO_STATE;
    spokesmen[0] = dfa->initial[0];
    numbers[parts->members[spokesmen[0]].block] = draft_state(&result, is_final(dfa, spokesmen[0]));
    draft_initial(&result, 0);
    for (state_id state = 0; state < draft_size(&result); state++) {
        FOR_EACH_EDGE (out, dfa, spokesmen[state]) {
            state_id *number = &numbers[parts->members[out->target].block];
            if (*number == NO_STATE) {
                *number = draft_state(&result, is_final(dfa, out->target));
                spokesmen[*number] = out->target;
            }
            buckets_add(targets, out->label, *number);
        }
        for (size_t i = 0; i < targets->filled.count; i++)
            FOR_EACH_IN_BUCKET (cell, targets, targets->filled.items[i])
                note_move(targets, targets->filled.items[i], cell->state);
        buckets_clear(targets);
        add_moves(targets, &result, state);
    }
    return draft_finish(&result);
}

const automaton *minimize(workshop *shop, const automaton *machine)
{
    const automaton *dfa = lighten(shop, machine);
    if (!is_deterministic(shop, dfa))
        dfa = subset_automaton(shop, dfa);
    buckets *sorter = buckets_new(shop, dfa);
    refinement parts = split_by_finality(shop, dfa);
    refine(&parts, sorter, reverse(shop->memory, dfa));
    return merge_blocks(&parts, sorter, dfa);
}
