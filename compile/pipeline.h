/* The steps from any source of automata to a regex that is ready to search. */
#ifndef CALCE_COMPILE_PIPELINE_H
#define CALCE_COMPILE_PIPELINE_H

#include "compile/forest.h"
#include "runtime/program.h"

typedef struct compilation {
    calce_options options;
    program *compiled;
    arena *memory; /* the regex's own */
    arena *scratch;
    unsigned most_edits; /* of all kinds together, on top of the options' limits; 0 for no bound */
} compilation;

/* Sets the counts of patterns and groups and the lengths, and calls `adopt_automaton`. It may add
 * Glushkov's automaton and the literals, for the engines that need them. */
typedef void program_source(const compilation *work, const void *argument);

calce_regex *make_regex(program_source *source, const void *argument, const calce_options *options,
                        calce_error *error);

/* All that a source must do, once it has trees. */
void adopt_forest(const compilation *work, forest trees);

/* The automaton has Thompson's form: one initial state, one final state without edges for each
 * pattern, and from any state either one labelled edge or ε edges alone. It also settles the
 * program's edits. */
void adopt_automaton(const compilation *work, const automaton *machine);

/* Works out the symbols and the foreign bytes of the automaton's sets. */
void add_alphabet(const compilation *work, program *compiled, const automaton *machine);

#endif
