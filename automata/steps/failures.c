/* Spelling failure edges out: a state inherits the edges of the one that it fails to, for the
 * characters that it cannot read itself. */
#include "automata/core/sets.h"
#include "automata/steps/steps.h"

/* Where a finished state's edges are among the draft's. */
typedef struct row {
    size_t begin;
    size_t end;
    bool finished;
} row;

static row spell_out(draft *result, const automaton *machine, state_id state, const row *rows)
{
    const size_t begin = result->builder.edges.count;
    const state_id fallback = failure_of(machine, state);
    uint32_t own = NO_SET;
    FOR_EACH_EDGE (out, machine, state) {
        if (is_failure(out))
            continue;
        draft_edge(result, state, *out);
        if (fallback != NO_STATE)
            own = label_union(result->shop, own, out->label);
    }
    const row inherited = fallback == NO_STATE ? (row){0} : rows[fallback];
    for (size_t i = inherited.begin; i < inherited.end; i++) {
        const edge out = result->builder.edges.items[i].edge;
        draft_reading(result, state, label_difference(result->shop, out.label, own), out.target);
    }
    return (row){begin, result->builder.edges.count, true};
}

static bool has_failures(const automaton *machine)
{
    for (state_id state = 0; state < machine->state_count; state++)
        if (failure_of(machine, state) != NO_STATE)
            return true;
    return false;
}

const automaton *without_failures(workshop *shop, const automaton *machine)
{
    if (!has_failures(machine))
        return machine;
    draft result = draft_new(shop);
    row *rows = ARENA_NEW(shop->memory, row, machine->state_count);
    number_list waiting = {0};
    for (state_id state = 0; state < machine->state_count; state++) {
        draft_state(&result, is_final(machine, state));
        for (state_id link = state; link != NO_STATE && !rows[link].finished;
             link = failure_of(machine, link))
            LIST_PUSH(shop->memory, waiting, link);
        while (waiting.count > 0) {
            const state_id ready = waiting.items[--waiting.count];
            rows[ready] = spell_out(&result, machine, ready, rows);
        }
    }
    return with_initial(shop, draft_finish(&result), initial_states(machine));
}
