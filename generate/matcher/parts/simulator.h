/* Pike's machine, joined with Myers and Miller's algorithm where there are errors. */

/* Takes the thread's state for this step, unless a better thread with the same means has. */
static int name_claim(name_simulation *run, const name_thread *claimant)
{
    size_t index = claimant->state;
    unsigned stamp = run->clock;
#if WITH_ERRORS
    /* A fresh thread must not displace one that can report a match. */
    stamp += claimant->phase != NAME_FRESH;
#endif
#if WITH_TRANSPOSITIONS
    index = 2 * index + (claimant->phase == NAME_SWAPPING);
#endif
#if WITH_COUNTERS
    index = index * NAME_COUNTER_ROWS + claimant->counted;
    index = index * NAME_BUDGET_ROWS + claimant->budget_used;
    index = index * NAME_COST_TALLIES + (size_t)claimant->cost_anywhere % NAME_COST_TALLIES;
#endif
    if (run->visits[index] >= stamp)
        return 0;
    run->visits[index] = (uint16_t)stamp;
    return 1;
}

/* Lists the thread where it may wait for a character. Returns whether it also goes on without. */
static int name_settle(name_simulation *run, name_thread *walker)
{
    const name_state *state = &name_states[walker->state];
    switch (state->kind) {
    case NAME_FORK:
        return 1;
#if WITH_GROUPS
    case NAME_TAG:
        if (state->label - run->first_tag < NAME_TAGS)
            walker->tags[state->label - run->first_tag] = run->position;
        return 1;
#endif
#if WITH_ASSERTIONS
    case NAME_ASSERT:
        if (name_assertions[state->label + name_side(run->previous)] >> name_side(run->next) & 1)
            return 1;
#if WITH_ERRORS
        break; /* it may hold after an insertion */
#else
        return 0;
#endif
#endif
#if WITH_ERRORS
    case NAME_BUDGET:
        /* A budget may pay for insertions at its very end. */
        if (state->label == 0)
            run->threads[run->thread_count++] = *walker;
#if WITH_COUNTERS
        walker->budget = state->label;
        walker->budget_used = 0;
#endif
        return 1;
    case NAME_READ:
        if (walker->phase != NAME_SWAPPING)
            name_try_edit(run, walker, NAME_DELETION, name_weights[NAME_DELETION]);
        break;
#endif
    case NAME_FAIL:
        return 0;
    default:
        break;
    }
    run->threads[run->thread_count++] = *walker;
    return 0;
}

/* Follows the free edges from the thread's state, depth first, the preferred ones first. */
static void name_spread(name_simulation *run, name_thread walker)
{
    for (size_t depth = 0;; walker = run->pending[--depth]) {
        while (name_claim(run, &walker) && name_settle(run, &walker)) {
            const name_state *state = &name_states[walker.state];
            if (state->kind == NAME_FORK && state->label != state->next) {
                run->pending[depth] = walker;
                run->pending[depth++].state = state->label;
            }
            walker.state = state->next;
        }
        if (depth == 0)
            return;
    }
}

/* Turns the queued moves into the threads of the current position. */
static void name_make_moves(name_simulation *run, int start_here)
{
    if (run->clock >= UINT16_MAX - 2) {
        for (size_t i = 0; i < NAME_VISITS; i++)
            run->visits[i] = 0;
        run->clock = 0;
    }
    run->clock += 2;
    run->thread_count = 0;
    if (start_here) {
        name_thread fresh = NAME_ZERO;
        fresh.start = run->position;
#if WITH_GROUPS
        for (size_t i = 0; i < NAME_TAGS; i++)
            fresh.tags[i] = NAME_NONE;
#endif
#if WITH_ERRORS
        fresh.move = NAME_ENTRY;
#endif
        name_queue(run, fresh);
    }
#if WITH_ERRORS
    while (run->move_count > 0)
        name_spread(run, name_best_move(run));
    run->serial = 0;
#else
    for (size_t i = 0; i < run->move_count; i++)
        name_spread(run, run->moves[i]);
    run->move_count = 0;
#endif
}

static void name_prepare(name_simulation *run, const unsigned char *text, size_t length)
{
    run->text = text;
    run->length = length;
    run->clock = UINT16_MAX;
    run->move_count = 0;
#if WITH_ERRORS
    run->max_cost = NAME_MAX_COST;
    run->serial = 0;
#endif
#if WITH_GROUPS
    run->first_tag = 0;
#endif
}

static void name_start(name_simulation *run, size_t at, int anchored)
{
    run->position = at;
    run->starts_anywhere = !anchored;
    run->previous = name_before(run->text, run->length, at);
    run->next = name_at(run->text, run->length, at);
    name_make_moves(run, 1);
}

/* Reads a character, unless the simulation has reached `to` or cannot match any more. */
static int name_step(name_simulation *run, size_t to)
{
    if (run->position >= to || (run->thread_count == 0 && !run->starts_anywhere))
        return 0;
    run->position += run->next.length;
    const name_character following = name_at(run->text, run->length, run->position);
    for (size_t i = 0; i < run->thread_count; i++) {
#if WITH_ERRORS
        name_read(run, &run->threads[i], following);
#else
        const name_state *state = &name_states[run->threads[i].state];
        if (state->kind == NAME_READ && name_set_holds(state->label, run->next.symbol)) {
            run->threads[i].state = state->next;
            name_queue(run, run->threads[i]);
        }
#endif
    }
    run->previous = run->next;
    run->next = following;
    name_make_moves(run, run->starts_anywhere);
    return 1;
}

/* Whether the thread with this index holds a match, which may be empty. */
static int name_holds_match(const name_simulation *run, size_t index, name_match *match)
{
    const name_thread *holder = &run->threads[index];
    match->start = holder->start;
    match->end = run->position;
    match->pattern = name_states[holder->state].label;
#if WITH_ERRORS
    match->cost = holder->cost;
    return name_states[holder->state].kind == NAME_ACCEPT && holder->phase != NAME_SWAPPING;
#else
    match->cost = 0;
    return name_states[holder->state].kind == NAME_ACCEPT;
#endif
}

/* The cheaper, then the leftmost, then the longer, then that of the earlier pattern. */
NAME_HELPER int name_is_better(const name_match *a, const name_match *b)
{
    if (a->cost != b->cost)
        return a->cost < b->cost;
    if (a->start != b->start)
        return a->start < b->start;
    return a->end != b->end ? a->end > b->end : a->pattern < b->pattern;
}

/* Reads all of a span. Returns whether any thread is left at its end. */
NAME_HELPER int name_read_span(name_simulation *run, size_t start, size_t end)
{
    name_start(run, start, 1);
    while (name_step(run, end))
        continue;
    return run->position == end;
}
