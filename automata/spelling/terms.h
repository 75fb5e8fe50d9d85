/* Regular expressions that simplify themselves as they are built. Equal terms have one number. */
#ifndef CALCE_AUTOMATA_SPELLING_TERMS_H
#define CALCE_AUTOMATA_SPELLING_TERMS_H

#include "automata/core/tuples.h"

#include <calce/automaton.h>

typedef uint32_t term;

/* The first two terms of any store. */
enum { TERM_NOTHING, TERM_EPSILON };

typedef struct term_facts {
    size_t size;    /* leaves, counted as often as they would be written */
    uint32_t depth; /* of parentheses */
    bool nullable;
} term_facts;

typedef struct term_store {
    workshop *shop;
    tuple_table forms; /* a calce_node_kind, then a label or the operands */
    LIST(term_facts) facts;
    size_t max_length;
} term_store;

term_store *term_store_new(workshop *shop, size_t max_length);

_Noreturn void refuse_length(const term_store *terms);

/* Gives up early when terms that will all be part of the pattern have this many leaves. */
void check_total_size(const term_store *terms, size_t size);

static inline calce_node_kind kind_of(const term_store *terms, term whole)
{
    return tuple_at(&terms->forms, whole).items[0];
}

static inline tuple operands_of(const term_store *terms, term whole)
{
    const tuple form = tuple_at(&terms->forms, whole);
    return (tuple){form.items + 1, form.count - 1};
}

bool needs_parentheses(calce_node_kind outer, calce_node_kind inner);

term term_of_edge(term_store *terms, const edge *read);
term term_concat(term_store *terms, term left, term right);
term term_union(term_store *terms, term left, term right);
term term_star(term_store *terms, term repeated);

/* In the Perl syntax, for the caller to free. */
char *spell_term(const term_store *terms, term whole);

/* Likewise. The automaton has no failure edges. */
char *spell_automaton(workshop *shop, const automaton *machine, size_t max_length);

#endif
