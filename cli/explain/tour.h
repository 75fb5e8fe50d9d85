/* Which views a page has. */
#ifndef CALCE_CLI_EXPLAIN_TOUR_H
#define CALCE_CLI_EXPLAIN_TOUR_H

#include "cli/automaton/recipe.h"
#include "cli/explain/page.h"

/* The pattern's expression and every automaton that suits it. */
void add_usual_views(page *result, const recipe *plan);

/* The automaton that the command line asks for, after the expression if there is one. */
void add_chosen_views(page *result, const recipe *plan, const calce_automaton *machine);

#endif
