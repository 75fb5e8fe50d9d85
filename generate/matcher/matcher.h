/* The steps of writing a matcher. Each writes the tables and the code of one method, with `name_`
 * and `NAME_` for the prefix, and turns on the features that its fixed parts need. */
#ifndef CALCE_GENERATE_MATCHER_MATCHER_H
#define CALCE_GENERATE_MATCHER_MATCHER_H

#include "generate/dfa/table.h"
#include "generate/text/parts.h"
#include "runtime/program.h"

#include <calce/generate.h>

/* clang-format off */
#define FOR_EACH_FEATURE(X)                                                                        \
    X(WITH_ASSERTIONS) X(WITH_BACKWARD_SCAN) X(WITH_BITS) X(WITH_BYTE_COLUMNS) X(WITH_COUNTERS)    \
    X(WITH_DECISIVE_BITS) X(WITH_DIRECT_SEARCH) X(WITH_DIRECT_WHOLE) X(WITH_EMPTY_WORD)            \
    X(WITH_ERRORS) X(WITH_FIXED_LENGTH) X(WITH_GREATEST_DIFFERENCE) X(WITH_GROUPS) X(WITH_INDELS)  \
    X(WITH_JUMPS) X(WITH_LEAPS) X(WITH_LONGEST) X(WITH_MAIN) X(WITH_PACKED_COLUMNS) X(WITH_PAIRS)  \
    X(WITH_POSIX_GROUPS) X(WITH_PRICES) X(WITH_SIMULATED_SEARCH) X(WITH_SUBSTITUTIONS)             \
    X(WITH_TRANSPOSITIONS) X(WITH_TWO_BYTE_TABLE) X(WITH_UTF8) X(WITH_VECTORS) X(WITH_WHOLE_LINE)
/* clang-format on */

#define AS_ENUMERATOR(name) name,
typedef enum matcher_feature { FOR_EACH_FEATURE(AS_ENUMERATOR) FEATURE_COUNT } matcher_feature;

/* So many states fit the nibbles of a word. */
enum { MOST_PACKED_STATES = 16 };

typedef struct matcher_draft {
    workshop *shop;
    const program *compiled;
    c_writer *out;
    bool has[FEATURE_COUNT];
    size_t stack_bytes; /* that the simulations take */

    /* NULL where the job is simulated. A search may do without the last. */
    const dfa_table *whole;
    const dfa_table *forward;
    const dfa_table *backward;
} matcher_draft;

/* choose.c: builds the DFAs, and settles the features that do not belong to one method. */
void choose_methods(matcher_draft *draft, calce_style style);

/* assemble.c */
void write_fixed_part(const matcher_draft *draft, const unsigned char *part);
void write_source(matcher_draft *draft);

/* Defines a constant. */
static inline void write_constant(const matcher_draft *draft, const char *name, size_t value)
{
    c_line(draft->out, "#define NAME_%s %zuU", name, value);
}

/* A table under a comment, after an empty line. */
static inline void write_table(const matcher_draft *draft, const char *comment, const char *name,
                               number_list values)
{
    c_line(draft->out, "\n/* %s */", comment);
    c_table(draft->out, name, values.items, values.count);
}

/* The bytes that are a character by themselves are those below this. */
static inline uint32_t narrow_limit(const alphabet *symbols)
{
    return (symbols->utf8 ? LAST_ASCII : LAST_BYTE) + 1;
}

void write_symbols(matcher_draft *draft);           /* symbols.c */
void write_dfas(matcher_draft *draft);              /* dfas.c */
void write_simulator(matcher_draft *draft);         /* states.c */
void write_edit_tables(const matcher_draft *draft); /* edits.c */
void write_bit_vectors(matcher_draft *draft);       /* bit_vectors.c */

/* The others only lead on, in an automaton of Thompson's form. */
static inline bool reads_or_accepts(const automaton *machine, state_id state)
{
    return machine->accepts[state] != NO_PATTERN ||
           (out_degree(machine, state) > 0 && edges_begin(machine, state)->kind == EDGE_SET);
}

#endif
