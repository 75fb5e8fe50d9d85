/* What the options and the budgets allow, and what each edit costs. */
#ifndef CALCE_TESTS_ORACLE_PRICES_H
#define CALCE_TESTS_ORACLE_PRICES_H

#include "calce.h"
#include "tests/search/oracle/expression.h"

enum { PRICELESS = 1 << 24 }; /* above any cost that can be allowed */

/* Whether a class, widened by the pairs of cost 0, has the character. */
bool in_class(const expression *leaf, character value, const calce_options *options);

/* For a character that the class lacks. */
unsigned substitution_price(const expression *leaf, character value, const calce_options *options);

unsigned weight_of(edit_kind kind, const calce_options *options);

/* The most edits of a kind outside the budgets: 0 when the distance lacks it. */
unsigned limit_of(edit_kind kind, const calce_options *options);

bool fits_budget(const budget *allowed, const uint8_t counts[BUDGET_KINDS]);
size_t most_edits(const budget *allowed);

bool is_ordered(calce_distance distance);

#endif
