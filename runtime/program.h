/* A compiled regex: the automata and the facts about them that engines work from. It holds no
 * engine's tables; a matcher builds those that its searches need. */
#ifndef CALCE_RUNTIME_PROGRAM_H
#define CALCE_RUNTIME_PROGRAM_H

#include "runtime/alphabet.h"
#include "runtime/exact/needle.h"
#include "runtime/groups/nesting.h"
#include "runtime/simulation/cost_rules.h"
#include "support/automaton.h"

#define NO_LIMIT UINT32_MAX

/* From so many patterns on, filters may serve an exact search better than a DFA that thrashes. */
enum { MANY_PATTERNS = 32 };

/* Which edits a match may have, and its highest cost, budgets included. With a cost of 0, none. */
typedef struct edit_model {
    unsigned max_cost;
    bool indels;
    bool substitutions;
    bool transpositions;
} edit_model;

/* Of a pattern's words, in characters. */
typedef struct length_range {
    uint32_t min; /* NO_LIMIT when there is no word */
    uint32_t max; /* or NO_LIMIT */
} length_range;

typedef struct program {
    /* What saving needs. The options are whole copies, without the engine and the resources. Their
     * pairs are those that cost something, in all their cases. */
    calce_options options;
    charset word_characters;
    const automaton *unshared; /* Thompson's, as it was built */

    alphabet symbols;
    edit_model edits;
    bool longest;
    bool whole_line;
    bool per_pattern;

    /* Both NULL where a cost is a plain count of edits. The relaxed program is such a one, and has
     * every match of this one, at no higher cost. */
    const cost_rules *rules;
    const struct program *relaxed;
    bool is_relaxed;

    uint32_t pattern_count;
    const uint32_t *group_counts;
    const char *const *const *group_names; /* for each pattern and group */
    uint32_t most_groups;
    const length_range *lengths; /* for each pattern, if there are several */
    uint32_t budget_edits;       /* the most that budgets allow in one match */

    const automaton *thompson;
    /* The same without shared prefixes, so that edge i of its initial state enters pattern i alone.
     * It is kept where one of several patterns must be simulated by itself. */
    const automaton *separate;
    const automaton *reversed; /* of `thompson`; for exact search only */
    const automaton *glushkov; /* NULL when too large */
    nested_automaton nested;

    uint32_t min_length; /* of the words, in characters; NO_LIMIT when there is none */
    uint32_t max_length; /* or NO_LIMIT */
    bool starts_at_edge; /* every word begins with \A */
    bool foreign[256];   /* bytes that are a character of no set */
    required_needles literals;

    const struct kernels *kernels;
} program;

/* Whether edits can bring a word down to nothing, which is not a match. */
static inline bool can_vanish(const program *compiled, uint32_t min_length)
{
    return compiled->edits.indels && min_length <= compiled->edits.max_cost;
}

/* A position from `floor` on before which no match that reaches `end` can start. The time is that
 * of reading back to it. */
size_t earliest_start(const program *compiled, const haystack *input, size_t floor, size_t end);

/* The same for the patterns whose words have no more than `max_length` characters. */
size_t earliest_start_within(const program *compiled, uint32_t max_length, const haystack *input,
                             size_t floor, size_t end);

/* The most characters in a match, or SIZE_MAX. */
static inline size_t longest_match(const program *compiled, uint32_t max_length)
{
    const edit_model edits = compiled->relaxed ? compiled->relaxed->edits : compiled->edits;
    return max_length == NO_LIMIT ? SIZE_MAX
                                  : (size_t)max_length + (edits.indels ? edits.max_cost : 0);
}

/* The number of the pattern's group with this name, or CALCE_NONE. */
size_t group_named(const program *compiled, size_t pattern, const char *name, size_t length);

static inline state_id pattern_entry(const program *compiled, size_t pattern)
{
    return edges_begin(compiled->separate, compiled->separate->initial[0])[pattern].target;
}

#endif
