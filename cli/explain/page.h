/* The page, as it is put together: its data, and the drawings that the data names. */
#ifndef CALCE_CLI_EXPLAIN_PAGE_H
#define CALCE_CLI_EXPLAIN_PAGE_H

#include "cli/explain/excerpt.h"

#include <calce/automaton.h>
#include <stdio.h>

typedef struct page {
    const excerpt *passage;
    bool whole_lines; /* automata read a line from its start, and do not search it */
    json_t *data;
    json_t *drawings; /* SVG elements, as strings */
} page;

page start_page(const excerpt *passage, bool whole_lines);

void add_expression(page *result, const calce_expression *expression);

/* `about` is the caption. */
void add_automaton(page *result, const char *name, const char *about,
                   const calce_automaton *machine);

/* A view that only says why there is no automaton, or with a NULL name no expression. */
void add_apology(page *result, const char *name, const calce_error *error);

/* Writes the page and releases it. */
void finish_page(page *result, FILE *out);

#endif
