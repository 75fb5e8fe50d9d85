/* Glushkov's position automaton (1961): a state for each position of the pattern, from left to
 * right, and an edge from each to its follow set. An assertion is a position too, since insertions
 * may stand on either side of it. Each pattern has an initial state of its own.
 *
 * The tree is read as if in star normal form (Brüggemann-Klein, 1993): under a loop, a subtree
 * leaves out its edges from last to first, which the loop adds. No edge is added twice, so the time
 * is linear in the size of the result. */
#include "compile/constructions.h"

/* A position is in at most one first set and one last set at a time, so the sets are chains. */
typedef enum chain_kind { FIRST, LAST } chain_kind;

typedef struct chain {
    state_id head; /* NO_STATE when empty */
    state_id tail;
} chain;

typedef struct position {
    edge entry; /* every edge into the position; ε marks one that cannot be entered */
    state_id next[2];
} position;

typedef struct fragment {
    chain first;
    chain last;
} fragment;

typedef struct construction {
    automaton_builder builder;
    set_pool *pool;
    LIST(position) positions;
    size_t edge_limit;
    size_t pairs_tried; /* edges, and those left out as their target cannot be entered */
} construction;

static const fragment no_positions = {{NO_STATE, NO_STATE}, {NO_STATE, NO_STATE}};

static fragment build(construction *work, const node *tree, bool looped);

static bool too_large(const construction *work)
{
    return work->pairs_tried > work->edge_limit;
}

static bool nullable(const node *tree)
{
    if (tree->min_length > 0 || tree->kind == NODE_ASSERTION)
        return false;
    if (tree->kind == NODE_REPEAT && tree->repeat.min == 0)
        return true;
    const bool decisive = tree->kind == NODE_UNION;
    for (uint32_t i = 0; i < tree->child_count; i++)
        if (nullable(tree->children[i]) == decisive)
            return decisive;
    return !decisive;
}

static chain join(construction *work, chain_kind kind, chain left, chain right)
{
    if (left.head == NO_STATE || right.head == NO_STATE)
        return left.head == NO_STATE ? right : left;
    work->positions.items[left.tail].next[kind] = right.head;
    return (chain){left.head, right.tail};
}

static state_id successor(const construction *work, chain_kind kind, chain set, state_id member)
{
    return member == set.tail ? NO_STATE : work->positions.items[member].next[kind];
}

static void add_follow(construction *work, chain last, chain first)
{
    if (first.head == NO_STATE)
        return;
    for (state_id from = last.head; from != NO_STATE && !too_large(work);
         from = successor(work, LAST, last, from))
        for (state_id to = first.head; to != NO_STATE;
             to = successor(work, FIRST, first, to), work->pairs_tried++)
            if (work->positions.items[to].entry.kind != EDGE_EPSILON)
                add_edge(&work->builder, from, work->positions.items[to].entry);
}

static fragment add_position(construction *work, edge_kind kind, uint32_t label)
{
    const state_id state = add_state(&work->builder, NO_PATTERN);
    LIST_PUSH(work->builder.scratch, work->positions,
              (position){{kind, label, state}, {NO_STATE, NO_STATE}});
    return (fragment){{state, state}, {state, state}};
}

/* A concatenation, or the copies of a repeat: x{1,3} is x(x(x)?)? and x{2,} is xx+. */
typedef struct sequence {
    const node *tree;
    uint32_t length;
    uint32_t required; /* it may stop after this many parts */
    bool ends_in_loop;
} sequence;

static const node *part_of(sequence parts, uint32_t index)
{
    return parts.tree->children[parts.tree->kind == NODE_CONCAT ? index : 0];
}

static fragment build_sequence(construction *work, sequence parts, bool looped)
{
    uint32_t solid_count = 0; /* required parts that are not nullable */
    for (uint32_t i = 0; i < parts.length && i < max_size(parts.required, 1); i++)
        solid_count += !nullable(part_of(parts, i));

    fragment whole = no_positions;
    chain exits = no_positions.last;
    bool nullable_so_far = true;
    for (uint32_t i = 0; i < parts.length; i++) {
        const bool solid = !nullable(part_of(parts, i));
        const bool spans_whole = solid_count == 0 || (solid_count == 1 && solid && nullable_so_far);
        const bool part_looped = looped && spans_whole;
        const bool is_loop = parts.ends_in_loop && i + 1 == parts.length;
        const fragment part = build(work, part_of(parts, i), part_looped || is_loop);
        if (is_loop && !part_looped)
            add_follow(work, part.last, part.first);
        if (!looped || solid_count > 0)
            add_follow(work, whole.last, part.first);
        if (nullable_so_far)
            whole.first = join(work, FIRST, whole.first, part.first);
        if (solid && i >= parts.required)
            exits = join(work, LAST, exits, whole.last);
        whole.last = solid ? part.last : join(work, LAST, whole.last, part.last);
        nullable_so_far = nullable_so_far && !solid;
    }
    whole.last = join(work, LAST, exits, whole.last);
    return whole;
}

static fragment build(construction *work, const node *tree, bool looped)
{
    fragment whole = no_positions;
    switch (tree->kind) {
    case NODE_EMPTY:
        break;
    case NODE_SET:
        if (tree->set.count == 0)
            return add_position(work, EDGE_EPSILON, 0);
        return add_position(work, EDGE_SET, set_pool_add(work->pool, tree->set));
    case NODE_ASSERTION:
        return add_position(work, EDGE_ASSERTION, tree->condition);
    case NODE_CONCAT:
        return build_sequence(work, (sequence){tree, tree->child_count, tree->child_count, false},
                              looped);
    case NODE_REPEAT:
        return build_sequence(work,
                              (sequence){tree, repeat_copies(tree->repeat), tree->repeat.min,
                                         tree->repeat.max == UNBOUNDED},
                              looped);
    case NODE_UNION:
    case NODE_GROUP:
    case NODE_BUDGET:
        for (uint32_t i = 0; i < tree->child_count; i++) {
            const fragment child = build(work, tree->children[i], looped);
            whole.first = join(work, FIRST, whole.first, child.first);
            whole.last = join(work, LAST, whole.last, child.last);
        }
        break;
    }
    return whole;
}

const automaton *glushkov(arena *memory, arena *scratch, set_pool *pool, forest patterns,
                          size_t edge_limit)
{
    construction work = {{.scratch = scratch, .pool = pool}, pool, {0}, edge_limit, 0};
    for (uint32_t i = 0; i < patterns.count && !too_large(&work); i++) {
        const chain start = add_position(&work, EDGE_EPSILON, 0).last;
        add_initial(&work.builder, start.head);
        const fragment whole = build(&work, patterns.roots[i], false);
        add_follow(&work, start, whole.first);
        const chain finals =
            nullable(patterns.roots[i]) ? join(&work, LAST, start, whole.last) : whole.last;
        for (state_id s = finals.head; s != NO_STATE; s = successor(&work, LAST, finals, s))
            work.builder.accepts.items[s] = i;
    }
    return too_large(&work) ? NULL : automaton_finish(&work.builder, memory);
}
