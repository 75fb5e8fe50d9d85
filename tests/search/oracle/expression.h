/* The oracle's own expression trees. The library only ever sees them printed. */
#ifndef CALCE_TESTS_ORACLE_EXPRESSION_H
#define CALCE_TESTS_ORACLE_EXPRESSION_H

#include "tests/search/oracle/subject.h"

typedef enum expression_kind {
    EMPTY,
    LITERAL,  /* low */
    RANGE,    /* [low-high] or `extra`; may be negated */
    WORD,     /* \w; may be negated */
    DOT,      /* any character but \n */
    ANYTHING, /* (?s:.) */
    ASSERTION,
    SEQUENCE, /* left, then right */
    CHOICE,   /* left, or else right */
    REPEAT,   /* left, from min to max times */
    GROUP,    /* left */
    BUDGETED  /* left, with the edits that are `allowed` */
} expression_kind;

#define UNBOUNDED ((size_t)1 << 24)

typedef enum edit_kind { INSERTION, DELETION, SUBSTITUTION, TRANSPOSITION, EDIT_KINDS } edit_kind;
enum { BUDGET_KINDS = TRANSPOSITION };

/* Bounds on each kind of edit, on their total, and on a sum with factors. */
typedef struct budget {
    unsigned most[BUDGET_KINDS]; /* 0 for a kind that is not named; may be CALCE_UNLIMITED */
    unsigned total;              /* may be CALCE_UNLIMITED */
    unsigned factors[BUDGET_KINDS];
    unsigned bound;
    bool strict; /* is written with < */
} budget;

typedef struct expression {
    expression_kind kind;
    const struct expression *left, *right;
    character low, high, extra;
    bool negated;
    condition asserted;
    size_t min, max;
    bool lazy;
    const budget *allowed;
} expression;

/* The lengths of the words, in characters. `longest` may be UNBOUNDED. */
typedef struct extent {
    size_t shortest;
    size_t longest;
} extent;

const expression *new_expression(expression fields);
const expression *literal(character value);
const expression *repeat(const expression *body, size_t min, size_t max);

/* A NULL `left` is left out, so that a loop can start from nothing. */
const expression *sequence(const expression *left, const expression *right);
const expression *choice(const expression *left, const expression *right);

/* `flags` are those of calce_options. */
bool same_character(character a, character b, unsigned flags);

/* For the kinds from LITERAL to ANYTHING. */
bool admits(const expression *leaf, character value, unsigned flags);

extent measure(const expression *tree);
size_t count_groups(const expression *tree);
bool repeats_nullable_body(const expression *tree);

/* In perl syntax. */
void print_expression(string *target, const expression *tree, bool bytes);

#endif
