#include "cli/locate/batches.h"

#include "cli/message.h"

#include <stdlib.h>

static size_t footprint(const batch *records)
{
    return records->headers.capacity + records->sequences.capacity + records->originals.capacity +
           records->capacity * sizeof(record);
}

static batch *take_spare(batch_store *store)
{
    store->spare.length -= sizeof(void *);
    return BUFFER_ITEMS(&store->spare, void *)[BUFFER_COUNT(&store->spare, void *)];
}

static void discard(batch_store *store, batch *records)
{
    store->held -= footprint(records);
    batch_release(records);
    free(records);
}

batch *borrow_batch(batch_store *store, record_reader *source)
{
    batch *records = store->spare.length > 0 ? take_spare(store) : zeros(1, sizeof(batch));
    store->held -= footprint(records);
    const bool filled = read_batch(source, records);
    store->held += footprint(records);
    store->lent += footprint(records);
    if (filled)
        return records;
    return_batch(store, records);
    return NULL;
}

void return_batch(batch_store *store, batch *records)
{
    store->lent -= footprint(records);
    const bool is_worth_keeping = store->held == footprint(records) &&
                                  records->sequences.length > records->sequences.capacity / 4;
    if (store->held > store->budget && !is_worth_keeping) {
        discard(store, records);
        return;
    }
    void *spare = records;
    BUFFER_ADD(&store->spare, spare);
}

void release_batches(batch_store *store)
{
    while (store->spare.length > 0)
        discard(store, take_spare(store));
    free(store->spare.data);
}
