/* Turns ab|ac into a(b|c) on a Thompson automaton, across patterns too, so that a list of words
 * becomes its trie and a search has a thread for each live prefix instead of one for each word.
 *
 * An alternative may move up to join an earlier one only past alternatives that cannot match where
 * it does. That is taken to be so when they all begin with one symbol each. */
#include "runtime/build/derived.h"

typedef LIST(state_id) state_list;

/* A new state that is to choose among old ones. */
typedef struct choice {
    state_id state;
    state_list options;
} choice;

/* Neighbours among the options that begin with the same edge. */
typedef struct bundle {
    const edge *shared; /* NULL for an option that begins with no labelled edge */
    state_id first_option;
    state_list continuations;
} bundle;

typedef struct sharing {
    const automaton *old;
    const alphabet *symbols;
    automaton_builder builder;
    state_id *copies;
    state_list uncopied;
    LIST(choice) choices;
    LIST(bundle) bundles;
    size_t *bundle_of_symbol; /* valid only where that bundle is still open and agrees */
} sharing;

static state_id copy_of(sharing *work, state_id old)
{
    if (work->copies[old] == NO_STATE) {
        work->copies[old] = add_state(&work->builder, work->old->accepts[old]);
        LIST_PUSH(work->builder.scratch, work->uncopied, old);
    }
    return work->copies[old];
}

static const edge *leading_edge(const automaton *machine, state_id state)
{
    const edge *only = edges_begin(machine, state);
    const bool is_link = out_degree(machine, state) == 1 && machine->accepts[state] == NO_PATTERN;
    return is_link && (only->kind == EDGE_SET || only->kind == EDGE_ASSERTION) ? only : NULL;
}

static bool bundle_takes(const sharing *work, size_t index, const edge *lead)
{
    const edge *shared = index < work->bundles.count ? work->bundles.items[index].shared : NULL;
    return lead && shared && shared->kind == lead->kind && shared->label == lead->label;
}

static void bundle_options(sharing *work, state_list options)
{
    arena *scratch = work->builder.scratch;
    size_t first_open = 0;
    work->bundles.count = 0;
    for (size_t i = 0; i < options.count; i++) {
        const edge *lead = leading_edge(work->old, options.items[i]);
        const symbol_set *set =
            lead && lead->kind == EDGE_SET ? &work->symbols->sets[lead->label] : NULL;
        const bool one_symbol = set && set->span == 1;
        size_t index = one_symbol ? work->bundle_of_symbol[set->first] : work->bundles.count - 1;
        if (!bundle_takes(work, index, lead) || (one_symbol && index < first_open)) {
            index = work->bundles.count;
            LIST_PUSH(scratch, work->bundles, (bundle){lead, options.items[i], {0}});
        }
        if (lead)
            LIST_PUSH(scratch, work->bundles.items[index].continuations, lead->target);
        if (one_symbol)
            work->bundle_of_symbol[set->first] = index;
        else
            first_open = work->bundles.count;
    }
}

static void build_choice(sharing *work, choice pending)
{
    bundle_options(work, pending.options);
    for (size_t i = 0; i < work->bundles.count; i++) {
        const bundle *alike = &work->bundles.items[i];
        if (alike->continuations.count < 2) {
            add_epsilon(&work->builder, pending.state, copy_of(work, alike->first_option));
            continue;
        }
        const state_id link = add_state(&work->builder, NO_PATTERN);
        const state_id rest = add_state(&work->builder, NO_PATTERN);
        add_epsilon(&work->builder, pending.state, link);
        add_edge(&work->builder, link, (edge){alike->shared->kind, alike->shared->label, rest});
        LIST_PUSH(work->builder.scratch, work->choices, (choice){rest, alike->continuations});
    }
}

static void copy_edges(sharing *work, state_id old)
{
    state_list options = {0};
    FOR_EACH_EDGE (out, work->old, old) {
        if (out->kind == EDGE_EPSILON)
            LIST_PUSH(work->builder.scratch, options, out->target);
        else
            add_edge(&work->builder, work->copies[old],
                     (edge){out->kind, out->label, copy_of(work, out->target)});
    }
    build_choice(work, (choice){work->copies[old], options});
}

const automaton *share_prefixes(arena *memory, arena *scratch, const automaton *machine,
                                const alphabet *symbols)
{
    sharing work = {
        .old = machine,
        .symbols = symbols,
        .builder = {.scratch = scratch, .pool = machine->pool},
        .copies = ARENA_RESERVE(scratch, state_id, machine->state_count),
        .bundle_of_symbol = ARENA_NEW(scratch, size_t, symbols->count),
    };
    memset(work.copies, 0xFF, machine->state_count * sizeof *work.copies);
    for (uint32_t i = 0; i < machine->initial_count; i++)
        add_initial(&work.builder, copy_of(&work, machine->initial[i]));
    while (work.uncopied.count > 0 || work.choices.count > 0) {
        if (work.uncopied.count > 0)
            copy_edges(&work, work.uncopied.items[--work.uncopied.count]);
        else
            build_choice(&work, work.choices.items[--work.choices.count]);
    }
    return automaton_finish(&work.builder, memory);
}
