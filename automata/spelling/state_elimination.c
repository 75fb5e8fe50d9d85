/* From an automaton to a pattern, by Brzozowski and McCluskey's state elimination (1963). The next
 * state to go is the one that adds least to the terms (Delgado and Morais, 2004). */
#include "automata/spelling/terms.h"
#include "automata/steps/steps.h"

enum { MERGING_ROUNDS = 8, STATE_BITS = 28, SIZE_BITS = 16, WEIGHT_BITS = 20 };

typedef struct fan {
    number_list neighbours; /* eliminated ones too */
    size_t count;           /* of the live arcs */
    size_t size;            /* of their terms, and one for each */
} fan;

typedef struct vertex {
    fan in;
    fan out;
    term loop;
    uint64_t priority;
    bool gone;
} vertex;

typedef struct graph {
    term_store *terms;
    vertex *vertices;
    tuple_table arcs;
    number_list term_of_arc;
    size_t total_size;
    LIST(uint64_t) heap; /* of priorities, the stale ones too */
} graph;

/* Merges states with the same edges and finality, as the two letters of (a|b)* are in Glushkov's
 * automaton. Elimination could not find that form again. */
static const automaton *merge_twins(workshop *shop, const automaton *machine)
{
    draft result = draft_new(shop);
    state_id *twins = ARENA_RESERVE(shop->memory, state_id, machine->state_count);
    number_list name = {0};
    for (state_id state = 0; state < machine->state_count; state++) {
        name.count = 0;
        LIST_PUSH(shop->memory, name, is_final(machine, state));
        FOR_EACH_EDGE (out, machine, state) {
            LIST_PUSH(shop->memory, name, out->label << 2 | out->kind);
            LIST_PUSH(shop->memory, name, out->target);
        }
        twins[state] = draft_named(&result, tuple_of(name));
        draft_final(&result, twins[state], is_final(machine, state));
    }
    if (draft_size(&result) == machine->state_count)
        return machine;
    for (state_id state = 0; state < machine->state_count; state++)
        FOR_EACH_EDGE (out, machine, state)
            draft_edge(&result, twins[state], redirected(out, twins[out->target]));
    for (uint32_t i = 0; i < machine->initial_count; i++)
        draft_initial(&result, twins[machine->initial[i]]);
    return draft_finish(&result);
}

static size_t size_of(const graph *net, term measured)
{
    return measured == TERM_NOTHING ? 0 : net->terms->facts.items[measured].size + 1;
}

static void reweigh(const graph *net, fan *arcs, term before, term after)
{
    arcs->count = arcs->count - (before != TERM_NOTHING) + (after != TERM_NOTHING);
    arcs->size = arcs->size - size_of(net, before) + size_of(net, after);
}

static term *arc_between(graph *net, state_id from, state_id to)
{
    if (from == to)
        return &net->vertices[from].loop;
    arena *memory = net->terms->shop->memory;
    const uint32_t arc = tuple_add(&net->arcs, TUPLE(from, to));
    if (arc == net->term_of_arc.count) {
        LIST_PUSH(memory, net->term_of_arc, TERM_NOTHING);
        LIST_PUSH(memory, net->vertices[from].out.neighbours, to);
        LIST_PUSH(memory, net->vertices[to].in.neighbours, from);
    }
    return &net->term_of_arc.items[arc];
}

static void set_arc(graph *net, state_id from, state_id to, term label)
{
    term *arc = arc_between(net, from, to);
    if (from != to) {
        reweigh(net, &net->vertices[from].out, *arc, label);
        reweigh(net, &net->vertices[to].in, *arc, label);
    }
    net->total_size = net->total_size - size_of(net, *arc) + size_of(net, label);
    *arc = label;
    check_total_size(net->terms, net->total_size);
}

static void widen_arc(graph *net, state_id from, state_id to, term more)
{
    set_arc(net, from, to, term_union(net->terms, *arc_between(net, from, to), more));
}

static uint64_t clipped(uint64_t value, unsigned bits)
{
    return value >> bits ? ((uint64_t)1 << bits) - 1 : value;
}

