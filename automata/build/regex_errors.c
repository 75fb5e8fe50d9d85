/* The automaton of the words within k edits of a language: a copy of Glushkov's automaton for each
 * number of errors, as far as it can be reached, with edits leading from each copy to the next.
 * An assertion is never edited. */
#include "automata/build/build.h"
#include "automata/core/walk.h"

/* The name of a state. Halfway through a transposition it has read a character of the set `EARLY`,
 * and owes one of the set `OWED`; otherwise both are NO_SET. */
enum { POSITION, ERRORS, OWED, EARLY, ORIGIN };

typedef struct copies {
    const blueprint *plan;
    const automaton *exact;
    draft result;
    walk beyond_assertions;
} copies;

static state_id copy_of(copies *work, state_id position, uint32_t errors)
{
    return draft_named(&work->result, TUPLE(position, errors, NO_SET, NO_SET, position));
}

static void begin_transpositions(copies *work, state_id state, const edge *skipped)
{
    const uint32_t *name = draft_name(&work->result, state);
    walk *middles = &work->beyond_assertions;
    middles->count = 0;
    walk_add(middles, skipped->target);
    walk_close(middles, 0, work->exact, EDGE_ASSERTION);
    for (uint32_t i = 0; i < middles->count; i++) {
        FOR_EACH_EDGE (early, work->exact, middles->states[i]) {
            if (early->kind != EDGE_SET)
                continue;
            const tuple halfway =
                TUPLE(skipped->target, name[ERRORS], skipped->label, early->label, name[POSITION]);
            draft_reading(&work->result, state, early->label, draft_named(&work->result, halfway));
        }
    }
}

static void finish_transposition(copies *work, state_id state)
{
    draft *result = &work->result;
    const uint32_t *name = draft_name(result, state);
    FOR_EACH_EDGE (out, work->exact, name[POSITION]) {
        if (out->kind == EDGE_ASSERTION) {
            const tuple still_halfway =
                TUPLE(out->target, name[ERRORS], name[OWED], name[EARLY], name[ORIGIN]);
            draft_edge(result, state, redirected(out, draft_named(result, still_halfway)));
        } else if (out->label == name[EARLY]) {
            draft_reading(result, state, name[OWED], copy_of(work, out->target, name[ERRORS] + 1));
        }
    }
}

static void add_edits(copies *work, state_id state)
{
    draft *result = &work->result;
    workshop *shop = result->shop;
    const calce_distance distance = work->plan->edits.distance;
    const uint32_t *name = draft_name(result, state);
    if (distance != CALCE_HAMMING)
        draft_reading(result, state, label_of(shop, shop->sigma),
                      copy_of(work, name[POSITION], name[ERRORS] + 1));
    FOR_EACH_EDGE (out, work->exact, name[POSITION]) {
        if (out->kind != EDGE_SET)
            continue;
        const uint32_t other = edit_label(shop, work->plan, out->label);
        if (distance != CALCE_INDEL && other != NO_SET)
            draft_reading(result, state, other, copy_of(work, out->target, name[ERRORS] + 1));
        if (distance != CALCE_HAMMING)
            draft_epsilon(result, state, copy_of(work, out->target, name[ERRORS] + 1));
        if (distance == CALCE_DAMERAU)
            begin_transpositions(work, state, out);
    }
}

annotated regex_errors(workshop *shop, const blueprint *plan)
{
    const automaton *exact = position_automaton(shop, &plan->tree);
    copies work = {plan, exact, draft_new(shop), walk_new(shop, exact)};
    draft *result = &work.result;
    LIST(state_note) notes = {0};
    for (state_id position = 0; position < exact->state_count; position++)
        copy_of(&work, position, 0);
    draft_initial(result, 0);
    for (state_id state = 0; state < draft_size(result); state++) {
        const uint32_t *name = draft_name(result, state);
        const bool swapping = name[OWED] != NO_SET;
        LIST_PUSH(shop->memory, notes,
                  (state_note){name[ORIGIN], NO_NUMBER, name[ERRORS], NO_NUMBER, swapping});
        if (swapping) {
            finish_transposition(&work, state);
            continue;
        }
        draft_final(result, state, is_final(exact, name[POSITION]));
        FOR_EACH_EDGE (out, exact, name[POSITION])
            draft_edge(result, state, redirected(out, copy_of(&work, out->target, name[ERRORS])));
        if (name[ERRORS] < plan->edits.max_cost)
            add_edits(&work, state);
    }
    return (annotated){draft_finish(result), notes.items};
}
