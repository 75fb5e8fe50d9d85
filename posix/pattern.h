/* What a regex_t points to. regexec's flags and regaexec's costs change what must be compiled, so a
 * pattern has a variant for each setting in use. regcomp makes the plain one; a search that needs
 * another makes it and adds it to the list, without a lock. */
#ifndef CALCE_POSIX_PATTERN_H
#define CALCE_POSIX_PATTERN_H

#include "posix/pool.h"

#include <calce/regex.h>

/* Zero is the plain one. It has no padding, so memcmp compares two. */
typedef struct setting {
    int eflags; /* REG_NOTBOL and REG_NOTEOL */
    unsigned max_cost;
    unsigned most_edits; /* or 0 for no bound */
    calce_edits weights;
    calce_edits limits;
} setting;

typedef struct pattern_source {
    const char *text;
    size_t length;
    int cflags;
    bool utf8;
} pattern_source;

/* A variant of a pattern. It lives in its regex's memory. */
typedef struct calce_posix_pattern {
    pattern_source source;
    setting made_for;
    int telling_eflags; /* those that the pattern has an anchor for */
    size_t group_count;
    calce_regex *regex;
    _Atomic(struct calce_posix_pattern *) next;
    matcher_pool matchers;
} variant;

/* These two return 0 or the code of an error. A variant keeps a copy of the text. */
int compile_variant(pattern_source source, const setting *wanted, variant **made);
int find_variant(variant *plain, const setting *wanted, variant **found);

/* Frees those after it too. */
void free_variants(variant *first);

/* What regexec returns for the status. */
int code_for(calce_status status);

#endif
