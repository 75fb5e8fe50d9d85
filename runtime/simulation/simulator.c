#include "runtime/simulation/simulator.h"

typedef struct closure_step {
    const edge *via;
    const trail_entry *trail;
} closure_step;

static size_t queues_for(unsigned max_cost)
{
    return max_cost == 0 ? QUEUE_OF_FIRST_EDIT : QUEUE_COUNT;
}

simulator *simulator_new(engine_setting setting, const automaton *machine)
{
    arena *memory = setting.memory;
    const edit_model edits = setting.compiled->edits;
    const size_t phases = edits.max_cost == 0 ? 1 : edits.transpositions ? 3 : 2;
    const size_t most_threads = phases * machine->state_count;
    const size_t most_moves = phases * edge_count(machine) + machine->initial_count;

    simulator *run = ARENA_NEW(memory, simulator, 1);
    run->compiled = setting.compiled;
    run->machine = machine;
    run->input = setting.input;
    run->threads = ARENA_RESERVE(memory, thread, most_threads);
    run->finals = ARENA_RESERVE(memory, uint32_t, most_threads);
    for (size_t i = 0; i < queues_for(edits.max_cost); i++)
        run->queues[i].items = ARENA_RESERVE(memory, thread, max_size(most_moves, most_threads));
    run->stack = ARENA_RESERVE(memory, closure_step, edge_count(machine) + 1);
    run->visits =
        ARENA_NEW(memory, uint64_t, (edits.transpositions ? 2 : 1) * machine->state_count);
    return run;
}

static bool precedes(const thread *a, const thread *b)
{
    if (a->cost != b->cost)
        return a->cost < b->cost;
    return a->start != b->start ? a->start < b->start : a->indels < b->indels;
}

static void enqueue(simulator *run, size_t queue, thread moved, state_id state)
{
    moved.state = state;
    run->queues[queue].items[run->queues[queue].count++] = moved;
}

static void enqueue_edit(simulator *run, edit_kind kind, thread moved, state_id state)
{
    moved.cost++;
    if (kind == EDIT_INSERTION || kind == EDIT_DELETION)
        moved.indels++;
    if (kind == EDIT_TRANSPOSITION)
        moved.phase = PHASE_SWAPPING;
    enqueue(run, QUEUE_OF_FIRST_EDIT + kind, moved, state);
}

/* Takes the state for this step, unless a better thread has. */
static bool claim(simulator *run, state_id state, thread_phase phase)
{
    uint64_t *visit =
        &run->visits[phase == PHASE_SWAPPING ? run->machine->state_count + state : state];
    const uint64_t stamp = run->clock + (phase != PHASE_FRESH);
    if (*visit >= stamp)
        return false;
    *visit = stamp;
    return true;
}

static bool holds_match(const simulator *run, const thread *candidate)
{
    if (candidate->phase == PHASE_FRESH)
        return candidate->cost == 0 || run->compiled->whole_line;
    return candidate->phase == PHASE_READING;
}

/* Lists the thread if it has any use at its state, and stacks its free moves, the preferred on top.
 * Returns the new depth of the stack. */
static size_t settle(simulator *run, const thread *arrived, size_t depth)
{
    const automaton *machine = run->machine;
    const bool may_indel = run->compiled->edits.indels && arrived->cost < run->max_cost &&
                           arrived->phase != PHASE_SWAPPING;
    const bool accepts = machine->accepts[arrived->state] != NO_PATTERN;
    bool waits = accepts;
    const edge *first = edges_begin(machine, arrived->state);
    for (const edge *out = edges_end(machine, arrived->state); out > first;) {
        out--;
        if (out->kind == EDGE_SET) {
            waits = true;
            if (may_indel)
                enqueue_edit(run, EDIT_DELETION, *arrived, out->target);
        } else if (out->kind != EDGE_ASSERTION ||
                   (run->compiled->symbols.contexts[out->label] & run->context)) {
            run->stack[depth++] = (closure_step){out, arrived->trail};
        } else {
            waits = waits || may_indel; /* it may hold after an insertion */
        }
    }
    if (accepts && holds_match(run, arrived))
        run->finals[run->final_count++] = (uint32_t)run->thread_count;
    if (waits)
        run->threads[run->thread_count++] = *arrived;
    return depth;
}

static void follow_closure(simulator *run, thread walker)
{
    for (size_t depth = settle(run, &walker, 0); depth > 0;) {
        const closure_step step = run->stack[--depth];
        if (!claim(run, step.via->target, walker.phase))
            continue;
        walker.state = step.via->target;
        walker.trail = step.trail;
        if (run->trails && step.via->kind == EDGE_TAG && step.via->label < run->trails->tag_count) {
            trail_entry *tagged = trail_copy(run->trails, step.trail, walker.cost);
            tagged[step.via->label] = run->position;
            walker.trail = tagged;
        }
        depth = settle(run, &walker, depth);
    }
}

