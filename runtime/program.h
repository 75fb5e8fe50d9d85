/* A compiled regex: the automata and the facts about them that engines work from. It holds no
 * engine's tables; a matcher builds those that its searches need. */
#ifndef CALCE_RUNTIME_PROGRAM_H
#define CALCE_RUNTIME_PROGRAM_H

#include "runtime/alphabet.h"
#include "runtime/exact/needle.h"
#include "support/automaton.h"

#define NO_LIMIT UINT32_MAX

/* Which edits the distance allows. With a `max_cost` of 0, none. */
typedef struct edit_model {
    unsigned max_cost;
    bool indels;
    bool substitutions;
    bool transpositions;
} edit_model;

typedef struct program {
    alphabet symbols;
    edit_model edits;
    bool longest;
    bool whole_line;

    uint32_t pattern_count;
    const uint32_t *group_counts;
    uint32_t most_groups;

    const automaton *thompson;
    const automaton *reversed; /* of `thompson`; for exact search only */
    const automaton *glushkov; /* NULL when too large */

    uint32_t min_length; /* of the words, in characters; NO_LIMIT when there is none */
    uint32_t max_length; /* or NO_LIMIT */
    bool starts_at_edge; /* every word begins with \A */
    bool foreign[256];   /* bytes that are a character of no set */
    required_needles literals;

    const struct kernels *kernels;
} program;

/* Whether edits can bring a word down to nothing, which is not a match. */
static inline bool can_vanish(const program *compiled)
{
    return compiled->edits.indels && compiled->min_length <= compiled->edits.max_cost;
}

/* A position from `floor` on before which no match that reaches `end` can start. The time is that
 * of reading back to it. */
size_t earliest_start(const program *compiled, const haystack *input, size_t floor, size_t end);

#endif
