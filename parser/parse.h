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

#endif
