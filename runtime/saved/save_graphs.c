/* Writes automata, each pattern's by itself and numbered from left to right. */
#include "runtime/saved/image.h"

typedef struct visit {
    state_id state;
    uint32_t edges_left;
} visit;

typedef struct encoder {
    image graphs;
    const program *compiled;
    const automaton *machine;
    size_t state_count;
    size_t edge_count;
    LIST(state_id) order; /* of the pattern at hand, from the right; without its final state */
    uint32_t *numbers;    /* for each state, in its pattern's graph; NO_STATE for a final one */
    LIST(visit) path;
} encoder;

static encoder encoder_for(arena *scratch, const program *compiled, const automaton *machine)
{
    uint32_t *numbers = ARENA_RESERVE(scratch, uint32_t, machine->state_count);
    memset(numbers, 0xFF, machine->state_count * sizeof *numbers);
    return (encoder){
        .graphs.scratch = scratch, .compiled = compiled, .machine = machine, .numbers = numbers};
}

static void put_kind(image *out, state_kind kind, size_t operand)
{
    put_number(out, 1 + 2 * (kind + STATE_KINDS * operand));
}

/* A tag that nothing heeds is written as a free move. */
static void put_tag(encoder *work, uint32_t tag, uint32_t pattern)
{
    image *out = &work->graphs;
    if (tag < 2 * work->compiled->group_counts[pattern])
        put_kind(out, tag % 2 ? STATE_CLOSE_GROUP : STATE_OPEN_GROUP, tag / 2 + 1);
    else if (tag < BUDGET_TAG || work->compiled->budget_edits == 0)
        put_kind(out, STATE_CHOICE, 1);
    else if (tag == BUDGET_TAG)
        put_kind(out, STATE_LEAVE_BUDGET, 0);
    else
        put_kind(out, STATE_ENTER_BUDGET, tag - BUDGET_TAG - 1);
}

static size_t number_of_state(const encoder *work, state_id state)
{
    return work->numbers[state] == NO_STATE ? work->order.count : work->numbers[state];
}

static void put_state(encoder *work, state_id state, uint32_t pattern)
{
    image *out = &work->graphs;
    const size_t degree = out_degree(work->machine, state);
    const edge *first = edges_begin(work->machine, state);
    work->edge_count += degree;
    if (degree == 0 || first->kind == EDGE_EPSILON) {
        put_kind(out, STATE_CHOICE, degree);
    } else if (first->kind == EDGE_ASSERTION) {
        put_kind(out, STATE_ASSERTION, number_in(saved_assertions, first->label));
    } else if (first->kind == EDGE_TAG) {
        put_tag(work, first->label, pattern);
    } else if (number_of_state(work, first->target) != work->numbers[state] + 1) {
        put_kind(out, STATE_SET, first->label);
    } else {
        put_number(out, 2 * (size_t)first->label);
        return;
    }
    FOR_EACH_EDGE (next, work->machine, state)
        put_number(out, number_of_state(work, next->target));
}

static void put_graph(encoder *work, uint32_t pattern)
{
    const size_t count = work->order.count;
    toil(watch_of(work->graphs.scratch->on_failure), 30 * count);
    work->state_count += count + 1;
    for (size_t i = 0; i < count; i++)
        work->numbers[work->order.items[i]] = (uint32_t)(count - 1 - i);
    put_number(&work->graphs, count);
    for (size_t i = count; i-- > 0;)
        put_state(work, work->order.items[i], pattern);
    work->order.count = 0;
}

static void put_graphs(image *out, const encoder *work)
{
    put_number(out, work->state_count);
    put_number(out, work->edge_count);
    if (work->state_count > 0)
        put_bytes(out, work->graphs.bytes.items, work->graphs.bytes.count);
}