static const trail_entry *extend_trail(simulator *run, const thread *moved, size_t queue)
{
    if (queue < QUEUE_OF_FIRST_EDIT)
        return trail_copy(run->trails, moved->trail, moved->cost);
    const edit_kind kind = (edit_kind)(queue - QUEUE_OF_FIRST_EDIT);
    const size_t edited = run->position - (kind == EDIT_DELETION ? 0 : run->previous.length);
    trail_entry *trail = trail_copy(run->trails, moved->trail, moved->cost - 1U);
    trail[run->trails->tag_count + moved->cost - 1] = edit_entry(kind, edited);
    return trail;
}

/* QUEUE_COUNT when all are empty. */
static size_t best_queue(const simulator *run)
{
    size_t best = QUEUE_COUNT;
    const thread *leader = NULL;
    for (size_t i = 0; i < queues_for(run->max_cost); i++) {
        const thread_queue *queue = &run->queues[i];
        if (queue->head < queue->count &&
            (!leader || precedes(&queue->items[queue->head], leader))) {
            leader = &queue->items[queue->head];
            best = i;
        }
    }
    return best;
}

/* Turns the queued moves into the threads of the current position. */
static void merge_queues(simulator *run, bool start_here)
{
    const alphabet *symbols = &run->compiled->symbols;
    run->context =
        context_between(symbols->sides[run->previous.symbol], symbols->sides[run->next.symbol]);
    run->clock += 2;
    run->thread_count = 0;
    run->final_count = 0;
    if (run->trails)
        trails_next_step(run->trails);
    for (uint32_t i = 0; start_here && i < run->machine->initial_count; i++)
        enqueue(run, QUEUE_FRESH, (thread){.start = run->position, .phase = PHASE_FRESH},
                run->machine->initial[i]);

    for (size_t queue = best_queue(run); queue < QUEUE_COUNT; queue = best_queue(run)) {
        thread moved = run->queues[queue].items[run->queues[queue].head++];
        if (!claim(run, moved.state, moved.phase))
            continue;
        if (run->trails)
            moved.trail = extend_trail(run, &moved, queue);
        follow_closure(run, moved);
    }
}

static void clear_queues(simulator *run)
{
    for (size_t i = 0; i < QUEUE_COUNT; i++)
        run->queues[i].head = run->queues[i].count = 0;
}

void simulator_start(simulator *run, size_t at, unsigned max_cost, bool anchored,
                     trail_store *trails)
{
    run->position = at;
    run->max_cost = max_cost;
    run->starts_anywhere = !anchored;
    run->trails = trails;
    run->previous = character_before(&run->compiled->symbols, run->input, at);
    run->next = character_at(&run->compiled->symbols, run->input, at);
    clear_queues(run);
    merge_queues(run, true);
}

/* Queues every way for the thread to read `run->next`. A transposition reads the character after
 * it now, and this one in the next step. */
static void read_character(simulator *run, thread reader, character following)
{
    const edit_model edits = run->compiled->edits;
    const bool swapping = reader.phase == PHASE_SWAPPING;
    const bool may_edit = reader.cost < run->max_cost && !swapping;
    const uint32_t symbol = swapping ? run->previous.symbol : run->next.symbol;
    reader.phase = PHASE_READING;
    FOR_EACH_EDGE (out, run->machine, reader.state) {
        if (out->kind != EDGE_SET)
            continue;
        const symbol_set *set = &run->compiled->symbols.sets[out->label];
        if (symbol_set_contains(set, symbol))
            enqueue(run, QUEUE_MATCH, reader, out->target);
        else if (may_edit && edits.substitutions)
            enqueue_edit(run, EDIT_SUBSTITUTION, reader, out->target);
        if (may_edit && edits.transpositions && symbol_set_contains(set, following.symbol))
            enqueue_edit(run, EDIT_TRANSPOSITION, reader, out->target);
    }
    if (may_edit && edits.indels)
        enqueue_edit(run, EDIT_INSERTION, reader, reader.state);
}

void simulator_step(simulator *run)
{
    run->position += run->next.length;
    const character following = character_at(&run->compiled->symbols, run->input, run->position);
    clear_queues(run);
    for (size_t i = 0; i < run->thread_count && run->next.symbol != EDGE_SYMBOL; i++)
        read_character(run, run->threads[i], following);
    run->previous = run->next;
    run->next = following;
    merge_queues(run, run->starts_anywhere);
}
