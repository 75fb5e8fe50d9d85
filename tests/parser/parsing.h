/* Parses a pattern and prints the outcome, so that a test compares two strings. */
#ifndef CALCE_TESTS_PARSER_PARSING_H
#define CALCE_TESTS_PARSER_PARSING_H

#include "parser/parse.h"

#include <stdarg.h>
#include <stdint.h>

/* cmocka's own `fail` would hide the library's. */
#include <cmocka.h>
#undef fail

#define PERL ((parse_options){.syntax = CALCE_SYNTAX_PERL})
#define PERL_BYTES ((parse_options){.syntax = CALCE_SYNTAX_PERL, .bytes = true})
#define ERE ((parse_options){.syntax = CALCE_SYNTAX_ERE})
#define BRE ((parse_options){.syntax = CALCE_SYNTAX_BRE})
#define LITERAL ((parse_options){.syntax = CALCE_SYNTAX_LITERAL})
#define TEXTBOOK ((parse_options){.syntax = CALCE_SYNTAX_TEXTBOOK})

typedef struct outcome {
    parsed_pattern parsed; /* `root` is NULL after an error */
    calce_error error;
} outcome;

/* The tree lasts until the next parse. */
outcome parse_bytes(const char *pattern, size_t length, parse_options options);

/* Fails the test on an error. */
parsed_pattern parse_valid(const char *pattern, parse_options options);

/* A tree is printed as (a b) for a sequence, (a|b) for a union, 1:a for a group, a{0,}? for a
 * repeat, a{i1 d0 s2} for the most that a budget allows of each edit, [a-c 80] for a set, with all
 * but graphic ASCII in hexadecimal, and <name> for the rest.
 */
typedef struct tree_case {
    const char *pattern;
    const char *tree;
} tree_case;

typedef struct error_case {
    const char *pattern;
    size_t position;
    const char *words; /* a part of the message */
} error_case;

void check_trees(parse_options options, const tree_case *cases, size_t count);
void check_errors(parse_options options, calce_status code, const error_case *cases, size_t count);

#define CASES(type, ...)                                                                           \
    (const type[]){__VA_ARGS__}, sizeof((const type[]){__VA_ARGS__}) / sizeof(type)
#define EXPECT_TREES(options, ...) check_trees(options, CASES(tree_case, __VA_ARGS__))
#define EXPECT_ERRORS(options, code, ...)                                                          \
    check_errors(options, code, CASES(error_case, __VA_ARGS__))

/* Below `bound`, from a fixed seed. */
uint32_t random_below(uint32_t bound);

/* A group teardown. */
int release_tree(void **state);

#endif
