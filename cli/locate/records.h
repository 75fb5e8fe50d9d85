/* Reads FASTA or FASTQ, plain or gzip, in batches of whole records. */
#ifndef CALCE_CLI_LOCATE_RECORDS_H
#define CALCE_CLI_LOCATE_RECORDS_H

#include "cli/gzip.h"
#include "cli/locate/bases.h"
#include "cli/locate/buffer.h"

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
} batch;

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

typedef struct record_reader {
    gzip_reader stream;
    bool keeps_originals;
    alphabet letters; /* the first batch settles it, if it is unknown */

    char *block;
    slice unread;
    char marker;   /* the first character of a header, once one has been seen */
    uint64_t line; /* of the first unread byte */
    bool inside_line;
    buffer *originals;    /* while a record is being kept */
    const char *uncopied; /* the part of the block that they still lack */

    uint64_t faulty_line; /* 0 unless reading has failed */
    char fault[200];
} record_reader;

void records_open(record_reader *source, int descriptor, alphabet letters, bool keeps_originals);
void records_close(record_reader *source);

/* Returns false when no record is left. A fault ends the input before the record that has it. */
bool read_batch(record_reader *source, batch *records);

#endif
