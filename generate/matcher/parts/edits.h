/* What edits cost, and who pays for them. */

/* The price of the text's character in place of one of the set. */
static unsigned name_substitution_price(size_t set, name_character found)
{
#if WITH_PAIRS
    const size_t pair_count = sizeof name_paired / sizeof *name_paired;
    size_t pair = 0;
    for (size_t count = pair_count; count > 1; count -= count / 2)
        pair += name_paired[pair + count / 2] <= found.code_point ? count / 2 : 0;
    return name_paired[pair] == found.code_point ? name_pair_prices[set * pair_count + pair]
                                                 : name_weights[NAME_SUBSTITUTION];
#elif WITH_PRICES
    uint32_t least = NAME_FORBIDDEN;
    for (size_t i = name_first_bounds[set]; i < name_first_bounds[set + 1]; i++) {
        const uint32_t bound = name_bounds[i];
        const uint32_t difference =
            bound > found.code_point ? bound - found.code_point : found.code_point - bound;
        least = difference < least ? difference : least;
    }
    return least <= NAME_MAX_DIFFERENCE && found.code_point <= 0x10FFFF ? least : NAME_FORBIDDEN;
#else
    (void)set;
    (void)found;
    return name_weights[NAME_SUBSTITUTION];
#endif
}

static unsigned name_add_cost(unsigned so_far, unsigned price)
{
#if WITH_GREATEST_DIFFERENCE
    return so_far > price ? so_far : price;
#else
    return so_far + price;
#endif
}

#if WITH_COUNTERS
/* A counter is an automaton over the kinds of edit. */
static uint16_t name_count_edit(size_t row, unsigned edit)
{
    return name_counters[4 * row + edit - NAME_SUBSTITUTION];
}

#endif
static void name_try_edit(name_simulation *run, const name_thread *mover, unsigned edit,
                          unsigned price)
{
    const unsigned cost = name_add_cost(mover->cost, price);
    if (cost > run->max_cost)
        return;
    name_thread moved = *mover;
    moved.cost = (uint16_t)cost;
    moved.move = (uint8_t)edit;
    if (edit != NAME_INSERTION)
        moved.state = name_states[mover->state].next;
    if (edit == NAME_INSERTION || edit == NAME_DELETION)
        moved.indels++;
    if (edit != NAME_DELETION)
        moved.phase = edit == NAME_TRANSPOSITION ? NAME_SWAPPING : NAME_READING;
#if WITH_COUNTERS
    /* The thread's budget may pay for it, and so may the whole match. */
    moved.budget_used = name_count_edit(mover->budget + mover->budget_used, edit);
    if (mover->budget > 0 && moved.budget_used != NAME_FORBIDDEN)
        name_queue(run, moved);
    moved.budget_used = mover->budget_used;
    moved.counted = name_count_edit(mover->counted, edit);
    moved.cost_anywhere = (uint16_t)name_add_cost(mover->cost_anywhere, price);
    if (moved.counted == NAME_FORBIDDEN || moved.cost_anywhere > NAME_MAX_COST_ANYWHERE)
        return;
#endif
    name_queue(run, moved);
}

/* Queues every way for the thread to read the next character. A transposition reads the character
 * after it now, and this one in the next step. */
static void name_read(name_simulation *run, const name_thread *reader, name_character following)
{
    const name_state *state = &name_states[reader->state];
    const int swapping = reader->phase == NAME_SWAPPING;
    if (state->kind == NAME_READ) {
        if (name_set_holds(state->label, swapping ? run->previous.symbol : run->next.symbol)) {
            name_thread moved = *reader;
            moved.state = state->next;
            moved.move = NAME_HIT;
            moved.phase = NAME_READING;
            name_queue(run, moved);
        } else if (!swapping) {
            name_try_edit(run, reader, NAME_SUBSTITUTION,
                          name_substitution_price(state->label, run->next));
        }
        if (!swapping && name_set_holds(state->label, following.symbol))
            name_try_edit(run, reader, NAME_TRANSPOSITION, name_weights[NAME_TRANSPOSITION]);
    }
    if (!swapping)
        name_try_edit(run, reader, NAME_INSERTION, name_weights[NAME_INSERTION]);
}
