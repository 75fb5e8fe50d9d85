/* Records in memory, unwrapped for searching. */
#ifndef CALCE_CLI_LOCATE_BATCH_H
#define CALCE_CLI_LOCATE_BATCH_H

#include "cli/buffer.h"
#include "cli/locate/bases.h"

/* A batch is closed by the record that takes it to this size. */
enum { BATCH_SIZE = 256 << 10 };

/* Where a record starts in each buffer of its batch. It ends where the next one starts. */
typedef struct record {
    size_t header;
    size_t sequence;
    size_t original;
    uint64_t line; /* of its header */
    bool has_match;
} record;

/* Zero it at first. It keeps its memory from one filling to the next. */
typedef struct batch {
    buffer headers;
    buffer sequences; /* a line for each record */
    buffer originals; /* the records as the input has them, if they are asked for */
    record *records;  /* and one more, which marks the ends */
    size_t count;
    size_t capacity;
    strand facing; /* which strand of the last record `sequences` holds */

    /* The start of a long last record's original is in a temporary file. */
    uint64_t spilled;
    int spill; /* open unless `spilled` is 0 */
} batch;

void batch_release(batch *records);

/* The header up to its first blank. */
slice record_id(const batch *records, const record *entry);

slice record_original(const batch *records, const record *entry);

static inline size_t record_length(const record *entry)
{
    return entry[1].sequence - entry->sequence - 1;
}

static inline record *last_record(const batch *records)
{
    return &records->records[records->count - 1];
}

static inline strand facing_of(const batch *records, const record *entry)
{
    return entry == last_record(records) ? records->facing : PLUS;
}

/* Filling: a record is added to the buffers, and then finished or dropped. */

void clear_batch(batch *records);
void finish_record(batch *records);
void drop_unfinished(batch *records);
bool is_full(const batch *records);

/* Moves the original of the unfinished record out of memory, if it is long. Returns false if it has
 * to stay there, for lack of a temporary file. */
bool spill_original(batch *records);

#endif
