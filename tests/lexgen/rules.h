/* Random rules and texts, and a naive oracle for their tokens. It shares no code with the library.
 */
#ifndef CALCE_TESTS_LEXGEN_RULES_H
#define CALCE_TESTS_LEXGEN_RULES_H

#include <calce.h>
#include <stdbool.h>
#include <stdio.h>

enum { MOST_RULES = 7, MOST_TERMS = 400, MOST_LETTERS = 56, MOST_BYTES = 2 * MOST_LETTERS };

typedef enum term_kind { SET, WORD, CONCAT, UNION, STAR, PLUS, OPTION } term_kind;

typedef struct term {
    term_kind kind;
    unsigned members; /* of a set: a bit for each letter */
    int word[4];
    int word_length;
    int budget; /* of a word */
    const struct term *left, *right;
} term;

typedef struct random_rule {
    const term *head, *tail;
    bool at_line_start;
    bool has_budget;
} random_rule;

typedef struct random_rules {
    bool utf8;
    random_rule rules[MOST_RULES];
    int count;
    term terms[MOST_TERMS];
    int term_count;
} random_rules;

typedef struct random_text {
    int letters[MOST_LETTERS];
    size_t offsets[MOST_LETTERS + 1];
    int count;
    char bytes[MOST_BYTES];
} random_text;

/* The seed is the state of the generator. */
void make_rules(random_rules *set, bool utf8, uint64_t *seed);
void make_text(random_text *text, bool utf8, uint64_t *seed);

/* In Flex's syntax. */
void print_rule(FILE *out, const random_rules *set, int index);

/* Returns their number. */
size_t expected_tokens(const random_rules *set, const random_text *text,
                       calce_match tokens[MOST_LETTERS]);

#endif
