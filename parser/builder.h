/* The actions of grammar.y. Finished subtrees wait on a stack until their parent is known, so a
 * sequence or an alternation of any length is built in one step. */
#ifndef CALCE_PARSER_BUILDER_H
#define CALCE_PARSER_BUILDER_H

#include "lexer/lexer.h"

enum { LITERAL_CACHE_SIZE = 256 };

typedef struct builder {
    arena *memory;
    class_maker classes;
    const char *pattern;
    regcomp_dialect *dialect; /* or NULL */
    lexer *tokens;

    LIST(const node *) pending;
    size_t pending_size; /* their share of LIMIT_PROGRAM_SIZE */
    LIST(char_range) pending_ranges;

    /* Equal literals share one node. */
    struct {
        uint32_t keys[LITERAL_CACHE_SIZE]; /* 0 in an unused slot */
        const node *nodes[LITERAL_CACHE_SIZE];
    } literals;
} builder;

/* The members of a class so far: its named and nested sets, and the last pending ranges. */
typedef struct members {
    charset sets;
    size_t range_count;
    class_mode mode; /* of the ranges */
} members;

void push_node(builder *work, const node *tree, location where);
void push_character(builder *work, uint32_t character, class_mode mode, location where);

/* Pushes each character, so that a repeat finds the last one on top. Returns their number. */
size_t push_text(builder *work, class_mode mode, location where);

/* These replace the top nodes with their parent. */
void reduce_concat(builder *work, size_t count, location where);
void reduce_union(builder *work, size_t count, location where);
void reduce_repeat(builder *work, repeat counts, location where);
void reduce_budget(builder *work, const edit_budget *budget, location where);
void reduce_group(builder *work, uint32_t group, location where);

/* Returns `depth` + 1, within the limit. */
uint32_t nest(const builder *work, uint32_t depth, location where);

members push_range(builder *work, token_value first, token_value last, location where);
members join_members(builder *work, members left, members right);
charset finish_members(builder *work, members all);
charset negate_class(builder *work, charset listed, class_mode mode);

_Noreturn void fail_for_syntax(const builder *work, syntax_fault fault, location where,
                               const char *message);

#endif
