/* calce's automata: build one, transform it, compare it, look at it and search with it.
 *
 *     calce_pattern pattern = {"(a|b)*abb", 9};
 *     calce_error error;
 *     calce_automaton *nfa = calce_automaton_build("thompson", &pattern, 1, NULL, NULL, &error);
 *     calce_automaton *dfa = calce_automaton_apply(nfa, "minimize", NULL, &error);
 *     calce_edge edge;
 *     for (size_t i = 0; calce_automaton_edge(dfa, i, &edge); i++)
 *         printf("%zu -%s-> %zu\n", edge.from, edge.label, edge.to);
 *
 * Automata and expressions are immutable, and independent of what they were made from. A function
 * with an `error` fills it, and returns NULL or its code on failure. Options and `error` may be
 * NULL. A `char *` that the library gives is terminated, and the caller's to `free`.
 *
 * An automaton's language is the set of whole texts that it accepts, so an assertion sees the ends
 * of the word as those of the text: `^a\b` and `a` have one language. */
#ifndef CALCE_AUTOMATON_H
#define CALCE_AUTOMATON_H

#include <calce.h>
#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Building and transforming */

/* Bits of calce_automaton_options.flags, for the construction "errors". */
enum {
    CALCE_EDITS_READ_ANY = 1 << 0,  /* an edit reads Σ, not Σ without the expected character */
    CALCE_EDITS_NO_EPSILON = 1 << 1 /* deletions are folded into the other edges */
};

enum { CALCE_DEFAULT_MAX_STATES = 1000000 };

/* Start from CALCE_AUTOMATON_OPTIONS_INIT. Steps inherit Σ and the limit from their automaton. */
typedef struct calce_automaton_options {
    size_t size;
    unsigned flags;
    /* Σ: its characters one after another (`ACGT`), or one class of the Perl syntax in brackets
     * (`[a-z]`). With NULL text it is every character, or every byte under CALCE_BYTES. Classes are
     * cut down to Σ; a single character outside it is an error. */
    calce_pattern alphabet;
    /* The state limit, which bounds edges and working memory too. Passing it gives
     * CALCE_ERROR_STATES. */
    size_t max_states;
    /* For each call on the automaton and its descendants, but not for the strings that they give.
     * With NULL they are those of the pattern's options. */
    const calce_resources *resources;
} calce_automaton_options;

#define CALCE_AUTOMATON_OPTIONS_INIT                                                               \
    {                                                                                              \
        sizeof(calce_automaton_options), 0, {NULL, 0}, CALCE_DEFAULT_MAX_STATES, NULL              \
    }

/* A construction or a step. Later releases may add fields. */
typedef struct calce_method {
    const char *name;
    const char *summary; /* one line */
    bool binary;         /* a step that takes a second automaton */
} calce_method;

/* From index 0; NULL past the last. */
const calce_method *calce_construction_at(size_t index);
const calce_method *calce_step_at(size_t index);

typedef struct calce_automaton calce_automaton;

/* Builds the automaton of the patterns' alternation. Only "errors" reads `max_cost` and `distance`,
 * and it refuses edits that do not each cost 1.
 * "trie" and "aho-corasick" take words, and "kmp" one word; anything else gets
 * CALCE_ERROR_UNSUPPORTED. */
calce_automaton *calce_automaton_build(const char *name, const calce_pattern *patterns,
                                       size_t count, const calce_options *pattern_options,
                                       const calce_automaton_options *options, calce_error *error);

/* `other` is the second operand of a binary step, and otherwise NULL. Σ is then the union of both
 * alphabets. The result has neither failure edges nor assertions. */
calce_automaton *calce_automaton_apply(const calce_automaton *machine, const char *step,
                                       const calce_automaton *other, calce_error *error);

/* NULL is ignored. */
void calce_automaton_free(calce_automaton *machine);

/* States and edges */

typedef struct calce_range {
    uint32_t first; /* a code point, or a byte */
    uint32_t last;  /* inclusive */
} calce_range;

