/* Reads FASTA or FASTQ, plain or gzip, in batches of whole records. */
#ifndef CALCE_CLI_LOCATE_RECORDS_H
#define CALCE_CLI_LOCATE_RECORDS_H

#include "cli/gzip.h"
#include "cli/locate/batch.h"

/* How lines start. */
enum { FASTA = '>', FASTQ = '@', QUALITIES = '+', COMMENT = ';' };

typedef struct record_reader {
    gzip_reader stream;
    bool keeps_originals;
    alphabet letters; /* the first batch settles it, if it is unknown */

    char *block; /* NULL for a text in memory */
    slice unread;
    char marker;   /* the first character of a header, once one has been seen */
    uint64_t line; /* of the first unread byte */
    bool inside_line;
    bool has_comments;    /* inside a record */
    batch *keeper;        /* while the original of a record is being kept */
    const char *uncopied; /* the start of the last record, or of the block if that is later */
    bool cannot_spill;

    uint64_t faulty_line; /* 0 unless reading has failed */
    char fault[200];
} record_reader;

/* `line` is the number of the line at which the descriptor stands. */
void records_open(record_reader *source, int descriptor, uint64_t line, alphabet letters,
                  bool keeps_originals);
void records_close(record_reader *source);

/* Returns false when no record is left. A fault ends the input before the record that has it. */
bool read_batch(record_reader *source, batch *records);

/* A reader of bytes in memory. It needs no closing. */
record_reader reader_of_text(slice text, alphabet letters, bool keeps_originals);

/* For a text that starts an input. */
void skip_byte_order_mark(record_reader *source);

/* Reads all of a text into one batch, and returns false on a fault. A text that `continues` a FASTA
 * sequence gives a first record without a header. */
bool read_text(record_reader *source, batch *records, bool continues);

#endif
