/* The DFA's table, packed by row displacement (Tarjan and Yao, 1979) with default states. A state
 * within a keyword differs from that of identifiers in one move, and so takes one cell. */
#include "lexgen/machine/machine.h"

enum { FARTHEST_FIT = 2000 }; /* cells before the end of the table, so that packing is linear */

typedef struct packer {
    const dfa_table *dfa;
    arena *kept;
    uint32_t *tally; /* for each state; zero between uses */
    number_list owners;
    number_list targets;
    size_t first_free;
} packer;

static const state_id *row_of(const dfa_table *dfa, state_id state)
{
    return dfa->next + (size_t)state * dfa->column_count;
}

/* DEAD_STATE only if there is no other. */
static state_id commonest_target(const packer *work, state_id state)
{
    const state_id *row = row_of(work->dfa, state);
    state_id best = DEAD_STATE;
    for (size_t i = 0; i < work->dfa->column_count; i++)
        if (row[i] != DEAD_STATE && ++work->tally[row[i]] > work->tally[best])
            best = row[i];
    for (size_t i = 0; i < work->dfa->column_count; i++)
        work->tally[row[i]] = 0;
    return best;
}

/* The columns in which the rows differ. Returns their number. */
static size_t differences(const dfa_table *dfa, state_id state, state_id other, uint8_t *columns)
{
    size_t count = 0;
    for (size_t i = 0; i < dfa->column_count; i++)
        if (row_of(dfa, state)[i] != row_of(dfa, other)[i])
            columns[count++] = (uint8_t)i;
    return count;
}

/* A state is only ever like one that loops, which is like none; so a move takes two looks. */
static state_id model_for(const packer *work, state_id state)
{
    uint8_t columns[LAST_BYTE + 1];
    const state_id model = commonest_target(work, state);
    const bool serves = model != state && commonest_target(work, model) == model &&
                        differences(work->dfa, state, model, columns) <
                            differences(work->dfa, state, DEAD_STATE, columns);
    return serves ? model : DEAD_STATE;
}

static void extend(packer *work, size_t cell_count)
{
    while (work->owners.count < cell_count) {
        LIST_PUSH(work->kept, work->owners, DEAD_STATE);
        LIST_PUSH(work->kept, work->targets, DEAD_STATE);
    }
}

static uint32_t place_row(packer *work, state_id state, state_id model)
{
    uint8_t columns[LAST_BYTE + 1];
    const size_t count = differences(work->dfa, state, model, columns);
    if (count == 0)
        return 0;
    const size_t lowest = max_size(work->first_free + FARTHEST_FIT, work->owners.count);
    size_t start = max_size(lowest - FARTHEST_FIT, columns[0] + 1U) - columns[0];
    for (size_t fitted = 0; fitted < count;) {
        extend(work, start + work->dfa->column_count);
        const bool fits = work->owners.items[start + columns[fitted]] == DEAD_STATE;
        fitted = fits ? fitted + 1 : 0;
        start += !fits;
    }
    for (size_t i = 0; i < count; i++) {
        work->owners.items[start + columns[i]] = state;
        work->targets.items[start + columns[i]] = row_of(work->dfa, state)[columns[i]];
    }
    while (work->first_free < work->owners.count && work->owners.items[work->first_free] != 0)
        work->first_free++;
    return (uint32_t)start;
}

void pack_tables(const workshop *shop, lexer_machine *machine)
{
    const dfa_table *dfa = &machine->dfa;
    packer work = {dfa, shop->kept, ARENA_NEW(shop->memory, uint32_t, dfa->state_count),
                   .first_free = 1};
    extend(&work, dfa->column_count);
    unsigned char *columns = ARENA_RESERVE(shop->kept, unsigned char, LAST_BYTE + 1);
    for (size_t byte = 0; byte <= LAST_BYTE; byte++)
        columns[byte] = (unsigned char)dfa->column_of[byte];

    uint32_t *rules = ARENA_NEW(shop->kept, uint32_t, dfa->state_count);
    uint32_t *costs = ARENA_NEW(shop->kept, uint32_t, dfa->state_count);
    uint32_t *rows = ARENA_NEW(shop->kept, uint32_t, dfa->state_count);
    uint32_t *like = ARENA_NEW(shop->kept, uint32_t, dfa->state_count);
    for (state_id state = 1; state < dfa->state_count; state++) {
        toil(watch_of(shop->kept->on_failure), 20 * dfa->column_count);
        like[state] = model_for(&work, state);
        rows[state] = place_row(&work, state, like[state]);
        if (dfa->accepts[state] != NO_PATTERN) {
            rules[state] = machine->outcomes[dfa->accepts[state]].rule + 1;
            costs[state] = machine->outcomes[dfa->accepts[state]].cost;
        }
    }
    machine->packed =
        (struct yy_dfa){columns, rules, rows, like, work.owners.items, work.targets.items};
    machine->cell_count = work.owners.count;
    machine->costs = costs;
}
