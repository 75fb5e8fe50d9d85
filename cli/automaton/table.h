/* Automata and expressions as plain text. */
#ifndef CALCE_CLI_AUTOMATON_TABLE_H
#define CALCE_CLI_AUTOMATON_TABLE_H

#include <calce/automaton.h>
#include <stdio.h>

/* The transition table. */
void write_table(FILE *out, const calce_automaton *machine);

/* Sizes and properties, one a line. */
void write_info(FILE *out, const calce_automaton *machine);

void write_tree(FILE *out, const calce_expression *expression);

/* Nullable, first, last and follow. */
void write_position_sets(FILE *out, const calce_expression *expression);

#endif
