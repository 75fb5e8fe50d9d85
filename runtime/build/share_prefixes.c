/* Turns ab|ac into a(b|c) on a Thompson automaton, across patterns too, so that a list of words
 * becomes its trie and a search has a thread for each live prefix instead of one for each word.
 *
 * An alternative may move up to join an earlier one only past alternatives that cannot match where
 * it does. That is taken to be so when they all begin with one symbol each.
 *
 * Each state is written with its edges, in its final place. Their targets are filled in later. */
#include "runtime/build/derived.h"

/* Options that begin with the same edge. One by itself stays as it is. */
typedef struct bundle {
    const edge *shared; /* NULL for an option that begins with no labelled edge */
    uint32_t size;
    uint32_t entry; /* the new edge that is to lead to it */
} bundle;

typedef struct member {
    state_id option;
    uint32_t bundle;
} member;

typedef struct sharing {
    const automaton *old;
    const alphabet *symbols;
    arena *memory;
    arena *scratch;
    LIST(uint32_t) accepts;
    LIST(uint32_t) first_edge;
    LIST(edge) edges;
    state_id *copies;

    LIST(bundle) pending;
    LIST(state_id) options; /* old states: those of each pending bundle in turn */
    size_t merges_left;     /* a saved automaton may lead many options round one loop */

    /* Of the choice at hand. */
    LIST(member) members;
    LIST(uint32_t) places;      /* for each bundle, in `options` */
    uint32_t *bundle_of_symbol; /* valid only where that bundle is still open and agrees */
} sharing;

static state_id new_state(sharing *work, uint32_t accepts)
{
    toil(watch_of(work->memory->on_failure), 50);
    LIST_PUSH(work->memory, work->accepts, accepts);
    LIST_PUSH(work->memory, work->first_edge, (uint32_t)work->edges.count);
    return (state_id)(work->accepts.count - 1);
}

/* From the last state. */
static uint32_t new_edge(sharing *work, edge added)
{
    LIST_PUSH(work->memory, work->edges, added);
    return (uint32_t)(work->edges.count - 1);
}

static const edge *leading_edge(const automaton *machine, state_id state)
{
    const edge *only = edges_begin(machine, state);
    const bool is_link = out_degree(machine, state) == 1 && machine->accepts[state] == NO_PATTERN;
    return is_link && (only->kind == EDGE_SET || only->kind == EDGE_ASSERTION) ? only : NULL;
}

static bool bundle_takes(const sharing *work, size_t index, const edge *lead)
{
    const edge *shared = index < work->pending.count ? work->pending.items[index].shared : NULL;
    return lead && shared && shared->kind == lead->kind && shared->label == lead->label;
}

/* Takes the last `count` options, and adds a bundle and an edge for each group of them. */
static void bundle_options(sharing *work, size_t count)
{
    const size_t first = work->pending.count;
    size_t first_open = first;
    work->options.count -= count;
    work->members.count = 0;
    LIST_ENSURE(work->scratch, work->members, count);
    for (size_t i = 0; i < count; i++) {
        const state_id option = work->options.items[work->options.count + i];
        const edge *lead = work->merges_left > 0 ? leading_edge(work->old, option) : NULL;
        const symbol_set *set =
            lead && lead->kind == EDGE_SET ? &work->symbols->sets[lead->label] : NULL;
        const bool one_symbol = set && set->span == 1;
        size_t index = one_symbol ? work->bundle_of_symbol[set->first] : work->pending.count - 1;
        if (index < (one_symbol ? first_open : first) || !bundle_takes(work, index, lead)) {
            index = work->pending.count;
            const uint32_t entry = new_edge(work, (edge){.kind = EDGE_EPSILON});
            LIST_PUSH(work->scratch, work->pending, (bundle){lead, 0, entry});
        }
        work->pending.items[index].size++;
        LIST_PUSH(work->scratch, work->members, (member){option, (uint32_t)(index - first)});
        if (one_symbol)
            work->bundle_of_symbol[set->first] = (uint32_t)index;
        else
            first_open = work->pending.count;
    }
}

/* Makes the last state choose among the last `count` options. */
static void build_choice(sharing *work, size_t count)
{
    const size_t first = work->pending.count;
    bundle_options(work, count);
    work->places.count = 0;
    for (size_t i = first; i < work->pending.count; i++) {
        LIST_PUSH(work->scratch, work->places, (uint32_t)work->options.count);
        work->options.count += work->pending.items[i].size;
    }
    for (size_t i = 0; i < count; i++) {
        const member placed = work->members.items[i];
        work->options.items[work->places.items[placed.bundle]++] = placed.option;
    }
}

static state_id copy_of(sharing *work, state_id old)
{
    if (work->copies[old] != NO_STATE)
        return work->copies[old];
    work->copies[old] = new_state(work, work->old->accepts[old]);
    const size_t degree = out_degree(work->old, old);
    LIST_ENSURE(work->scratch, work->options, work->options.count + degree);
    FOR_EACH_EDGE (out, work->old, old)
        LIST_PUSH(work->scratch, work->options, out->target);
    if (degree == 1) {
        const uint32_t entry = new_edge(work, *edges_begin(work->old, old));
        LIST_PUSH(work->scratch, work->pending, (bundle){NULL, 1, entry});
    } else {
        build_choice(work, degree);
    }
    return work->copies[old];
}

/* Returns the state that reads what the options share. */
static state_id merge(sharing *work, bundle alike)
{
    work->merges_left = less_or_zero(work->merges_left, alike.size);
    for (size_t i = work->options.count - alike.size; i < work->options.count; i++)
        work->options.items[i] = edges_begin(work->old, work->options.items[i])->target;
    const state_id link = new_state(work, NO_PATTERN);
    new_edge(work, (edge){alike.shared->kind, alike.shared->label, link + 1});
    new_state(work, NO_PATTERN);
    build_choice(work, alike.size);
    return link;
}

const automaton *share_prefixes(arena *memory, arena *scratch, const automaton *machine,
                                const alphabet *symbols)
{
    static const state_id initial = 0;
    sharing work = {
        .old = machine,
        .symbols = symbols,
        .memory = memory,
        .scratch = scratch,
        .copies = ARENA_RESERVE(scratch, state_id, machine->state_count),
        .merges_left = 2 * edge_count(machine),
        .bundle_of_symbol = ARENA_NEW(scratch, uint32_t, symbols->count),
    };
    memset(work.copies, 0xFF, machine->state_count * sizeof *work.copies);
    LIST_ENSURE(memory, work.accepts, machine->state_count);
    LIST_ENSURE(memory, work.first_edge, machine->state_count + 1);
    LIST_ENSURE(memory, work.edges, edge_count(machine));
    copy_of(&work, machine->initial[0]);
    while (work.pending.count > 0) {
        const bundle next = work.pending.items[--work.pending.count];
        const state_id target = next.size > 1
                                    ? merge(&work, next)
                                    : copy_of(&work, work.options.items[--work.options.count]);
        work.edges.items[next.entry].target = target;
    }
    LIST_PUSH(memory, work.first_edge, (uint32_t)work.edges.count);
    const automaton shared = {(uint32_t)work.accepts.count,
                              1,
                              &initial,
                              work.accepts.items,
                              work.first_edge.items,
                              work.edges.items,
                              machine->pool};
    return arena_copy(memory, &shared, 1, sizeof shared);
}
