/* What the public calce_automaton is, and the ways into and out of a workshop. */
#ifndef CALCE_AUTOMATA_API_HANDLE_H
#define CALCE_AUTOMATA_API_HANDLE_H

#include "automata/build/build.h"

struct calce_automaton {
    arena memory; /* holds the handle itself */
    annotated body;
    charset sigma;
    size_t max_states;
    calce_resources resources; /* all zero if the caller gave none */
    calce_automaton_shape shape;
    const bool *is_initial;
    const calce_set *sets; /* for each set of the pool */
    const char *const *labels;
};

/* These two give what `in_workshop` takes. Any argument may be NULL or malformed. */
const calce_resources *resources_of(const calce_automaton *machine);
const calce_resources *resources_in(const calce_automaton_options *options,
                                    const calce_options *pattern_options);

calce_automaton *publish(workshop *shop, annotated body);

/* Takes Σ, the kind of character and the limit from the automaton, which must not be NULL. */
void set_up_for(workshop *shop, const calce_automaton *machine);

/* The same for an operation on two. */
void set_up_for_both(workshop *shop, const calce_automaton *first, const calce_automaton *second);

/* A copy that uses the workshop's pool. */
const automaton *bring_in(workshop *shop, const calce_automaton *machine);

/* The same, with neither failure edges nor assertions. */
const automaton *bring_in_plain(workshop *shop, const calce_automaton *machine);

/* Checks the options, which may be NULL, and takes Σ and the limit from them. Without an alphabet,
 * Σ is every character. */
calce_automaton_options set_up_from(workshop *shop, const calce_automaton_options *given,
                                    bool bytes);

/* Checks a caller's set, and leaves out its surrogates. `owner` names it in a message. */
charset checked_set(const workshop *shop, calce_set given, const char *owner);

/* The index of the method in its table. An unknown name fails with a list of the known ones. */
size_t method_named(workshop *shop, const char *kind, const calce_method *(*method_at)(size_t),
                    const char *name);

#endif
