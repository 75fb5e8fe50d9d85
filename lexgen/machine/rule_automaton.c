/* The automaton of one rule. A budget is spelt out: each state has a copy for each way in which the
 * edits so far may have been spent, so that the DFA knows the cost of what it accepts. */
#include "lexgen/machine/machine.h"

#include "automata/api/handle.h"
#include "automata/core/walk.h"
#include "compile/constructions.h"
#include "parser/unicode.h"

/* A state of the result is named by a tuple of these. */
enum { ORIGIN, COST, BUDGET, EDITS_READ, SPENT, FIELD_COUNT = SPENT + EDIT_KINDS };

typedef struct place {
    uint32_t fields[FIELD_COUNT]; /* BUDGET is the tag that entered it, or 0 outside any */
} place;

typedef struct spelling {
    const automaton *source;
    draft result;
    walk seen;
} spelling;

/* The longest match would spend its edits on the blank or the bracket after a word. So an edit
 * reads only a word character, or one that the budget's own pattern has. */
static uint32_t characters_of_edits(spelling *work, state_id entry)
{
    workshop *shop = work->result.shop;
    charset own = unicode_posix_class("word", strlen("word"), true).exact;
    work->seen.count = 0;
    walk_add(&work->seen, entry);
    for (uint32_t i = 0; i < work->seen.count; i++)
        FOR_EACH_EDGE (out, work->source, work->seen.states[i]) {
            if (out->kind == EDGE_SET)
                own = charset_union(shop->memory, own, set_of(shop, out->label));
            if (out->kind != EDGE_TAG || out->label != BUDGET_TAG)
                walk_add(&work->seen, out->target);
        }
    if (!shop->bytes && own.ranges[own.count - 1].last > LAST_ASCII)
        own = charset_union(shop->memory, own, unicode_word());
    return label_of(shop, own);
}

static bool affords(const edit_budget *budget, const uint32_t *spent)
{
    unsigned in_all = 0;
    uint64_t in_prices = 0;
    for (edit_kind kind = 0; kind < EDIT_KINDS; kind++) {
        if (spent[kind] > budget->most[kind])
            return false;
        in_all += spent[kind];
        in_prices += (uint64_t)spent[kind] * budget->prices[kind];
    }
    return in_all <= budget->most_in_all && in_prices <= budget->most_in_prices;
}

static void connect(spelling *work, state_id from, edge added, place to)
{
    to.fields[ORIGIN] = added.target;
    added.target = draft_named(&work->result, (tuple){to.fields, FIELD_COUNT});
    draft_edge(&work->result, from, added);
}

static void try_edit(spelling *work, state_id from, place to, edit_kind kind, state_id target)
{
    const set_pool *pool = work->source->pool;
    to.fields[SPENT + kind]++;
    to.fields[COST]++;
    if (!affords(&pool->budgets.items[to.fields[BUDGET] - BUDGET_TAG - 1], to.fields + SPENT))
        return;
    const edge reading = {EDGE_SET, to.fields[EDITS_READ], target};
    connect(work, from, kind == EDIT_DELETION ? (edge){EDGE_EPSILON, 0, target} : reading, to);
}

static void spell_edge(spelling *work, state_id from, place here, const edge *out)
{
    const bool is_border = out->kind == EDGE_TAG && out->label >= BUDGET_TAG;
    if (is_border) {
        place beyond = {.fields[COST] = here.fields[COST]};
        if (out->label > BUDGET_TAG) {
            beyond.fields[BUDGET] = out->label;
            beyond.fields[EDITS_READ] = characters_of_edits(work, out->target);
        }
        connect(work, from, (edge){EDGE_EPSILON, 0, out->target}, beyond);
    } else {
        connect(work, from, *out, here);
    }
    if (here.fields[BUDGET] == 0)
        return;
    if (out->kind == EDGE_SET) {
        try_edit(work, from, here, EDIT_SUBSTITUTION, out->target);
        try_edit(work, from, here, EDIT_DELETION, out->target);
    }
    if (out->kind == EDGE_SET || is_border)
        try_edit(work, from, here, EDIT_INSERTION, here.fields[ORIGIN]);
}

static const automaton *spell_budgets(workshop *shop, const automaton *source)
{
    spelling work = {source, draft_new(shop), walk_new(shop, source)};
    place here = {.fields[ORIGIN] = source->initial[0]};
    draft_initial(&work.result, draft_named(&work.result, (tuple){here.fields, FIELD_COUNT}));
    for (state_id state = 0; state < draft_size(&work.result); state++) {
        memcpy(here.fields, draft_name(&work.result, state), sizeof here.fields);
        if (is_final(source, here.fields[ORIGIN]))
            work.result.builder.accepts.items[state] = here.fields[COST];
        FOR_EACH_EDGE (out, source, here.fields[ORIGIN])
            spell_edge(&work, state, here, out);
    }
    return automaton_finish(&work.result.builder, shop->memory);
}

const automaton *tagged_automaton(workshop *shop, const node *tree)
{
    const forest alone = {.roots = &tree, .count = 1};
    const automaton *machine = thompson(shop->memory, shop->memory, shop->pool, alone);
    return tree->budget_edits > 0 ? spell_budgets(shop, machine) : machine;
}

static construction_function *construction_named(const workshop *shop, const char *name)
{
    static const struct {
        const char *name;
        construction_function *build;
    } known[] = {{"thompson", build_thompson},
                 {"glushkov", build_glushkov},
                 {"champarnaud", build_champarnaud},
                 {"tau", build_tau}};
    for (size_t i = 0; i < COUNT_OF(known); i++)
        if (strcmp(name, known[i].name) == 0)
            return known[i].build;
    REFUSE(shop, CALCE_ERROR_ARGUMENT,
           "'%.60s' is not a construction for rules; use thompson, glushkov, champarnaud or tau",
           name);
}

const automaton *rule_automaton(workshop *shop, const rule *source, const char *construction)
{
    const node *parts[] = {source->head, source->tail};
    const node *tree = tree_concat(shop->memory, parts, source->tail ? 2 : 1);
    if (!construction || tree->budget_edits > 0)
        return tagged_automaton(shop, tree);
    construction_function *build = construction_named(shop, construction);
    const blueprint plan = {.tree = write_out(shop, (forest){.roots = &tree, .count = 1})};
    return build(shop, &plan).machine;
}
