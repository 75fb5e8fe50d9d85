/* Reads and checks the automata of a file. */
#include "runtime/saved/graphs.h"

typedef struct decoder {
    section *in;
    arena *scratch;
    const set_pool *pool;
    uint32_t set_count;
    uint32_t state_room;
    uint32_t edge_room;
    uint32_t state_count;
    uint32_t edge_count;
    uint32_t *accepts;
    uint32_t *first_edge;
    edge *edges;
    LIST(state_id) openers;
} decoder;

static uint32_t group_tag(const decoder *work, uint32_t group, uint32_t group_count)
{
    insist(work->in, group >= 1 && group <= group_count, "a group does not exist");
    return 2 * group - 2;
}

static edge edge_for(const decoder *work, uint32_t kind, uint32_t operand, uint32_t group_count)
{
    const section *in = work->in;
    switch (kind) {
    case STATE_CHOICE:
        return (edge){.kind = EDGE_EPSILON};
    case STATE_SET:
        insist(in, operand < work->set_count, "a set does not exist");
        return (edge){.kind = EDGE_SET, .label = operand};
    case STATE_ASSERTION:
        insist(in, operand < saved_assertions.count, "an assertion does not exist");
        return (edge){.kind = EDGE_ASSERTION, .label = saved_assertions.values[operand]};
    case STATE_OPEN_GROUP:
        return (edge){.kind = EDGE_TAG, .label = group_tag(work, operand, group_count)};
    case STATE_CLOSE_GROUP:
        return (edge){.kind = EDGE_TAG, .label = group_tag(work, operand, group_count) + 1};
    case STATE_ENTER_BUDGET:
        insist(in, operand < work->pool->budgets.count, "a budget does not exist");
        return (edge){.kind = EDGE_TAG, .label = BUDGET_TAG + 1 + operand};
    default:
        insist(in, kind == STATE_LEAVE_BUDGET && operand == 0 && work->pool->budgets.count > 0,
               "a state is of a kind that has no place here");
        return (edge){.kind = EDGE_TAG, .label = BUDGET_TAG};
    }
}

static ALWAYS_INLINE void append_edge(decoder *work, edge added)
{
    insist(work->in, work->edge_count < work->edge_room, "it has more edges than it says");
    work->edges[work->edge_count++] = added;
}

static void take_targets(decoder *work, uint32_t number, graph part, uint32_t group_count)
{
    const uint32_t kind = number / 2 % STATE_KINDS;
    const uint32_t operand = number / 2 / STATE_KINDS;
    edge out = edge_for(work, kind, operand, group_count);
    for (uint32_t left = kind == STATE_CHOICE ? operand : 1; left > 0; left--) {
        out.target = part.entry + take_below(work->in, (size_t)(part.final - part.entry) + 1,
                                             "an edge leads to no state");
        append_edge(work, out);
    }
}

/* The state whose tag is the innermost open one, as it changes over an edge from `state`. */
static state_id opener_after(const decoder *work, graph part, state_id state, const edge *out)
{
    const state_id opener = work->openers.items[state - part.entry];
    if (out->kind != EDGE_TAG)
        return opener;
    const bool any_open = opener != part.final;
    const uint32_t open = any_open ? work->edges[work->first_edge[opener]].label : 0;
    const bool is_budget = out->label >= BUDGET_TAG;
    if (is_budget ? out->label > BUDGET_TAG : out->label % 2 == 0) {
        insist(work->in, !any_open || out->label > open || open > BUDGET_TAG,
               "a group lies within a later one");
        return state;
    }
    insist(work->in, any_open && (is_budget ? open > BUDGET_TAG : open + 1 == out->label),
           "a group or budget ends where it is not open");
    return work->openers.items[opener - part.entry];
}

/* All the paths to a state must have the same tags open. The final state stands for none. */
static void check_tags(decoder *work, graph part)
{
    const size_t count = (size_t)(part.final - part.entry) + 1;
    LIST_ENSURE(work->scratch, work->openers, count);
    state_id *openers = memset(work->openers.items, 0xFF, count * sizeof *openers);
    openers[0] = openers[count - 1] = part.final;
    for (state_id state = part.entry; state < part.final; state++) {
        if (openers[state - part.entry] == NO_STATE)
            continue;
        for (uint32_t i = work->first_edge[state]; i < work->first_edge[state + 1]; i++) {
            const edge *out = &work->edges[i];
            const state_id opener = opener_after(work, part, state, out);
            state_id *known = &openers[out->target - part.entry];
            insist(work->in, *known != NO_STATE || out->target > state,
                   "a state is reached only from later ones");
            insist(work->in, *known == NO_STATE || *known == opener,
                   "paths disagree on the groups and budgets that are open");
            *known = opener;
        }
    }
}