/* The ranges that the library gives ascend, and neither overlap nor touch. It takes any order. */
typedef struct calce_set {
    const calce_range *ranges;
    size_t count;
} calce_set;

typedef enum calce_edge_kind {
    CALCE_EDGE_SET = 0,       /* reads a character of the set */
    CALCE_EDGE_EPSILON = 1,   /* reads nothing */
    CALCE_EDGE_ASSERTION = 2, /* reads nothing, and is open where the assertion holds */
    CALCE_EDGE_FAILURE = 3    /* taken, without reading, when no other edge reads the character */
} calce_edge_kind;

/* The automaton owns what this points to. */
typedef struct calce_edge {
    size_t from;
    size_t to;
    calce_edge_kind kind;
    calce_set set; /* empty but for CALCE_EDGE_SET */
    /* Printable UTF-8: `a`, `[a-z]`, `Σ`, `Σ∖{a}`, `ε`, `fail`, or an assertion in the Perl
     * syntax, such as `^` or `\b`. */
    const char *label;
} calce_edge;

/* A number is CALCE_NONE where the construction gives it no meaning, and after any step but
 * "search". */
typedef struct calce_state {
    bool initial;
    bool final;
    bool swapping;   /* halfway through a transposition; its numbers are those where it began */
    size_t position; /* in the marked expression, from 1; 0 for the initial state */
    size_t depth;    /* characters of the word so far: in tries, and error automata of a string */
    size_t errors;   /* the level in an error automaton */
    size_t pattern;  /* in tries: the pattern of the longest word that ends here */
} calce_state;

/* States and edges count from 0, and edges are in order of `from`. False past the last. */
bool calce_automaton_state(const calce_automaton *machine, size_t index, calce_state *state);
bool calce_automaton_edge(const calce_automaton *machine, size_t index, calce_edge *found);

/* Start from CALCE_AUTOMATON_SHAPE_INIT. */
typedef struct calce_automaton_shape {
    size_t size;
    size_t state_count;
    size_t edge_count;
    calce_set alphabet; /* Σ */
    bool bytes;         /* a character is a byte */
} calce_automaton_shape;

#define CALCE_AUTOMATON_SHAPE_INIT                                                                 \
    {                                                                                              \
        sizeof(calce_automaton_shape), 0, 0, {NULL, 0}, false                                      \
    }

/* The automaton owns the result. */
const calce_automaton_shape *calce_automaton_shape_of(const calce_automaton *machine);

/* Makes an automaton of as many states and edges as `shape` says. It reads `initial` and `final` of
 * a state, and `label` only for an assertion. Σ is that of the options, or else that of the shape,
 * or else every character. A state has one failure edge at most; they form no cycle, and do not mix
 * with ε edges or assertions. */
calce_automaton *calce_automaton_new(const calce_automaton_shape *shape, const calce_state *states,
                                     const calce_edge *edges,
                                     const calce_automaton_options *options, calce_error *error);

/* The label that an edge with this set would have. */
char *calce_automaton_label(const calce_automaton *machine, calce_set set, calce_error *error);

/* Languages */

/* UTF-8, or bytes; it may hold zero bytes. Among words of one length, letters come first, in the
 * order a-z A-Z, then digits, then other printable characters. */
typedef struct calce_word {
    char *text;    /* NULL when there is no such word; the caller frees it */
    size_t length; /* in bytes */
} calce_word;

/* Bits of the `properties` of calce_automaton_inspect. */
enum {
    /* At most one initial state, no ε edge or assertion, and no character on two edges of a state.
     */
    CALCE_IS_DETERMINISTIC = 1 << 0,
    CALCE_IS_EMPTY = 1 << 1,
    CALCE_IS_FINITE = 1 << 2
};

/* Either result may be NULL. */
calce_status calce_automaton_inspect(const calce_automaton *machine, unsigned *properties,
                                     calce_word *shortest, calce_error *error);

/* The first of these that holds. */
typedef enum calce_relation {
    CALCE_EQUAL = 0,
    CALCE_SUBSET = 1, /* the first language is within the second */
    CALCE_SUPERSET = 2,
    CALCE_DISJOINT = 3,
    CALCE_OVERLAP = 4
} calce_relation;

