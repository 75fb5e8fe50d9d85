/* The automata that find the parts of a match: Thompson's, with each path of ε edges and tags
 * folded into the move that follows it. */
#include "lexgen/machine/machine.h"

#include "automata/core/walk.h"

#define NO_TAG UINT32_MAX

/* A state that is reached without reading, and the way there. */
typedef struct visit {
    state_id state;
    uint32_t tag; /* of the edge into it, or NO_TAG */
    size_t tags_before;
} visit;

typedef struct dissector {
    workshop *shop;
    uint32_t token_group; /* stands around a token that its tag must end */
    set_pool sets;
    number_list first_move, moves, tags;

    const automaton *source;
    number_list waiting; /* the rule's states of the result, by their states in `source` */
    state_id *numbers;   /* the other way round; 0 until there is one */
    state_id base;
    walk seen;
    LIST(visit) stack;
    number_list path; /* the tags on the way to the state being visited */
} dissector;

static state_id number_of(dissector *work, state_id state)
{
    if (work->numbers[state] == 0) {
        work->numbers[state] = work->base + (state_id)work->waiting.count;
        LIST_PUSH(work->shop->memory, work->waiting, state);
    }
    return work->numbers[state];
}

static void add_move(dissector *work, charset set, state_id target)
{
    arena *kept = work->shop->kept;
    spend(work->shop, 4 + work->path.count);
    LIST_PUSH(kept, work->moves, set_pool_add(&work->sets, set));
    LIST_PUSH(kept, work->moves, target);
    LIST_PUSH(kept, work->moves, work->path.count > 0 ? (uint32_t)work->tags.count : 0);
    if (work->path.count > 0)
        LIST_PUSH(kept, work->tags, (uint32_t)work->path.count);
    for (size_t i = 0; i < work->path.count; i++)
        LIST_PUSH(kept, work->tags, work->path.items[i]);
}

static uint32_t tag_of(const dissector *work, const edge *out)
{
    if (out->kind != EDGE_TAG)
        return NO_TAG;
    if (out->label / 2 + 1 == work->token_group)
        return out->label % 2 == 1 ? 0 : NO_TAG;
    return out->label + 1;
}

static void visit_state(dissector *work, state_id state)
{
    const automaton *source = work->source;
    if (source->accepts[state] != NO_PATTERN) {
        const uint32_t end = YY_END_OF_MATCH + source->accepts[state];
        add_move(work, (charset){&(char_range){end, end}, 1}, 0);
    }
    FOR_EACH_EDGE (out, source, state)
        if (out->kind == EDGE_SET)
            add_move(work, set_of(work->shop, out->label), number_of(work, out->target));
    for (const edge *out = edges_end(source, state); out-- > edges_begin(source, state);)
        if (out->kind != EDGE_SET)
            LIST_PUSH(work->shop->memory, work->stack,
                      (visit){out->target, tag_of(work, out), work->path.count});
}

/* Depth first, so that the moves come in order of preference. */
static void add_moves_of(dissector *work, state_id state)
{
    work->seen.count = 0;
    LIST_PUSH(work->shop->memory, work->stack, (visit){state, NO_TAG, 0});
    while (work->stack.count > 0) {
        const visit next = work->stack.items[--work->stack.count];
        if (walk_has(&work->seen, next.state))
            continue;
        walk_add(&work->seen, next.state);
        work->path.count = next.tags_before;
        if (next.tag != NO_TAG)
            LIST_PUSH(work->shop->memory, work->path, next.tag);
        visit_state(work, next.state);
    }
    LIST_PUSH(work->shop->kept, work->first_move, (uint32_t)work->moves.count / 3);
}

static state_id add_rule(dissector *work, const rule *source)
{
    workshop *shop = work->shop;
    const node *parts[] = {tree_group(shop->memory, source->head, work->token_group), source->tail};
    work->source = tagged_automaton(
        shop, source->tail ? tree_concat(shop->memory, parts, COUNT_OF(parts)) : source->head);
    work->seen = walk_new(shop, work->source);
    work->numbers = ARENA_NEW(shop->memory, state_id, work->source->state_count);
    work->base = (state_id)work->first_move.count - 1;
    work->waiting.count = 0;
    number_of(work, work->source->initial[0]);
    for (size_t i = 0; i < work->waiting.count; i++)
        add_moves_of(work, work->waiting.items[i]);
    return work->base;
}

static void add_ranges(arena *kept, lexer_machine *machine, const set_pool *pool)
{
    number_list first_range = {0};
    number_list ranges = {0};
    LIST_PUSH(kept, first_range, 0);
    for (const charset *set = pool->sets.items; first_range.count <= pool->sets.count; set++) {
        for (size_t i = 0; i < set->count; i++) {
            LIST_PUSH(kept, ranges, set->ranges[i].first);
            LIST_PUSH(kept, ranges, set->ranges[i].last);
        }
        LIST_PUSH(kept, first_range, (uint32_t)ranges.count / 2);
    }
    machine->parts.first_range = first_range.items;
    machine->parts.ranges = ranges.items;
    machine->set_count = pool->sets.count;
}

void add_dissections(workshop *shop, lexer_machine *machine, token_shape *shapes)
{
    const rule_set *set = machine->set;
    dissector work = {
        shop, (uint32_t)set->group_names.count + 1, {.memory = shop->memory}, .base = 0};
    /* State 0 has no moves, and comes after the end of a match. List 0 has no tags. */
    LIST_PUSH(shop->kept, work.first_move, 0);
    LIST_PUSH(shop->kept, work.first_move, 0);
    LIST_PUSH(shop->kept, work.tags, 0);
    for (size_t i = 0; i < set->rules.count; i++)
        if (set->rules.items[i].has_groups || shapes[i].cut == CUT_BY_TAG)
            shapes[i].dissection = add_rule(&work, &set->rules.items[i]);
    if (work.base == 0)
        return;
    machine->parts = (struct yy_nfa){.first_move = work.first_move.items,
                                     .moves = work.moves.items,
                                     .tags = work.tags.items,
                                     .state_count = work.first_move.count - 1,
                                     .tag_count = 1 + 2 * set->group_names.count,
                                     .utf8 = set->utf8};
    machine->tag_list_length = work.tags.count;
    add_ranges(shop->kept, machine, &work.sets);
}
