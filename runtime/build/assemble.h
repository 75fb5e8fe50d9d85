/* The steps from an automaton to a regex that is ready to search. The compiler and the loader of
 * saved patterns share them. */
#ifndef CALCE_RUNTIME_BUILD_ASSEMBLE_H
#define CALCE_RUNTIME_BUILD_ASSEMBLE_H

#include "runtime/build/pair_table.h"
#include "runtime/program.h"

typedef struct compilation {
    calce_options options;
    program *compiled;
    arena *memory; /* the regex's own */
    arena *scratch;
    unsigned most_edits; /* of all kinds together, on top of the options' limits; 0 for no bound */
    pair_table priced_pairs; /* those of the options that cost something, in all their cases */
    const automaton *trie;   /* what sharing prefixes would give, if that is known */
} compilation;

/* Sets the word characters, the counts of patterns and groups and the lengths, and calls
 * `adopt_automaton`. It may add Glushkov's automaton and the literals, for the engines that need
 * them. */
typedef void program_source(const compilation *work, const void *argument);

calce_regex *assemble_regex(program_source *source, const void *argument,
                            const calce_options *options, calce_error *error);

/* The automaton has Thompson's form: one initial state, one final state without edges for each
 * pattern, and from any state either one labelled edge or ε edges alone. It also settles the
 * program's edits. */
void adopt_automaton(const compilation *work, const automaton *machine);

/* Works out the symbols and the foreign bytes of the automaton's sets. */
void add_alphabet(const compilation *work, program *compiled, const automaton *machine);

static inline bool has_posix_groups(const compilation *work)
{
    const calce_syntax syntax = work->options.syntax;
    return work->compiled->most_groups > 0 &&
           (syntax == CALCE_SYNTAX_ERE || syntax == CALCE_SYNTAX_BRE);
}

/* How large Glushkov's automaton may be, for a program that has adopted Thompson's. */
typedef struct glushkov_limits {
    size_t positions;
    size_t spare_edges; /* beyond one for each position */
} glushkov_limits;

glushkov_limits glushkov_limits_of(const compilation *work);

#endif
