#include "runtime/simulation/simulator.h"

typedef struct closure_step {
    const edge *via;
    const trail_entry *trail;
    uint16_t budget_used;
    uint8_t budget;
} closure_step;

static size_t queues_for(unsigned max_cost)
{
    return max_cost == 0 ? QUEUE_OF_FIRST_EDIT : QUEUE_COUNT;
}

/* Each edit that the distance has costs 1. */
static void adopt_plain_rules(simulator *run)
{
    static const counter_state nothing_left = {{SPENT, SPENT, SPENT, SPENT}};
    static const edit_counter no_budget = {&nothing_left, 1};
    const edit_model edits = run->compiled->edits;
    run->plain_counter = (counter_state){{
        [EDIT_SUBSTITUTION] = edits.substitutions ? 0 : SPENT,
        [EDIT_TRANSPOSITION] = edits.transpositions ? 0 : SPENT,
        [EDIT_INSERTION] = edits.indels ? 0 : SPENT,
        [EDIT_DELETION] = edits.indels ? 0 : SPENT,
    }};
    run->rules = (cost_rules){.weights = {1, 1, 1, 1},
                              .max_cost = edits.max_cost,
                              .anywhere = {&run->plain_counter, 1},
                              .budgets = &no_budget,
                              .cost_tallies = 1,
                              .budget_tallies = 1};
}

simulator *simulator_new(engine_setting setting, const automaton *machine)
{
    arena *memory = setting.memory;
    const program *compiled = setting.compiled;
    simulator *run = ARENA_NEW(memory, simulator, 1);
    run->compiled = compiled;
    run->machine = machine;
    run->input = setting.input;
    run->watch = watch_of(memory->on_failure);
    entry_point *entries = ARENA_RESERVE(memory, entry_point, machine->initial_count);
    for (size_t i = 0; i < machine->initial_count; i++)
        entries[i] = (entry_point){machine->initial[i], 0, SIZE_MAX};
    run->all_entries = entries;
    simulator_enter_all(run);
    if (compiled->rules)
        run->rules = *compiled->rules;
    else
        adopt_plain_rules(run);
    run->tallies = tally_count(&run->rules);

    const edit_model edits = compiled->edits;
    const size_t phases = edits.max_cost == 0 ? 1 : edits.transpositions ? 3 : 2;
    const size_t payers = run->rules.budget_tallies > 1 ? 2 : 1;
    const size_t most_threads = phases * run->tallies * machine->state_count;
    const size_t most_moves =
        payers * max_size(most_threads, phases * run->tallies * edge_count(machine));
    run->threads = ARENA_RESERVE(memory, thread, most_threads);
    run->finals = ARENA_RESERVE(memory, uint32_t, most_threads);
    for (size_t i = 0; i < queues_for(edits.max_cost); i++)
        run->queues[i].items = ARENA_RESERVE(memory, thread, most_moves);
    if (run->rules.prices != PRICED_BY_KIND)
        run->spare_queue = ARENA_RESERVE(memory, thread, most_moves);
    run->stack = ARENA_RESERVE(memory, closure_step, 2 * edge_count(machine) + 1);
    run->visit_count = (edits.transpositions ? 2 : 1) * run->tallies * machine->state_count;
    run->visits = ARENA_NEW(memory, uint32_t, run->visit_count);
    return run;
}

static ALWAYS_INLINE thread *enqueue(simulator *run, size_t queue, const thread *mover,
                                     state_id state)
{
    thread *moved = &run->queues[queue].items[run->queues[queue].count++];
    *moved = *mover;
    moved->state = state;
    return moved;
}

static ALWAYS_INLINE unsigned add_cost(const cost_rules *rules, unsigned so_far, unsigned price)
{
    return rules->prices == PRICED_BY_MOST_DIFFERENCE ? (unsigned)max_size(so_far, price)
                                                      : so_far + price;
}

static ALWAYS_INLINE thread *enqueue_edit(simulator *run, edit_kind kind, const thread *mover,
                                          state_id state, unsigned cost)
{
    thread *moved = enqueue(run, QUEUE_OF_FIRST_EDIT + kind, mover, state);
    moved->cost = (uint16_t)cost;
    if (kind == EDIT_INSERTION || kind == EDIT_DELETION)
        moved->indels++;
    if (kind != EDIT_DELETION)
        moved->phase = kind == EDIT_TRANSPOSITION ? PHASE_SWAPPING : PHASE_READING;
    return moved;
}