/* Each word is a shortest one of its kind. */
typedef struct calce_comparison {
    calce_relation relation;
    calce_word only_first;
    calce_word only_second;
    calce_word both;
} calce_comparison;

calce_status calce_automaton_compare(const calce_automaton *first, const calce_automaton *second,
                                     calce_comparison *comparison, calce_error *error);

/* A pattern of the same language in the Perl syntax, to be read with CALCE_BYTES if the automaton
 * reads bytes. Past `max_length` bytes it gives CALCE_ERROR_LIMIT. */
char *calce_automaton_pattern(const calce_automaton *machine, size_t max_length,
                              calce_error *error);

/* Running on text */

/* A regex that finds the automaton's words, leftmost-longest, as pattern 0 without groups. The
 * options mean what they do for a pattern, errors included; `syntax` is not read, and CALCE_BYTES
 * is implied by an automaton of bytes and refused for any other. */
calce_regex *calce_compile_automaton(const calce_automaton *machine, const calce_options *options,
                                     calce_error *error);

/* The active states, character by character. */
typedef struct calce_trace calce_trace;

typedef struct calce_trace_step {
    size_t offset;        /* bytes read so far */
    const size_t *states; /* ascending, closed under ε; the trace owns them until its next step */
    size_t count;
} calce_trace_step;

/* With a `mode` of CALCE_ANCHORED the initial states are entered once, as the definition has it;
 * with 0, at every offset. The text is one line, and must outlive the trace. */
calce_trace *calce_trace_new(const calce_automaton *machine, const char *text, size_t length,
                             unsigned mode, calce_error *error);

/* Gives a step at offset 0 and one after each character; then false. */
bool calce_trace_next(calce_trace *trace, calce_trace_step *step);

/* NULL is ignored. */
void calce_trace_free(calce_trace *trace);

/* Expressions */

typedef enum calce_node_kind {
    CALCE_NODE_NOTHING = 0,   /* ∅ */
    CALCE_NODE_EPSILON = 1,   /* ε */
    CALCE_NODE_SET = 2,       /* a position */
    CALCE_NODE_ASSERTION = 3, /* a position too */
    CALCE_NODE_CONCAT = 4,
    CALCE_NODE_UNION = 5,
    CALCE_NODE_STAR = 6,
    CALCE_NODE_PLUS = 7,
    CALCE_NODE_OPTIONAL = 8
} calce_node_kind;

/* Ascending. */
typedef struct calce_positions {
    const size_t *items;
    size_t count;
} calce_positions;

/* A node of the parse tree, without groups and with counted repeats written out. The tree is binary
 * and leans left, so it can be as deep as the pattern is long. Later releases may add fields. */
typedef struct calce_node {
    calce_node_kind kind;
    const char *label; /* as an edge's, or one of ∅ ε · | * + ? */
    size_t left;       /* the index of the first or only child, or CALCE_NONE */
    size_t right;      /* that of the second, or CALCE_NONE */
    size_t position;   /* from 1, or CALCE_NONE; also its state's number in "glushkov" */
    bool nullable;
    calce_positions first;
    calce_positions last;
    calce_positions follow; /* of a position, in the whole expression */
} calce_node;

/* The expression owns it all. Later releases may add fields. */
typedef struct calce_expression {
    size_t node_count;
    const calce_node *const *nodes; /* children before parents, left to right; the root is last */
    size_t position_count;
    const char *text;   /* (a|b)*c */
    const char *marked; /* (a₁|b₂)*c₃ */
    const char *tau;    /* the τ-expansion: (τ(τa|τb)τ)*ττc */
} calce_expression;

/* Takes what calce_automaton_build does. */
calce_expression *calce_expression_new(const calce_pattern *patterns, size_t count,
                                       const calce_options *pattern_options,
                                       const calce_automaton_options *options, calce_error *error);

/* NULL is ignored. */
void calce_expression_free(calce_expression *described);

#ifdef __cplusplus
}
#endif

#endif
