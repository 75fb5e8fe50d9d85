/* The data of the page's views of an expression and of automata. */
#include "cli/explain/page.h"

#include "cli/automaton/dot.h"
#include "cli/automaton/limit.h"
#include "cli/automaton/parts.h"
#include "cli/automaton/shown.h"
#include "cli/automaton/writing.h"
#include "cli/explain/trace.h"
#include "cli/explain/values.h"

#include <string.h>

enum { MOST_STATES_TRACED = 1000, MOST_POSITIONS_LISTED = 300, WIDEST_LABEL = 60 };

static void add_drawing(page *result, json_t *view, char *svg)
{
    /* Inside HTML the XML prologue has no place. */
    const char *element = strstr(svg, "<svg");
    set(view, "drawing", number(json_array_size(result->drawings)));
    append(result->drawings, json_string(element ? element : svg));
    free(svg);
}

static json_t *shortened(const char *string, size_t width)
{
    const slice start = clipped(string, width);
    return owned_string(
        formatted("%.*s%s", (int)length_of(start), start.start, *start.end ? "…" : ""));
}

static void list_position_sets(json_t *view, const calce_expression *expression)
{
    const calce_node *root = expression->nodes[expression->node_count - 1];
    set(view, "marked", shortened(expression->marked, MOST_CHARACTERS_SHOWN));
    set(view, "tau", shortened(expression->tau, MOST_CHARACTERS_SHOWN));
    set(view, "nullable", json_boolean(root->nullable));
    set(view, "first", numbers(root->first.items, root->first.count));
    set(view, "last", numbers(root->last.items, root->last.count));
    json_t *positions = set(view, "positions", json_array());
    for (size_t i = 0; i < expression->node_count; i++) {
        const calce_node *node = expression->nodes[i];
        if (node->position == CALCE_NONE)
            continue;
        json_t *position = append(positions, json_object());
        set(position, "symbol", shortened(node->label, WIDEST_LABEL));
        set(position, "follow", numbers(node->follow.items, node->follow.count));
    }
}

void add_expression(page *result, const calce_expression *expression)
{
    json_t *view = set(result->data, "expression", json_object());
    char *svg = draw_tree(expression);
    if (svg)
        add_drawing(result, view, svg);
    else
        set(view, "summary",
            owned_string(formatted("The tree has %zu nodes and %zu positions: too large to draw. "
                                   "'calce automaton --show' prints it and its position sets.",
                                   expression->node_count, expression->position_count)));
    if (expression->position_count <= MOST_POSITIONS_LISTED)
        list_position_sets(view, expression);
}

static void define_states(json_t *view, const calce_automaton *machine)
{
    gatherer alphabet;
    put_alphabet(start_gathering(&alphabet), machine);
    set(view, "alphabet", owned_string(finish_gathering(&alphabet)));
    set(view, "states", number(count_states(machine)));
    json_t *initial = set(view, "initial", json_array());
    json_t *final = set(view, "final", json_array());
    calce_state state;
    for (size_t i = 0; calce_automaton_state(machine, i, &state); i++) {
        if (state.initial)
            append(initial, number(i));
        if (state.final)
            append(final, number(i));
    }
}

static void define_edges(json_t *view, const calce_automaton *machine)
{
    json_t *edges = set(view, "edges", json_array());
    calce_edge edge;
    for (size_t i = 0; calce_automaton_edge(machine, i, &edge); i++) {
        json_t *listed = append(edges, json_array());
        append(listed, number(edge.from));
        append(listed, shortened(edge.label, WIDEST_LABEL));
        append(listed, number(edge.to));
        append(listed, json_boolean(edge.kind == CALCE_EDGE_FAILURE));
    }
}

/* Whether it is deterministic and L = Σ*L, so that one active state does the whole search. */
static bool searches_alone(const calce_automaton *machine)
{
    unsigned properties = 0;
    if (calce_automaton_inspect(machine, &properties, NULL, NULL) != CALCE_OK ||
        !(properties & CALCE_IS_DETERMINISTIC))
        return false;
    calce_automaton *searching = calce_automaton_apply(machine, "search", NULL, NULL);
    calce_comparison result;
    const bool known =
        searching && calce_automaton_compare(machine, searching, &result, NULL) == CALCE_OK;
    calce_automaton_free(searching);
    if (!known)
        return false;
    free(result.only_first.text);
    free(result.only_second.text);
    free(result.both.text);
    return result.relation == CALCE_EQUAL;
}

static void add_trace(const page *result, json_t *view, const calce_automaton *machine, bool drawn)
{
    static const char *const manners[] = {
        [START_EVERYWHERE] = "To search, it starts anew at every character.",
        [START_ONCE] = "It reads each line from the start.",
        [START_WHEN_STUCK] = "One active state does the whole search.",
    };
    const trace_mode mode = result->whole_lines       ? START_ONCE
                            : searches_alone(machine) ? START_WHEN_STUCK
                                                      : START_EVERYWHERE;
    set(view, "manner", json_string(manners[mode]));
    set(view, "steps", trace_excerpt(machine, result->passage, mode, drawn));
}

static json_t *add_view(page *result, const char *name)
{
    json_t *view = append(json_object_get(result->data, "automata"), json_object());
    set(view, "name", json_string(name));
    return view;
}

void add_automaton(page *result, const char *name, const char *about,
                   const calce_automaton *machine)
{
    json_t *view = add_view(result, name);
    const size_t states = count_states(machine), edges = count_edges(machine);
    set(view, "about",
        owned_string(formatted("%zu state%s, %zu edge%s. %s", states, plural(states), edges,
                               plural(edges), about)));
    char *svg = draw_automaton(machine);
    const bool drawn = svg != NULL, traced = states <= MOST_STATES_TRACED;
    if (drawn) {
        add_drawing(result, view, svg);
        define_edges(view, machine);
    } else {
        set(view, "summary",
            owned_string(formatted("This automaton has %zu states and %zu edges: too large to "
                                   "draw%s. 'calce automaton' prints its table.",
                                   states, edges, traced ? "" : " or to trace")));
    }
    if (traced) {
        define_states(view, machine);
        add_trace(result, view, machine, drawn);
    }
}

void add_apology(page *result, const char *name, const calce_error *error)
{
    json_t *view = name ? add_view(result, name) : set(result->data, "expression", json_object());
    gatherer summary;
    FILE *out = start_gathering(&summary);
    put_string(out, error->code == CALCE_ERROR_LIMIT || error->code == CALCE_ERROR_STATES
                        ? "This is too large to build: "
                        : "Not built: ");
    put_shown(out, slice_of(error->message));
    print(out, "%s.", remedy_for(error));
    set(view, "summary", owned_string(finish_gathering(&summary)));
}