static void enter(encoder *work, state_id state)
{
    if (work->numbers[state] != NO_STATE || work->machine->accepts[state] != NO_PATTERN)
        return;
    work->numbers[state] = 0;
    LIST_PUSH(work->graphs.scratch, work->path,
              (visit){state, (uint32_t)out_degree(work->machine, state)});
}

/* Depth first, the last edge first. Backwards, that order has a state before all that follow it,
 * loops aside, and alternatives as they are written. */
static void list_in_postorder(encoder *work, state_id entry)
{
    for (enter(work, entry); work->path.count > 0;) {
        visit *top = &work->path.items[work->path.count - 1];
        if (top->edges_left > 0) {
            enter(work, edges_begin(work->machine, top->state)[--top->edges_left].target);
        } else {
            LIST_PUSH(work->graphs.scratch, work->order, top->state);
            work->path.count--;
        }
    }
}

void put_automata(image *out, const program *compiled)
{
    const automaton *machine = compiled->unshared;
    encoder work = encoder_for(out->scratch, compiled, machine);
    /* A regex made from an automaton is one pattern with any number of entries. */
    const state_id start = machine->initial[0];
    const bool has_entries = out_degree(machine, start) == compiled->pattern_count;
    for (uint32_t i = 0; i < compiled->pattern_count; i++) {
        list_in_postorder(&work, has_entries ? edges_begin(machine, start)[i].target : start);
        put_graph(&work, i);
    }
    put_graphs(out, &work);
}

void put_trie(image *out, const program *compiled)
{
    const automaton *trie = compiled->thompson;
    encoder work = encoder_for(out->scratch, compiled, trie);
    for (; work.state_count < trie->state_count; work.state_count++)
        work.numbers[work.state_count] = (uint32_t)work.state_count;
    for (state_id state = 0; state < trie->state_count; state++) {
        if (trie->accepts[state] != NO_PATTERN)
            put_kind(&work.graphs, STATE_ACCEPT, trie->accepts[state]);
        else
            put_state(&work, state, 0);
    }
    put_graphs(out, &work);
}

/* With the edges turned to run from left to right, tags and all. */
static const automaton *forwards(arena *scratch, const automaton *backwards)
{
    automaton_builder builder = {.scratch = scratch};
    builder.accepts.items = ARENA_RESERVE(scratch, uint32_t, backwards->state_count);
    builder.accepts.capacity = backwards->state_count;
    for (state_id state = 0; state < backwards->state_count; state++) {
        add_state(&builder, NO_PATTERN);
        FOR_EACH_EDGE (in, backwards, state)
            add_edge(&builder, in->target, (edge){in->kind, in->label, state});
    }
    for (uint32_t i = 0; i < backwards->initial_count; i++)
        builder.accepts.items[backwards->initial[i]] = i;
    return automaton_finish(&builder, scratch);
}

static void put_nesting(image *out, const automaton *machine, state_id state, nesting place)
{
    put_number(out, place.depth);
    FOR_EACH_EDGE (next, machine, state)
        if (next->kind == EDGE_TAG && next->label % 2 == 0)
            put_number(out, place.inner_groups);
}

/* Here the order of the states decides ties, so it is kept. */
void put_nested(image *out, const program *compiled)
{
    const automaton *backwards = compiled->nested.machine;
    encoder work = encoder_for(out->scratch, compiled, forwards(out->scratch, backwards));
    image nestings = {.scratch = out->scratch};
    for (uint32_t i = 0; i < compiled->pattern_count; i++) {
        const state_id final = backwards->initial[i];
        const state_id past =
            i + 1 < compiled->pattern_count ? backwards->initial[i + 1] : backwards->state_count;
        for (state_id state = final + 1; state < past; state++)
            LIST_PUSH(out->scratch, work.order, state);
        put_graph(&work, i);
        for (state_id state = past; state-- > final;)
            put_nesting(&nestings, work.machine, state, compiled->nested.nestings[state]);
    }
    put_graphs(out, &work);
    put_bytes(out, nestings.bytes.items, nestings.bytes.count);
}
