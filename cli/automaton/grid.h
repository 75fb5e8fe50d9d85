/* The layout of an error automaton: a column for each depth or position, and a row for each number
 * of errors. Graphviz is given every coordinate, and only draws. */
#ifndef CALCE_CLI_AUTOMATON_GRID_H
#define CALCE_CLI_AUTOMATON_GRID_H

#include <calce/automaton.h>
#include <stdio.h>

typedef struct grid grid;

/* NULL for an automaton whose states have no such numbers. */
grid *grid_of(const calce_automaton *machine);
void grid_free(grid *places);

/* DOT statements for the headings of the columns and rows. */
void write_axes(FILE *out, const grid *places);

/* DOT attributes, each after a comma. The entry is where an initial state's arrow begins. */
void place_state(FILE *out, const grid *places, size_t state);
void place_entry(FILE *out, const grid *places, size_t state);
void place_edge(FILE *out, const grid *places, size_t index);

#endif
