/* From any automaton to a regex: the two forms of it that the engines run. */
#include "automata/api/handle.h"
#include "automata/core/sets.h"
#include "automata/language/language.h"
#include "automata/steps/steps.h"
#include "compile/pairs.h"
#include "compile/pipeline.h"
#include "runtime/build/options.h"
#include "support/sort.h"

/* Exact search needs the position automaton only as a fallback, so it gets a smaller budget. */
enum { MOST_STATES_WITH_POSITIONS = 1 << 17, MOST_STATES_FOR_FALLBACK = 1 << 10 };

/* With the other cases of each set, if case is ignored, and what pairs of cost 0 add to it. */
static const automaton *widened(workshop *shop, const automaton *machine, calce_options options)
{
    const pair_table free_pairs = pairs_costing(shop->memory, &options, 0, 0);
    const bool caseless = options.flags & CALCE_CASELESS;
    if (!caseless && free_pairs.count == 0)
        return machine;
    const size_t count = shop->pool->sets.count;
    uint32_t *wider = ARENA_RESERVE(shop->memory, uint32_t, count);
    for (uint32_t label = 0; label < count; label++) {
        const charset set =
            caseless ? with_other_cases(shop, set_of(shop, label)) : set_of(shop, label);
        wider[label] = label_of(shop, widen_by_pairs(shop->memory, set, free_pairs));
    }
    draft result = draft_new(shop);
    draft_include_whole(&result, machine);
    for (size_t i = 0; i < result.builder.edges.count; i++) {
        edge *own = &result.builder.edges.items[i].edge;
        own->label = own->kind == EDGE_SET ? wider[own->label] : own->label;
    }
    return draft_finish(&result);
}

static const automaton *enclosed(workshop *shop, const automaton *machine, assertion before,
                                 assertion after)
{
    if (shop->bytes) {
        before = assertion_in_ascii(before);
        after = assertion_in_ascii(after);
    }
    draft result = draft_new(shop);
    const state_id start = draft_state(&result, false);
    const state_id base = draft_include(&result, machine);
    const state_id end = draft_state(&result, true);
    draft_initial(&result, start);
    for (uint32_t i = 0; i < machine->initial_count; i++)
        draft_edge(&result, start, (edge){EDGE_ASSERTION, before, base + machine->initial[i]});
    for (state_id state = 0; state < machine->state_count; state++) {
        draft_final(&result, base + state, false);
        if (is_final(machine, state))
            draft_edge(&result, base + state, (edge){EDGE_ASSERTION, after, end});
    }
    return draft_finish(&result);
}

/* One initial and one final state, and a state of its own for each labelled edge at a fork. */
static const automaton *in_thompson_form(const workshop *shop, const automaton *machine)
{
    automaton_builder builder = {.scratch = shop->memory, .pool = shop->pool};
    for (state_id state = 0; state < machine->state_count; state++)
        add_state(&builder, NO_PATTERN);
    const state_id start = add_state(&builder, NO_PATTERN);
    const state_id end = add_state(&builder, 0);
    add_initial(&builder, start);
    for (uint32_t i = 0; i < machine->initial_count; i++)
        add_epsilon(&builder, start, machine->initial[i]);
    for (state_id state = 0; state < machine->state_count; state++) {
        const bool forks = out_degree(machine, state) + is_final(machine, state) > 1;
        FOR_EACH_EDGE (out, machine, state) {
            state_id source = state;
            if (forks && out->kind != EDGE_EPSILON) {
                source = add_state(&builder, NO_PATTERN);
                add_epsilon(&builder, state, source);
            }
            add_edge(&builder, source, *out);
        }
        if (is_final(machine, state))
            add_epsilon(&builder, state, end);
    }
    return automaton_finish(&builder, shop->memory);
}

typedef struct splitting {
    workshop *shop;
    const automaton *machine;
} splitting;

static state_id position_of(draft *result, const edge *entry)
{
    return draft_named(result, TUPLE(entry->target, entry->kind, entry->label));
}

