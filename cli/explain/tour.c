#include "cli/explain/tour.h"

#include "cli/automaton/parts.h"
#include "cli/automaton/writing.h"
#include "cli/explain/values.h"

/* What nobody asked for is given up sooner. */
enum { USUAL_STATE_LIMIT = 50000 };

#define EDIT_COLOURS                                                                               \
    "A row down is an error: blue inserts, brown substitutes, red deletes, violet swaps."

typedef struct stop {
    const char *name;
    const char *about;
    const char *construction;
    unsigned flags;
} stop;

static const stop thompson = {"Thompson", "A piece for each node of the tree, joined by ε edges.",
                              "thompson", 0};
static const stop glushkov = {"Glushkov", "A state for each position, and no ε edges.", "glushkov",
                              0};
static const stop kmp = {"KMP", "A dashed failure edge is taken when no other edge fits.", "kmp",
                         0};
static const stop aho_corasick = {
    "Aho-Corasick", "The trie of the words; a dashed failure edge is taken when no other fits.",
    "aho-corasick", 0};

/* Indexed by their flags. */
static const stop error_automata[] = {
    {"Errors", "The p̄ version. " EDIT_COLOURS, "errors", 0},
    {"Errors, Σ", "The Σ version. " EDIT_COLOURS, "errors", CALCE_EDITS_READ_ANY},
    {"Errors, no ε", "The p̄ version without ε edges. " EDIT_COLOURS, "errors",
     CALCE_EDITS_NO_EPSILON},
    {"Errors, Σ, no ε", "The Σ version without ε edges. " EDIT_COLOURS, "errors",
     CALCE_EDITS_READ_ANY | CALCE_EDITS_NO_EPSILON},
};

static calce_automaton *build_stop(const recipe *plan, const stop *wanted, calce_error *error)
{
    calce_automaton_options options = plan->options;
    options.flags = wanted->flags;
    if (!plan->has_option[OPTION_MAX_STATES])
        options.max_states = USUAL_STATE_LIMIT;
    return try_building(&plan->operands[0], wanted->construction, options, error);
}

/* Returns the automaton, or NULL if the view only says why there is none. */
static calce_automaton *add_stop(page *result, const recipe *plan, const stop *wanted)
{
    calce_error error;
    calce_automaton *machine = build_stop(plan, wanted, &error);
    if (machine)
        add_automaton(result, wanted->name, wanted->about, machine);
    else
        add_apology(result, wanted->name, &error);
    return machine;
}

static void add_tree(page *result, const recipe *plan)
{
    calce_error error;
    calce_expression *expression = parse_operand(plan, &error);
    if (expression)
        add_expression(result, expression);
    else if (error.code == CALCE_ERROR_LIMIT || error.code == CALCE_ERROR_STATES ||
             error.code == CALCE_ERROR_UNSUPPORTED)
        add_apology(result, NULL, &error);
    else
        reject_operand(&plan->operands[0], &error);
    calce_expression_free(expression);
}

/* Minimizes the result of a step. */
static void add_dfa(page *result, const char *name, const char *about, const calce_automaton *nfa,
                    const char *step)
{
    calce_error error;
    calce_automaton *start = calce_automaton_apply(nfa, step, NULL, &error);
    calce_automaton *dfa = start ? calce_automaton_apply(start, "minimize", NULL, &error) : NULL;
    if (dfa)
        add_automaton(result, name, about, dfa);
    else
        add_apology(result, name, &error);
    calce_automaton_free(start);
    calce_automaton_free(dfa);
}

static void add_dfas(page *result, const calce_automaton *nfa)
{
    /* A DFA cannot look at the text around a match. */
    if (!result->whole_lines && count_edges_of_kind(nfa, CALCE_EDGE_ASSERTION) > 0)
        return;
    add_dfa(result, "Minimal DFA", "The smallest DFA for the pattern.", nfa, "trim");
    if (!result->whole_lines)
        add_dfa(result, "DFA of Σ*L", "The smallest DFA for the texts that end in a match.", nfa,
                "search");
}

/* Only plain words have failure edges. */
static void add_dictionary(page *result, const recipe *plan)
{
    calce_error error;
    const stop *wanted = &kmp;
    calce_automaton *machine = build_stop(plan, wanted, &error);
    if (!machine)
        machine = build_stop(plan, wanted = &aho_corasick, &error);
    if (machine)
        add_automaton(result, wanted->name, wanted->about, machine);
    calce_automaton_free(machine);
}

static void add_error_automata(page *result, const recipe *plan)
{
    const stop *first = &error_automata[plan->options.flags];
    calce_automaton *machine = add_stop(result, plan, first);
    if (machine && plan->options.flags == 0) {
        calce_automaton_free(add_stop(result, plan, &error_automata[CALCE_EDITS_READ_ANY]));
        if (count_edges_of_kind(machine, CALCE_EDGE_EPSILON) > 0)
            calce_automaton_free(add_stop(result, plan, &error_automata[CALCE_EDITS_NO_EPSILON]));
    }
    calce_automaton_free(machine);
    set(result->data, "opening", json_string(first->name));
}

void add_usual_views(page *result, const recipe *plan)
{
    add_tree(result, plan);
    calce_automaton_free(add_stop(result, plan, &thompson));
    calce_automaton *nfa = add_stop(result, plan, &glushkov);
    if (nfa)
        add_dfas(result, nfa);
    calce_automaton_free(nfa);
    add_dictionary(result, plan);
    set(result->data, "opening", json_string(glushkov.name));
    if (plan->has_option['k'] || plan->operands[0].patterns.library.max_cost > 0)
        add_error_automata(result, plan);
}

void add_chosen_views(page *result, const recipe *plan, const calce_automaton *machine)
{
    const bool is_pattern = plan->operands[0].kind != OPERAND_JSON;
    if (is_pattern)
        add_tree(result, plan);
    gatherer name;
    put_string(start_gathering(&name), is_pattern ? construction_of(plan) : "Automaton");
    for (size_t i = 0; i < plan->step_count; i++)
        print(name.stream, " → %s", plan->steps[i]->name);
    set(result->data, "opening", json_string(finish_gathering(&name)));
    add_automaton(result, name.string,
                  state_at(machine, 0).errors == CALCE_NONE ? "" : EDIT_COLOURS, machine);
    free(name.string);
}
