/* Automata as JSON. doc/automata.md describes the format. */
#ifndef CALCE_CLI_AUTOMATON_JSON_H
#define CALCE_CLI_AUTOMATON_JSON_H

#include <calce/automaton.h>
#include <stdio.h>

/* The automaton must have no assertions. */
void write_json(FILE *out, const calce_automaton *machine);

/* Reads a file, or standard input for "-". With `bytes` its labels are bytes, whether it says so or
 * not. Dies on any mistake, naming the file, the place and the cause. */
calce_automaton *read_json(const char *operand, bool bytes, const calce_automaton_options *options);

#endif
