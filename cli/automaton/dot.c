#include "cli/automaton/dot.h"

#include "cli/automaton/graphviz.h"
#include "cli/automaton/grid.h"
#include "cli/automaton/parts.h"
#include "cli/automaton/shown.h"
#include "cli/automaton/writing.h"

#include <stdlib.h>

enum { WIDEST_LABEL = 32 };

/* In a quoted string Graphviz reads backslash escapes and HTML entities. */
static void write_label(FILE *out, const char *label)
{
    const slice start = clipped(label, WIDEST_LABEL);
    for (const char *at = start.start; at < start.end; at++) {
        if (*at == '"' || *at == '\\')
            put_string(out, "\\");
        put_text(out, *at == '&' ? slice_of("&amp;") : slice_at(at, 1));
    }
    if (*start.end)
        put_string(out, "…");
}

static void write_opening(FILE *out, const char *name, const char *attributes)
{
    print(out,
          "digraph %s {\n"
          "  graph [%s];\n"
          "  node [shape=circle, style=filled, fillcolor=white, fontname=Helvetica, fontsize=16];\n"
          "  edge [fontname=Helvetica, fontsize=16, arrowsize=0.7];\n",
          name, attributes);
}

static void write_state(FILE *out, const calce_automaton *machine, const grid *places, size_t index)
{
    const calce_state state = state_at(machine, index);
    print(out, "  %zu [class=q%zu%s", index, index, state.final ? ", shape=doublecircle" : "");
    if (places)
        place_state(out, places, index);
    put_string(out, "];\n");
    if (!state.initial)
        return;
    print(out, "  start%zu [shape=point, style=invis, width=0.01", index);
    if (places)
        place_entry(out, places, index);
    print(out, "];\n  start%zu -> %zu;\n", index, index);
}

static void write_edge(FILE *out, const calce_automaton *machine, const grid *places, size_t index)
{
    const calce_edge edge = edge_at(machine, index);
    if (edge.kind == CALCE_EDGE_FAILURE) {
        /* Written backwards, it agrees with the trie on the order of the columns. */
        print(out, "  %zu -> %zu [class=\"e%zu failure\", dir=back, weight=0", edge.to, edge.from,
              index);
        put_string(out, ", style=dashed, color=\"#7b3fb5\"];\n");
        return;
    }
    print(out, "  %zu -> %zu [class=e%zu", edge.from, edge.to, index);
    put_string(out, ", label=\"");
    write_label(out, edge.label);
    put_string(out, edge.kind == CALCE_EDGE_SET ? "\"" : "\", style=dashed");
    if (places)
        place_edge(out, places, index);
    put_string(out, "];\n");
}

void write_dot(FILE *out, const calce_automaton *machine)
{
    grid *places = grid_of(machine);
    write_opening(out, "automaton",
                  places ? "layout=nop2, splines=line" : "rankdir=LR, ranksep=0.25, nodesep=0.3");
    if (places)
        write_axes(out, places);
    print(out, "  node [fixedsize=%s, width=0.5];\n",
          count_states(machine) > 1000 ? "false" : "true");
    for (size_t i = 0; i < count_states(machine); i++)
        write_state(out, machine, places, i);
    for (size_t i = 0; i < count_edges(machine); i++)
        write_edge(out, machine, places, i);
    put_string(out, "}\n");
    grid_free(places);
}

void write_tree_dot(FILE *out, const calce_expression *expression)
{
    write_opening(out, "tree", "ordering=out, ranksep=0.2, nodesep=0.25");
    put_string(out,
               "  node [fontsize=20, margin=0.02, width=0.45, height=0.45];\n  edge [dir=none];\n");
    for (size_t i = 0; i < expression->node_count; i++) {
        const calce_node *node = expression->nodes[i];
        print(out, "  %zu [label=\"", i);
        write_label(out, node->label);
        if (node->position == CALCE_NONE) {
            put_string(out, "\", fixedsize=true, fillcolor=\"#e3f0f8\"];\n");
        } else {
            put_subscript(out, node->position);
            print(out, "\", class=p%zu, shape=box, style=\"filled,rounded\", margin=\"0.1,0\"];\n",
                  node->position);
        }
        if (node->left != CALCE_NONE)
            print(out, "  %zu -> %zu;\n", i, node->left);
        if (node->right != CALCE_NONE)
            print(out, "  %zu -> %zu;\n", i, node->right);
    }
    put_string(out, "}\n");
}

static char *draw(gatherer *graph)
{
    char *svg = lay_out(finish_gathering(graph));
    free(graph->string);
    return svg;
}

char *draw_automaton(const calce_automaton *machine)
{
    if (count_states(machine) > MOST_NODES_DRAWN)
        return NULL;
    grid *places = grid_of(machine);
    const size_t most_edges =
        places ? MOST_EDGES_ON_A_GRID : count_states(machine) + MOST_EXCESS_EDGES;
    grid_free(places);
    if (count_edges(machine) > most_edges)
        return NULL;
    gatherer graph;
    write_dot(start_gathering(&graph), machine);
    return draw(&graph);
}

char *draw_tree(const calce_expression *expression)
{
    if (expression->node_count > MOST_NODES_DRAWN)
        return NULL;
    gatherer graph;
    write_tree_dot(start_gathering(&graph), expression);
    return draw(&graph);
}
