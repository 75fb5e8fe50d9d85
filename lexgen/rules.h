/* What a lexer is made from, whether a Flex file or the caller's patterns gave it. */
#ifndef CALCE_LEXGEN_RULES_H
#define CALCE_LEXGEN_RULES_H

#include "parser/tree.h"

#define NO_RULE UINT32_MAX

typedef enum effect_kind {
    EFFECT_NONE,
    EFFECT_BEGIN,
    EFFECT_PUSH,
    EFFECT_POP,
    EFFECT_UNKNOWN /* only running the action would tell */
} effect_kind;

/* What an action does to the tokens that follow. */
typedef struct effect {
    effect_kind kind;
    uint32_t condition;
} effect;

typedef struct rule {
    const node *head; /* the token; a group's number is its place in `group_names`, from 1 */
    const node *tail; /* the trailing context, or NULL */
    bool at_line_start;
    bool has_groups;
    const bool *active; /* in each start condition */
    effect effect;
    size_t position; /* in the Flex file, or CALCE_NONE */
} rule;

typedef LIST(const char *) name_list;

/* The last rule is the default one, which takes any one character. */
typedef struct rule_set {
    LIST(rule) rules;
    name_list conditions; /* INITIAL is first */
    name_list group_names;
    uint32_t stray_rule; /* takes a byte that is not valid UTF-8 */
    bool utf8;
} rule_set;

static inline uint32_t default_rule(const rule_set *set)
{
    return (uint32_t)set->rules.count - 1;
}

/* Also makes it the stray rule, if that is NO_RULE. */
void add_default_rule(arena *memory, rule_set *set);

/* The index of the name, or the count of names. */
size_t find_name(name_list names, const char *text, size_t length);

/* A terminated copy. */
const char *copy_name(arena *memory, const char *text, size_t length);

#endif
