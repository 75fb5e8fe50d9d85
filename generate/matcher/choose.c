/* Which method does each job. A whole text and a search have DFAs of their own, so one may be
 * simulated while the other is not. */
#include "generate/matcher/flow.h"

/* An optimizer's time grows with the square of a function's labels: minutes for a few thousand. */
enum { MOST_DIRECT_STATES = 500, MOST_DIRECT_STATES_UNASKED = 100 };

/* Guesses for a short text: cycles, and the bytes that a loop reads. */
enum { FORK_CYCLES = 10, LOOP_EXIT_CYCLES = 15, ROW_CYCLES = 5, PACKED_CYCLES = 2, LOOP_BYTES = 6 };

typedef struct trial {
    workshop shop;
    dfa_recipe recipe;
    const dfa_table *result;
} trial;

static void build(void *argument)
{
    trial *attempted = argument;
    attempted->result = minimal_dfa(&attempted->shop, &attempted->recipe);
}

/* NULL past the state limit. */
static const dfa_table *try_dfa(const matcher_draft *draft, const automaton *machine,
                                dfa_recipe recipe)
{
    const tuple entry = {machine->initial, machine->initial_count};
    recipe.machine = machine;
    recipe.symbols = &draft->compiled->symbols;
    recipe.entries = &entry;
    recipe.entry_count = 1;
    trial attempted = {*draft->shop, recipe, NULL};
    calce_error error;
    if (!try_in(draft->shop, build, &attempted, &error) && error.code != CALCE_ERROR_STATES)
        REFUSE(draft->shop, error.code, "%s", error.message);
    return attempted.result;
}

static bool reads_single_bytes(const program *compiled)
{
    const set_pool *pool = compiled->thompson->pool;
    for (const charset *set = pool->sets.items; set < pool->sets.items + pool->sets.count; set++)
        if (set->ranges[set->count - 1].last >= narrow_limit(&compiled->symbols))
            return false;
    return true;
}

static void build_dfas(matcher_draft *draft)
{
    const program *compiled = draft->compiled;
    draft->whole = try_dfa(draft, compiled->thompson, (dfa_recipe){.whole_text = true});
    draft->forward = try_dfa(draft, compiled->thompson,
                             (dfa_recipe){.searching = true, .preferred = !compiled->longest});
    draft->has[WITH_FIXED_LENGTH] =
        compiled->min_length == compiled->max_length && reads_single_bytes(compiled);
    if (!draft->forward || compiled->starts_at_edge || draft->has[WITH_FIXED_LENGTH])
        return;
    draft->backward = try_dfa(draft, compiled->reversed, (dfa_recipe){.backwards = true});
    draft->forward = draft->backward ? draft->forward : NULL;
}

static bool is_direct(const dfa_table *dfa, calce_style style)
{
    return dfa && style != CALCE_STYLE_TABLE &&
           dfa->state_count - 1 <=
               (style == CALCE_STYLE_DIRECT ? MOST_DIRECT_STATES : MOST_DIRECT_STATES_UNASKED);
}

/* Direct code pays for each branch that depends on the text, and a table for each byte. */
static bool table_is_faster(const matcher_draft *draft)
{
    arena *memory = draft->shop->memory;
    const dfa_flow flow = flow_of(memory, draft->whole, &draft->compiled->symbols);
    bool *is_covered = ARENA_NEW(memory, bool, draft->whole->state_count);
    size_t direct = 0;
    size_t bytes = draft->compiled->min_length;
    for (size_t i = 0; i < flow.order.count; i++) {
        const state_id state = flow.order.items[i];
        const state_flow *here = &flow.states[state];
        if (is_covered[state] || stretch_from(memory, &flow, state, is_covered).length > 0)
            continue;
        if (here->moves.count + (here->distance == 0) > 1)
            direct += here->is_reentered ? LOOP_EXIT_CYCLES + LOOP_BYTES : FORK_CYCLES;
        bytes += here->is_reentered ? LOOP_BYTES : 0;
    }
    const size_t step = draft->has[WITH_PACKED_COLUMNS] ? PACKED_CYCLES : ROW_CYCLES;
    return LOOP_EXIT_CYCLES + bytes * step < direct;
}

static void choose_whole_style(matcher_draft *draft, calce_style style)
{
    bool *has = draft->has;
    has[WITH_BYTE_COLUMNS] = reads_single_bytes(draft->compiled);
    has[WITH_PACKED_COLUMNS] =
        has[WITH_BYTE_COLUMNS] && draft->whole->state_count <= MOST_PACKED_STATES;
    has[WITH_DIRECT_WHOLE] =
        is_direct(draft->whole, style) && (style == CALCE_STYLE_DIRECT || !table_is_faster(draft));
}

void choose_methods(matcher_draft *draft, calce_style style)
{
    const program *compiled = draft->compiled;
    const edit_model edits = compiled->edits;
    const pricing prices = compiled->rules ? compiled->rules->prices : PRICED_BY_KIND;
    if (edits.max_cost == 0 && style != CALCE_STYLE_SIMULATION)
        build_dfas(draft);
    bool *has = draft->has;
    if (draft->whole)
        choose_whole_style(draft, style);
    has[WITH_DIRECT_SEARCH] = is_direct(draft->forward, style);
    has[WITH_BACKWARD_SCAN] = draft->backward;
    has[WITH_SIMULATED_SEARCH] = !draft->forward;

    has[WITH_UTF8] = compiled->symbols.utf8;
    has[WITH_ASSERTIONS] = compiled->symbols.has_assertions;
    has[WITH_EMPTY_WORD] = compiled->min_length == 0;
    has[WITH_LONGEST] = compiled->longest;
    has[WITH_WHOLE_LINE] = compiled->whole_line;
    has[WITH_POSIX_GROUPS] = compiled->most_groups > 0 && compiled->nested.machine;
    has[WITH_GROUPS] = compiled->most_groups > 0 && !has[WITH_POSIX_GROUPS];

    has[WITH_ERRORS] = edits.max_cost > 0;
    if (!has[WITH_ERRORS])
        return;
    has[WITH_INDELS] = edits.indels;
    has[WITH_SUBSTITUTIONS] = edits.substitutions;
    has[WITH_TRANSPOSITIONS] = edits.transpositions;
    has[WITH_COUNTERS] = compiled->rules && (tally_count(compiled->rules) > 1 ||
                                             compiled->thompson->pool->budgets.count > 0);
    has[WITH_PRICES] = prices != PRICED_BY_KIND;
    has[WITH_PAIRS] = prices == PRICED_BY_PAIR;
    has[WITH_GREATEST_DIFFERENCE] = prices == PRICED_BY_MOST_DIFFERENCE;
}
