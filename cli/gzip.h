/* Reads an input that may be compressed with gzip, which its first bytes tell. */
#ifndef CALCE_CLI_GZIP_H
#define CALCE_CLI_GZIP_H

#include <stdbool.h>
#include <stddef.h>
#include <zlib.h>

typedef struct gzip_reader {
    int descriptor;
    bool compressed;
    bool inside_member;
    bool drained; /* the descriptor has no more to give */
    unsigned char *buffer;
    z_stream stream;   /* its input is what is left of the buffer, compressed or not */
    const char *error; /* the cause, once reading has failed */
} gzip_reader;

/* The reader must not be moved while it is open. */
void gzip_open(gzip_reader *source, int descriptor);

/* Leaves the descriptor open. */
void gzip_close(gzip_reader *source);

/* Returns the number of bytes read, which is less than `size` only at the end or on an error. */
size_t gzip_read(gzip_reader *source, char *data, unsigned size);

#endif
