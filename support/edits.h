/* The kinds of edit, and bounds on how many of them a match may have. */
#ifndef CALCE_SUPPORT_EDITS_H
#define CALCE_SUPPORT_EDITS_H

#include <calce.h>
#include <stddef.h>

/* Among equal alignments, the earlier kind wins. */
typedef enum edit_kind {
    EDIT_SUBSTITUTION,
    EDIT_TRANSPOSITION,
    EDIT_INSERTION,
    EDIT_DELETION,
    EDIT_KINDS
} edit_kind;

/* Each bound may be CALCE_UNLIMITED. */
typedef struct edit_budget {
    unsigned most[EDIT_KINDS];
    unsigned most_in_all;
    unsigned prices[EDIT_KINDS]; /* as in {2i+2d+s<=4}; they bound the edits, and set no cost */
    unsigned most_in_prices;
} edit_budget;

/* The most edits of the kind that the budget allows, or CALCE_UNLIMITED. */
static inline unsigned budget_allows(const edit_budget *budget, edit_kind kind)
{
    const unsigned counted =
        budget->most[kind] < budget->most_in_all ? budget->most[kind] : budget->most_in_all;
    const unsigned priced =
        budget->prices[kind] > 0 ? budget->most_in_prices / budget->prices[kind] : CALCE_UNLIMITED;
    return counted < priced ? counted : priced;
}

/* No more edits than this fit a budget that bounds every kind. */
static inline unsigned budget_size(const edit_budget *budget)
{
    unsigned unpriced = 0;
    unsigned priced = 0;
    unsigned lowest_price = CALCE_UNLIMITED;
    for (edit_kind kind = 0; kind < EDIT_KINDS; kind++) {
        const unsigned price = budget->prices[kind];
        *(price > 0 ? &priced : &unpriced) += budget_allows(budget, kind);
        lowest_price = price > 0 && price < lowest_price ? price : lowest_price;
    }
    const unsigned affordable = budget->most_in_prices / lowest_price;
    const unsigned size = unpriced + (priced < affordable ? priced : affordable);
    return size < budget->most_in_all ? size : budget->most_in_all;
}

#endif
