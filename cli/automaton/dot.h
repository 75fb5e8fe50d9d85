/* Automata and parse trees in Graphviz's DOT language. Each shape has a class that a style sheet or
 * a script can find it by: q3 for state 3, e3 for edge 3, and p3 for the leaf of position 3. */
#ifndef CALCE_CLI_AUTOMATON_DOT_H
#define CALCE_CLI_AUTOMATON_DOT_H

#include <calce/automaton.h>
#include <stdio.h>

/* Past these a picture cannot be read. The time that Graphviz takes, seconds and soon minutes,
 * grows with the edges in excess of one for each state, unless a grid gives it the layout. */
enum { MOST_NODES_DRAWN = 200, MOST_EDGES_ON_A_GRID = 400, MOST_EXCESS_EDGES = 100 };

void write_dot(FILE *out, const calce_automaton *machine);
void write_tree_dot(FILE *out, const calce_expression *expression);

/* SVG for the caller to free, or NULL if there is too much to draw. */
char *draw_automaton(const calce_automaton *machine);
char *draw_tree(const calce_expression *expression);

#endif