/* Returns whether the state reads a set and goes on to the next one, as in a string. */
static ALWAYS_INLINE bool take_state(decoder *work, uint32_t number, state_id state, graph part,
                                     uint32_t group_count)
{
    work->accepts[state] = NO_PATTERN;
    work->first_edge[state] = work->edge_count;
    if (number % 2 == 1) {
        take_targets(work, number, part, group_count);
        return false;
    }
    insist(work->in, number / 2 < work->set_count, "a set does not exist");
    insist(work->in, state < part.final, "an edge leads to no state");
    append_edge(work, (edge){EDGE_SET, number / 2, state + 1});
    return true;
}

static void add_final(decoder *work, state_id state, uint32_t pattern)
{
    work->accepts[state] = pattern;
    work->first_edge[state] = work->edge_count;
}

static void take_graph(decoder *work, uint32_t pattern, uint32_t group_count)
{
    const state_id entry = work->state_count;
    const graph part = {entry, entry + take_below(work->in, work->state_room - entry,
                                                  "it has more states than it says")};
    toil(watch_of(work->in->on_failure), 10 * (size_t)(part.final - entry));
    work->edges[work->edge_room + pattern] = (edge){EDGE_EPSILON, 0, entry};
    bool is_string = true;
    for (state_id state = entry; state < part.final; state++)
        is_string &= take_state(work, take_number(work->in), state, part, group_count);
    add_final(work, part.final, pattern);
    work->state_count = part.final + 1;
    if (!is_string)
        check_tags(work, part);
}

/* It has room for one more state, with `spare_edges`. */
static decoder decoder_for(section *in, arena *memory, const set_pool *pool, uint32_t spare_edges)
{
    decoder work = {.in = in, .pool = pool, .set_count = (uint32_t)pool->sets.count};
    work.state_room = take_count(in);
    work.edge_room = take_count(in);
    insist(in, (uint64_t)work.state_room + work.edge_room + spare_edges < INT32_MAX,
           "it is too large");
    work.accepts = ARENA_RESERVE(memory, uint32_t, work.state_room + 1);
    work.first_edge = ARENA_RESERVE(memory, uint32_t, work.state_room + 2);
    work.edges = ARENA_RESERVE(memory, edge, work.edge_room + spare_edges);
    return work;
}

static void check_counts(const decoder *work)
{
    insist(work->in, work->state_count == work->state_room && work->edge_count == work->edge_room,
           "it has fewer states or edges than it says");
}

static const automaton *finish_automaton(const decoder *work, arena *memory, state_id initial)
{
    work->first_edge[work->state_count] = work->edge_count;
    const automaton machine = {
        .state_count = work->state_count,
        .initial_count = 1,
        .initial = arena_copy(memory, &initial, 1, sizeof initial),
        .accepts = work->accepts,
        .first_edge = work->first_edge,
        .edges = work->edges,
        .pool = work->pool,
    };
    return arena_copy(memory, &machine, 1, sizeof machine);
}

const automaton *take_graphs(section *in, arena *memory, arena *scratch, const program *compiled,
                             const set_pool *pool)
{
    decoder work = decoder_for(in, memory, pool, compiled->pattern_count);
    work.scratch = scratch;
    for (uint32_t i = 0; i < compiled->pattern_count; i++)
        take_graph(&work, i, compiled->group_counts[i]);
    check_counts(&work);
    const state_id start = work.state_count++;
    add_final(&work, start, NO_PATTERN);
    work.edge_count += compiled->pattern_count;
    return finish_automaton(&work, memory, start);
}

const automaton *take_trie(section *in, const compilation *work, const set_pool *pool)
{
    const uint32_t pattern_count = work->compiled->pattern_count;
    bool *accepted = ARENA_NEW(work->scratch, bool, pattern_count);
    decoder trie = decoder_for(in, work->memory, pool, 0);
    insist(in, trie.state_room > 0, "it has no state");
    const graph whole = {0, trie.state_room - 1};
    for (state_id state = 0; state <= whole.final; state++) {
        const uint32_t number = take_number(in);
        if (number % (2 * STATE_KINDS) != 1 + 2 * STATE_ACCEPT) {
            take_state(&trie, number, state, whole, 0);
            continue;
        }
        const uint32_t pattern = number / 2 / STATE_KINDS;
        insist(in, pattern < pattern_count && !accepted[pattern],
               "a pattern does not exist, or is accepted twice");
        accepted[pattern] = true;
        add_final(&trie, state, pattern);
    }
    trie.state_count = trie.state_room;
    check_counts(&trie);
    finish_section(in);
    return finish_automaton(&trie, work->memory, 0);
}
