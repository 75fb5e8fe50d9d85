/* The front end: pattern → tokens → tree. */
#ifndef CALCE_PARSER_PARSE_H
#define CALCE_PARSER_PARSE_H

#include "parser/tree.h"

typedef struct parse_options {
    calce_syntax syntax;
    bool caseless;
    bool bytes;
} parse_options;

typedef struct parsed_pattern {
    const node *root;
    uint32_t group_count;
    const char *const *group_names; /* from group 1 at index 0; NULL for a plain group */
} parsed_pattern;

/* Everything is allocated in `memory`, and a bad pattern fails through it. */
parsed_pattern parse_pattern(arena *memory, const char *pattern, size_t length,
                             parse_options options);

/* The faults that regcomp has a code for. */
typedef enum syntax_fault {
    FAULT_OTHER,
    FAULT_BACK_REFERENCE,
    FAULT_BRACE,
    FAULT_BRACKET,
    FAULT_CLASS_NAME,
    FAULT_COLLATING_ELEMENT,
    FAULT_COUNT,
    FAULT_ESCAPE,
    FAULT_PARENTHESIS,
    FAULT_RANGE,
    FAULT_REPEAT
} syntax_fault;

/* regcomp reads the POSIX syntaxes more strictly than grep, and has flags of its own. */
typedef struct regcomp_dialect {
    bool newline;       /* it ends a line for ^ and $, and is in neither . nor [^...] */
    bool start_is_open; /* ^ does not hold at the start of the text */
    bool end_is_open;

    /* What the parser found. */
    bool has_caret;
    bool has_dollar;
    syntax_fault fault;
} regcomp_dialect;

/* With NULL for the dialect, this is parse_pattern. */
parsed_pattern parse_dialect(arena *memory, const char *pattern, size_t length,
                             parse_options options, regcomp_dialect *dialect);

static inline void blame(regcomp_dialect *dialect, syntax_fault fault)
{
    if (dialect)
        dialect->fault = fault;
}

#endif