/* Among equal weights the smaller terms go first, so that a chain is joined in O(n log n). */
static void schedule(graph *net, state_id state)
{
    vertex *own = &net->vertices[state];
    if (own->gone || own->in.count == 0 || own->out.count == 0)
        return;
    const uint64_t weight =
        (uint64_t)own->in.size * (own->out.count - 1) +
        (uint64_t)own->out.size * (own->in.count - 1) +
        (uint64_t)size_of(net, own->loop) * (own->in.count * own->out.count - 1);
    own->priority = clipped(weight, WEIGHT_BITS) << (SIZE_BITS + STATE_BITS) |
                    clipped(own->in.size + own->out.size, SIZE_BITS) << STATE_BITS | state;
    LIST_PUSH(net->terms->shop->memory, net->heap, 0);
    size_t at = net->heap.count - 1;
    for (; at > 0 && net->heap.items[(at - 1) / 2] > own->priority; at = (at - 1) / 2)
        net->heap.items[at] = net->heap.items[(at - 1) / 2];
    net->heap.items[at] = own->priority;
}

static uint64_t take_least(graph *net)
{
    uint64_t *heap = net->heap.items;
    const uint64_t least = heap[0];
    const size_t count = --net->heap.count;
    size_t at = 0;
    for (size_t child = 1; child < count; at = child, child = 2 * at + 1) {
        child += child + 1 < count && heap[child + 1] < heap[child];
        if (heap[count] <= heap[child])
            break;
        heap[at] = heap[child];
    }
    heap[at] = heap[count];
    return least;
}

static tuple live_neighbours(const graph *net, fan *arcs)
{
    size_t count = 0;
    for (size_t i = 0; i < arcs->neighbours.count; i++)
        if (!net->vertices[arcs->neighbours.items[i]].gone)
            arcs->neighbours.items[count++] = arcs->neighbours.items[i];
    return (tuple){arcs->neighbours.items, count};
}

static void eliminate_state(graph *net, state_id state)
{
    term_store *terms = net->terms;
    vertex *own = &net->vertices[state];
    const tuple sources = live_neighbours(net, &own->in);
    const tuple targets = live_neighbours(net, &own->out);
    const term loop = term_star(terms, own->loop);
    own->gone = true;
    set_arc(net, state, state, TERM_NOTHING);
    for (size_t i = 0; i < sources.count; i++) {
        const term entry = term_concat(terms, *arc_between(net, sources.items[i], state), loop);
        set_arc(net, sources.items[i], state, TERM_NOTHING);
        for (size_t j = 0; j < targets.count; j++)
            widen_arc(net, sources.items[i], targets.items[j],
                      term_concat(terms, entry, *arc_between(net, state, targets.items[j])));
    }
    for (size_t j = 0; j < targets.count; j++) {
        set_arc(net, state, targets.items[j], TERM_NOTHING);
        schedule(net, targets.items[j]);
    }
    for (size_t i = 0; i < sources.count; i++)
        schedule(net, sources.items[i]);
}

char *spell_automaton(workshop *shop, const automaton *machine, size_t max_length)
{
    machine = trim(shop, machine);
    for (size_t round = 0; round < MERGING_ROUNDS; round++) {
        const uint32_t count_before = machine->state_count;
        machine = merge_twins(shop, machine);
        if (machine->state_count == count_before)
            break;
    }

    const state_id start = machine->state_count;
    const state_id end = start + 1;
    graph net = {.terms = term_store_new(shop, max_length),
                 .vertices = ARENA_NEW(shop->memory, vertex, (size_t)end + 1),
                 .arcs.shop = shop};
    for (uint32_t i = 0; i < machine->initial_count; i++)
        widen_arc(&net, start, machine->initial[i], TERM_EPSILON);
    for (state_id state = 0; state < start; state++) {
        FOR_EACH_EDGE (out, machine, state)
            widen_arc(&net, state, out->target, term_of_edge(net.terms, out));
        if (is_final(machine, state))
            widen_arc(&net, state, end, TERM_EPSILON);
    }
    for (state_id state = 0; state < start; state++)
        schedule(&net, state);

    while (net.heap.count > 0) {
        const uint64_t priority = take_least(&net);
        const state_id state = priority & ((1U << STATE_BITS) - 1);
        if (!net.vertices[state].gone && net.vertices[state].priority == priority)
            eliminate_state(&net, state);
    }
    return spell_term(net.terms, *arc_between(&net, start, end));
}
