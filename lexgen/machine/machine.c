/* From rules to one minimal DFA with two starts for each start condition. */
#include "lexgen/machine/machine.h"

#include "automata/core/draft.h"

typedef LIST(outcome) outcome_list;

/* The outcome of a rule at some cost is `first + cost * stride`. */
typedef struct ranking {
    uint32_t first;
    uint32_t stride;
} ranking;

static uint32_t most_cost(const rule *source)
{
    return source->head->budget_edits + (source->tail ? source->tail->budget_edits : 0);
}

/* The earlier rule wins, but among neighbours that all have budgets the cheaper match does. */
static const outcome *rank_outcomes(workshop *shop, const rule_set *set, ranking *ranks)
{
    outcome_list outcomes = {0};
    const rule *rules = set->rules.items;
    for (uint32_t first = 0, end = 1; first < set->rules.count; first = end++) {
        size_t most = most_cost(&rules[first]);
        for (; most > 0 && most_cost(&rules[end]) > 0; end++) /* the default rule has no budget */
            most = max_size(most, most_cost(&rules[end]));
        spend(shop, 2 * (most + 1) * (end - first));
        for (uint32_t i = first; i < end; i++)
            ranks[i] = (ranking){(uint32_t)outcomes.count + i - first, end - first};
        for (uint32_t cost = 0; cost <= most; cost++)
            for (uint32_t i = first; i < end; i++)
                LIST_PUSH(shop->kept, outcomes, (outcome){i, cost});
    }
    return outcomes.items;
}

/* Rule r is entered at state r. */
static const automaton *join_rules(workshop *shop, lexer_machine *machine)
{
    const rule_set *set = machine->set;
    ranking *ranks = ARENA_RESERVE(shop->memory, ranking, set->rules.count);
    machine->outcomes = rank_outcomes(shop, set, ranks);
    draft whole = draft_new(shop);
    for (size_t i = 0; i < set->rules.count; i++)
        draft_state(&whole, false);
    for (state_id i = 0; i < set->rules.count; i++) {
        const automaton *part = rule_automaton(shop, &set->rules.items[i], machine->construction);
        const state_id base = draft_include(&whole, part);
        for (uint32_t j = 0; j < part->initial_count; j++)
            draft_epsilon(&whole, i, base + part->initial[j]);
        for (state_id state = 0; state < part->state_count; state++)
            if (is_final(part, state))
                whole.builder.accepts.items[base + state] =
                    ranks[i].first + part->accepts[state] * ranks[i].stride;
    }
    return automaton_finish(&whole.builder, shop->memory);
}

static tuple active_rules(workshop *shop, const rule_set *set, size_t condition, bool at_line_start)
{
    number_list active = {0};
    for (uint32_t i = 0; i < set->rules.count; i++) {
        const rule *source = &set->rules.items[i];
        if (source->active[condition] && (at_line_start || !source->at_line_start))
            LIST_PUSH(shop->memory, active, i);
    }
    return tuple_of(active);
}

static dfa_table kept_copy(arena *kept, dfa_table dfa)
{
    dfa.column_of = arena_copy(kept, dfa.column_of, dfa.symbol_count, sizeof *dfa.column_of);
    dfa.next =
        arena_copy(kept, dfa.next, (size_t)dfa.state_count * dfa.column_count, sizeof *dfa.next);
    dfa.accepts = arena_copy(kept, dfa.accepts, dfa.state_count, sizeof *dfa.accepts);
    dfa.starts = arena_copy(kept, dfa.starts, dfa.start_count, sizeof *dfa.starts);
    return dfa;
}

static bool is_pending(const dfa_table *dfa, state_id state)
{
    return state != DEAD_STATE && dfa->accepts[state] == NO_PATTERN;
}

/* Takes away, one by one, the states that accept nothing and that no other such state leads to. */
static bool has_pending_cycle(const workshop *shop, const dfa_table *dfa)
{
    uint32_t *entering = ARENA_NEW(shop->memory, uint32_t, dfa->state_count);
    size_t pending = 0;
    for (state_id state = 0; state < dfa->state_count; state++) {
        pending += is_pending(dfa, state);
        for (size_t i = 0; is_pending(dfa, state) && i < dfa->column_count; i++)
            entering[dfa->next[(size_t)state * dfa->column_count + i]]++;
    }
    number_list taken = {0};
    for (state_id state = 0; state < dfa->state_count; state++)
        if (is_pending(dfa, state) && entering[state] == 0)
            LIST_PUSH(shop->memory, taken, state);
    for (size_t next = 0; next < taken.count; next++)
        for (size_t i = 0; i < dfa->column_count; i++) {
            const state_id target = dfa->next[(size_t)taken.items[next] * dfa->column_count + i];
            if (--entering[target] == 0 && is_pending(dfa, target))
                LIST_PUSH(shop->memory, taken, target);
        }
    return taken.count < pending;
}

const lexer_machine *build_machine(workshop *shop, const rule_set *set, const char *construction)
{
    shop->bytes = !set->utf8;
    shop->sigma = all_characters(shop->bytes);
    lexer_machine *machine = ARENA_NEW(shop->kept, lexer_machine, 1);
    token_shape *shapes = ARENA_RESERVE(shop->kept, token_shape, set->rules.count);
    *machine = (lexer_machine){.set = set, .shapes = shapes};
    if (construction)
        machine->construction = copy_name(shop->kept, construction, strlen(construction));
    for (size_t i = 0; i < set->rules.count; i++) {
        shapes[i] = shape_of(&set->rules.items[i], set->utf8);
        machine->has_anchors |= set->rules.items[i].at_line_start;
        machine->has_costs |= most_cost(&set->rules.items[i]) > 0;
    }

    const automaton *joined = join_rules(shop, machine);
    const size_t entry_count = 2 * set->conditions.count;
    tuple *entries = ARENA_RESERVE(shop->memory, tuple, entry_count);
    for (size_t i = 0; i < entry_count; i++)
        entries[i] = active_rules(shop, set, i / 2, i % 2);
    machine->dfa =
        kept_copy(shop->kept, *minimal_byte_dfa(shop, joined, set->utf8, entries, entry_count));
    machine->backs_up_far = has_pending_cycle(shop, &machine->dfa);
    pack_tables(shop, machine);
    add_dissections(shop, machine, shapes);
    return machine;
}