static ALWAYS_INLINE uint16_t budget_after(const simulator *run, const thread *mover,
                                           edit_kind kind)
{
    return run->rules.budgets[mover->budget].states[mover->budget_used].after[kind];
}

/* Queues the edit once for each that can pay for it: the thread's budget, and the whole match. */
static ALWAYS_INLINE void try_edit(simulator *run, edit_kind kind, const thread *mover,
                                   state_id state, unsigned price)
{
    const cost_rules *rules = &run->rules;
    const unsigned cost = add_cost(rules, mover->cost, price);
    if (price == FORBIDDEN || cost > run->max_cost)
        return;
    if (UNLIKELY(mover->budget > 0) && budget_after(run, mover, kind) != SPENT)
        enqueue_edit(run, kind, mover, state, cost)->budget_used = budget_after(run, mover, kind);
    const uint16_t counted = rules->anywhere.states[mover->counted].after[kind];
    const unsigned cost_anywhere = add_cost(rules, mover->cost_anywhere, price);
    if (counted != SPENT && cost_anywhere <= rules->max_cost) {
        thread *moved = enqueue_edit(run, kind, mover, state, cost);
        moved->counted = counted;
        moved->cost_anywhere = (uint16_t)cost_anywhere;
    }
}

/* Takes the thread's state for this step, unless a better thread with the same means has. */
static ALWAYS_INLINE bool claim(simulator *run, const thread *claimant)
{
    const cost_rules *rules = &run->rules;
    size_t index =
        claimant->state + (claimant->phase == PHASE_SWAPPING ? run->machine->state_count : 0);
    if (UNLIKELY(run->tallies > 1)) {
        index = index * rules->anywhere.count + claimant->counted;
        index = index * rules->budget_tallies + claimant->budget_used;
        index =
            index * rules->cost_tallies + (rules->cost_tallies > 1 ? claimant->cost_anywhere : 0);
    }
    const uint32_t stamp = run->clock + (claimant->phase != PHASE_FRESH);
    if (run->visits[index] >= stamp)
        return false;
    run->visits[index] = stamp;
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
static ALWAYS_INLINE size_t settle(simulator *run, const thread *arrived, size_t depth)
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
                try_edit(run, EDIT_DELETION, arrived, out->target,
                         run->rules.weights[EDIT_DELETION]);
        } else if (out->kind != EDGE_ASSERTION ||
                   (run->compiled->symbols.contexts[out->label] & run->context)) {
            run->stack[depth++] =
                (closure_step){out, arrived->trail, arrived->budget_used, arrived->budget};
            /* A budget may pay for insertions at its very end. */
            waits = waits || (may_indel && out->kind == EDGE_TAG && out->label == BUDGET_TAG);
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
        const bool is_tag = step.via->kind == EDGE_TAG;
        const bool changes_budget = is_tag && step.via->label >= BUDGET_TAG && run->compiled->rules;
        walker.state = step.via->target;
        walker.trail = step.trail;
        walker.budget = changes_budget ? (uint8_t)(step.via->label - BUDGET_TAG) : step.budget;
        walker.budget_used = changes_budget ? 0 : step.budget_used;
        if (!claim(run, &walker))
            continue;
        if (run->trails && is_tag && step.via->label < run->trails->tag_count) {
            trail_entry *tagged = trail_copy(run->trails, step.trail);
            tagged[FIRST_TAG + step.via->label] = run->position;
            walker.trail = tagged;
        }
        depth = settle(run, &walker, depth);
    }
}

