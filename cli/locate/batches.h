/* Lends out batches. The last one back is the first out, since its memory is the warmest. */
#ifndef CALCE_CLI_LOCATE_BATCHES_H
#define CALCE_CLI_LOCATE_BATCHES_H

#include "cli/locate/records.h"

/* Zero it, and set the budget. */
typedef struct batch_store {
    size_t budget;
    size_t held; /* the bytes of all the batches, lent or spare */
    size_t lent;
    buffer spare;
} batch_store;

/* Well under the budget, so that batches are used again: fresh memory costs as much as a search. */
static inline bool has_lent_enough(const batch_store *store)
{
    return store->lent > store->budget / 3;
}

/* The next batch of the input, or NULL after the last. */
batch *borrow_batch(batch_store *store, record_reader *source);

/* Over the budget a batch is freed, unless it is the only one and its size was of use. */
void return_batch(batch_store *store, batch *records);

void release_batches(batch_store *store);

#endif
