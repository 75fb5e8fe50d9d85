#include "cli/locate/batch.h"

#include "cli/locate/words.h"
#include "cli/message.h"
#include "cli/output.h"
#include "cli/spool.h"

#include <stdlib.h>
#include <unistd.h>

enum { LONGEST_ORIGINAL_IN_MEMORY = 6 << 20 };

slice record_id(const batch *records, const record *entry)
{
    const char *headers = records->headers.data;
    return first_word((slice){headers + entry->header + 1, headers + entry[1].header});
}

slice record_original(const batch *records, const record *entry)
{
    const char *originals = records->originals.data;
    return (slice){originals + entry->original, originals + entry[1].original};
}

static void drop_spill(batch *records)
{
    if (records->spilled > 0)
        close(records->spill);
    records->spilled = 0;
}

void batch_release(batch *records)
{
    drop_spill(records);
    free(records->headers.data);
    free(records->sequences.data);
    free(records->originals.data);
    free(records->records);
}

static void mark_end(batch *records)
{
    if (records->count == records->capacity) {
        records->capacity = 2 * records->capacity + 1;
        records->records = resize(records->records, records->capacity, sizeof(record));
    }
    records->records[records->count] = (record){.header = records->headers.length,
                                                .sequence = records->sequences.length,
                                                .original = records->originals.length};
}

void clear_batch(batch *records)
{
    drop_spill(records);
    records->count = 0;
    records->facing = PLUS;
    records->headers.length = records->sequences.length = records->originals.length = 0;
    mark_end(records);
}

void finish_record(batch *records)
{
    records->count++;
    mark_end(records);
}

void drop_unfinished(batch *records)
{
    drop_spill(records);
    records->sequences.length = records->records[records->count].sequence;
}

bool is_full(const batch *records)
{
    return records->sequences.length + records->headers.length + records->count * sizeof(record) >=
               BATCH_SIZE ||
           records->originals.length >= 4 * BATCH_SIZE || records->spilled > 0;
}

/* The last byte stays, to tell whether the record ends in a newline. */
bool spill_original(batch *records)
{
    buffer *originals = &records->originals;
    const size_t start = records->records[records->count].original;
    if (originals->length - start <
        (records->spilled > 0 ? BATCH_SIZE : LONGEST_ORIGINAL_IN_MEMORY))
        return true;
    const slice moved = {originals->data + start, originals->data + originals->length - 1};
    if (records->spilled == 0 && (records->spill = open_temporary()) < 0)
        return false;
    if (!write_fully(records->spill, moved)) {
        if (records->spilled == 0)
            close(records->spill);
        return false;
    }
    records->spilled += length_of(moved);
    originals->data[start] = *moved.end;
    originals->length = start + 1;
    return true;
}
