/* Searching with an automaton. The functions die on failure. */
#ifndef CALCE_CLI_AUTOMATON_SEARCHING_H
#define CALCE_CLI_AUTOMATON_SEARCHING_H

#include "cli/pattern_options.h"

#include <calce/automaton.h>

calce_regex *compile_automaton(const calce_automaton *machine, const calce_options *options);

/* For `search --automaton`, which takes the place of the patterns. */
void take_automaton_file(pattern_options *options, const char *operand);
calce_automaton *read_automaton_to_search(const pattern_options *options);

#endif