static void add_follow(draft *result, state_id position, const automaton *machine, state_id state)
{
    if (is_final(machine, state))
        draft_final(result, position, true);
    FOR_EACH_EDGE (out, machine, state)
        draft_edge(result, position, redirected(out, position_of(result, out)));
}

/* Splits each state by the labels that enter it, so that it is a position as Glushkov's are. They
 * keep the order of the states, because engines are quickest on an edge to the next position. */
static void split_into_positions(void *argument)
{
    splitting *job = argument;
    const automaton *machine = eliminate_epsilon(job->shop, job->machine);
    uint64_t *by_target = ARENA_RESERVE(job->shop->memory, uint64_t, edge_count(machine));
    for (size_t i = 0; i < edge_count(machine); i++)
        by_target[i] = PAIR_KEY(machine->edges[i].target, i);
    sort_words(by_target, edge_count(machine));

    draft result = draft_new(job->shop);
    draft_initial(&result, draft_named(&result, (tuple){0}));
    for (size_t i = 0; i < edge_count(machine); i++)
        position_of(&result, &machine->edges[(uint32_t)by_target[i]]);
    for (uint32_t i = 0; i < machine->initial_count; i++)
        add_follow(&result, 0, machine, machine->initial[i]);
    for (state_id position = 1; position < draft_size(&result); position++)
        add_follow(&result, position, machine, draft_name(&result, position)[0]);
    job->machine = draft_finish(&result);
}

/* NULL when it would have more than `limit` states, or too many edges. */
static const automaton *in_position_form(workshop *shop, const automaton *machine, size_t limit)
{
    splitting job = {shop, machine};
    calce_error ignored;
    shop->max_states = limit;
    return try_in(shop, split_into_positions, &job, &ignored) ? job.machine : NULL;
}

static const automaton *under_options(workshop *shop, const automaton *machine,
                                      calce_options options)
{
    machine = widened(shop, machine, options);
    if (options.flags & CALCE_WHOLE_LINE)
        machine = enclosed(shop, machine, ASSERT_TEXT_START, ASSERT_TEXT_END);
    else if (options.flags & CALCE_WHOLE_WORD)
        machine = enclosed(shop, machine, ASSERT_NO_WORD_BEFORE, ASSERT_NO_WORD_AFTER);
    return trim(shop, machine);
}

static void from_automaton(const compilation *work, const void *argument)
{
    const calce_automaton *given = argument;
    workshop shop = workshop_in(work->scratch);
    set_up_for(&shop, given);
    calce_options options = work->options;
    if ((options.flags & CALCE_BYTES) && !shop.bytes)
        REFUSE(&shop, CALCE_ERROR_ARGUMENT, "the automaton reads characters, not bytes");
    options.flags |= CALCE_LONGEST | (shop.bytes ? CALCE_BYTES : 0);
    program *compiled = work->compiled;
    apply_options(compiled, options);

    shop.max_states += 2; /* those of `enclosed` */
    const automaton *machine =
        under_options(&shop, without_failures(&shop, bring_in(&shop, given)), options);
    compiled->pattern_count = 1;
    compiled->group_counts = ARENA_NEW(work->memory, uint32_t, 1);
    compiled->min_length = shortest_length(&shop, machine);
    compiled->max_length = longest_length(&shop, machine);
    compiled->starts_at_edge = compiled->whole_line;

    set_pool *pool = ARENA_NEW(work->memory, set_pool, 1);
    pool->memory = work->memory;
    adopt_automaton(work, copy_to_pool(pool, work->scratch, in_thompson_form(&shop, machine)));
    const bool is_fallback = options.max_cost == 0 && !options.engine;
    const automaton *positions = in_position_form(
        &shop, machine, is_fallback ? MOST_STATES_FOR_FALLBACK : MOST_STATES_WITH_POSITIONS);
    if (positions)
        compiled->glushkov = copy_to_pool(pool, work->scratch, positions);
}

calce_regex *calce_compile_automaton(const calce_automaton *machine, const calce_options *options,
                                     calce_error *error)
{
    return make_regex(from_automaton, machine, options, error);
}
