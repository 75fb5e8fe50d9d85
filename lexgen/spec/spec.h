/* A Flex file, read. */
#ifndef CALCE_LEXGEN_SPEC_SPEC_H
#define CALCE_LEXGEN_SPEC_SPEC_H

#include "lexgen/rules.h"
#include "lexgen/spec/options.h"

/* A stretch of the file, by offsets. */
typedef struct passage {
    size_t start;
    size_t end;
} passage;

typedef LIST(passage) passage_list;

/* An entry of the rules section. */
typedef struct clause {
    uint32_t rule;   /* NO_RULE for <<EOF>> */
    passage pattern; /* with its start conditions */
    passage action;
    bool shares_next;    /* the action is | */
    bool does_nothing;   /* the action that it runs is only braces, semicolons and comments */
    passage_list sequel; /* code between it and the next */
} clause;

typedef struct spec {
    const char *text; /* terminated */
    LIST(size_t) line_starts;
    spec_options options;
    passage_list top;
    passage_list declarations;
    passage_list prologue; /* of yylex */
    passage epilogue;
    LIST(clause) clauses;
    uint32_t *end_clauses; /* for each start condition, that of its <<EOF>> rule or NO_RULE */
    rule_set set;
} spec;

/* `options` is read as one more %option line, and may be NULL. A mistake fails through `memory`,
 * with its offset in the text. */
const spec *read_spec(arena *memory, const char *text, size_t length, const char *options);

/* From 1. */
size_t line_at(const spec *file, size_t position);

#endif