static const trail_entry *extend_trail(simulator *run, const thread *moved, size_t queue)
{
    trail_entry *trail = trail_copy(run->trails, moved->trail);
    if (queue >= QUEUE_OF_FIRST_EDIT) {
        const edit_kind kind = (edit_kind)(queue - QUEUE_OF_FIRST_EDIT);
        trail_add_edit(run->trails, trail, kind,
                       run->position - (kind == EDIT_DELETION ? 0 : run->previous.length));
    }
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
            (!leader || thread_precedes(&queue->items[queue->head], leader))) {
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
    if (UNLIKELY(run->clock > UINT32_MAX - 4)) {
        memset(run->visits, 0, run->visit_count * sizeof *run->visits);
        run->clock = 0;
    }
    run->clock += 2;
    run->thread_count = 0;
    run->final_count = 0;
    if (run->trails)
        trails_next_step(run->trails);
    for (uint32_t i = 0; start_here && i < run->entry_count; i++)
        if (run->entries[i].first <= run->position && run->position <= run->entries[i].last)
            enqueue(run, QUEUE_FRESH, &(thread){.start = run->position, .phase = PHASE_FRESH},
                    run->entries[i].state);

    for (size_t queue = best_queue(run); queue < QUEUE_COUNT; queue = best_queue(run)) {
        thread moved = run->queues[queue].items[run->queues[queue].head++];
        if (!claim(run, &moved))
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

/* For `run->next`, which the position has already passed. */
static ALWAYS_INLINE unsigned price_substitution(const simulator *run, uint32_t set)
{
    if (LIKELY(run->rules.prices == PRICED_BY_KIND))
        return run->rules.weights[EDIT_SUBSTITUTION];
    const uint8_t *bytes = run->input->text + run->position - run->next.length;
    return substitution_cost(
        &run->rules, run->machine->pool->sets.items[set],
        run->compiled->symbols.utf8 ? utf8_decode(bytes, run->next.length).code_point : *bytes);
}

/* Queues every way for the thread to read `run->next`. A transposition reads the character after
 * it now, and this one in the next step. */
static void read_character(simulator *run, const thread *reader, character following)
{
    const edit_model edits = run->compiled->edits;
    const unsigned *weights = run->rules.weights;
    const bool swapping = reader->phase == PHASE_SWAPPING;
    const bool may_edit = !swapping && add_cost(&run->rules, reader->cost, 1) <= run->max_cost;
    const uint32_t symbol = swapping ? run->previous.symbol : run->next.symbol;
    FOR_EACH_EDGE (out, run->machine, reader->state) {
        if (out->kind != EDGE_SET)
            continue;
        const symbol_set *set = &run->compiled->symbols.sets[out->label];
        if (symbol_set_contains(set, symbol))
            enqueue(run, QUEUE_MATCH, reader, out->target)->phase = PHASE_READING;
        else if (may_edit && edits.substitutions)
            try_edit(run, EDIT_SUBSTITUTION, reader, out->target,
                     price_substitution(run, out->label));
        if (may_edit && edits.transpositions && symbol_set_contains(set, following.symbol))
            try_edit(run, EDIT_TRANSPOSITION, reader, out->target, weights[EDIT_TRANSPOSITION]);
    }
    if (may_edit && edits.indels)
        try_edit(run, EDIT_INSERTION, reader, reader->state, weights[EDIT_INSERTION]);
}

void simulator_step(simulator *run)
{
    toil(run->watch, 20 * (run->thread_count + run->entry_count));
    run->position += run->next.length;
    const character following = character_at(&run->compiled->symbols, run->input, run->position);
    clear_queues(run);
    for (size_t i = 0; i < run->thread_count && run->next.symbol != EDGE_SYMBOL; i++)
        read_character(run, &run->threads[i], following);
    if (run->rules.prices != PRICED_BY_KIND)
        sort_threads(&run->queues[QUEUE_OF_FIRST_EDIT + EDIT_SUBSTITUTION], &run->spare_queue);
    run->previous = run->next;
    run->next = following;
    merge_queues(run, run->starts_anywhere);
}

void simulator_shift(simulator *run, size_t lost)
{
    run->position -= lost;
    for (size_t i = 0; i < run->thread_count; i++)
        run->threads[i].start = less_or_zero(run->threads[i].start, lost);
    run->next = character_at(&run->compiled->symbols, run->input, run->position);
}

size_t simulator_oldest_start(const simulator *run)
{
    size_t oldest = run->position;
    for (size_t i = 0; i < run->thread_count; i++)
        oldest = min_size(oldest, run->threads[i].start);
    return oldest;
}
