/* Reads an input in blocks of whole lines, or all at once, without its byte-order mark. It uses
 * read(), since a mapped file that shrinks would kill the command. */
#ifndef CALCE_CLI_READER_H
#define CALCE_CLI_READER_H

#include "cli/text.h"

#include <stdbool.h>
#include <sys/stat.h>

typedef struct input {
    const char *name;
    int descriptor;
    struct stat status;
    bool is_standard;
} input;

/* What messages and results call an operand: "-" is standard input. */
const char *input_name(const char *operand);

/* Returns false, with the name and errno set, on failure. */
bool open_input(input *file, const char *operand);

/* The same for a path from an open directory, with more flags for open(). Leaves the name alone. */
bool open_input_at(input *file, int directory, const char *path, int flags);

void close_input(const input *file);

/* Lets the writer of a pipe run further ahead, so that the two take turns less often. Returns how
 * many bytes can then wait in it, at least. */
size_t widen_pipe(const input *file);

/* Reads at a position of a regular file. Returns false with errno set, to 0 if the file is short.
 */
bool read_exactly(int descriptor, char *bytes, size_t size, uint64_t position);

/* Zero it and fill in the settings. One reader serves many inputs in turn. */
typedef struct reader {
    /* Settings of read_lines. */
    char terminator;
    uint64_t kept_lines; /* so many lines stay in `data` before each block */
    bool detects_binary; /* a zero byte sets `binary`, and turns into a terminator */

    char *buffer;
    size_t capacity;

    const input *file;
    char *data;       /* in the buffer, or in a part */
    uint64_t offset;  /* of data[0] in the input */
    size_t length;    /* bytes in `data` */
    size_t delivered; /* the end of the last block */
    bool in_part;
    bool past_mark; /* a byte-order mark can no longer come */
    bool binary;
    bool at_end;
    int error; /* an errno value */
} reader;

void reader_start(reader *source, const input *file);
void reader_release(reader *source);

/* The next lines; only the last line of the input may lack its terminator. They stay valid until
 * the next call. Returns false at the end, or with `error` set. */
bool read_lines(reader *source, slice *block);

/* Returns false with `error` set. */
bool read_whole(reader *source, size_t threads, slice *text);

/* All of a file that an option names, followed by a zero byte; or it dies. The caller frees the
 * result, in which `text` lies. */
char *read_file(const char *operand, slice *text);

static inline uint64_t reader_offset(const reader *source, const char *at)
{
    return source->offset + (size_t)(at - source->data);
}

/* Where the input can seek, leaves it at `offset` for the next program that reads it. */
void reader_give_back(const reader *source, uint64_t offset);

/* Passes over the rest of the input, so that the program that writes it can finish. */
void reader_drain(reader *source);

/* Reading ahead. A part is what one read of the reader would give, but any thread can fetch it. */

typedef struct part {
    char *memory;
    slice bytes;
    slice lines; /* those that start and end in the part */
    bool binary;
    bool at_end;
} part;

enum {
    /* As much as GNU grep looks at before it prints from a file that may turn out to be binary. */
    FIRST_READ_SIZE = 96 << 10,
    /* A block is still in the second-level cache when it is searched. */
    READ_SIZE = 256 << 10
};

static inline size_t read_size_at(uint64_t offset)
{
    return offset == 0 ? FIRST_READ_SIZE : READ_SIZE;
}

/* The memory that a part of `size` bytes needs. */
size_t part_memory(size_t size);

/* Reads up to `size` bytes at a position of the file, or at its current one if that is negative.
 * Returns false with errno set. */
bool read_part(part *piece, int descriptor, off_t position, size_t size);

/* Finds `lines`, by the settings of read_lines. `first` tells that the part starts the input. */
void find_lines(part *piece, bool first, char terminator, bool detects_binary);

/* Makes `lines` all the text of a part that is a whole input. */
void find_whole_text(part *piece);

/* Takes the place of the reader's next read. Gives two blocks, either of which may be empty: the
 * line that was unfinished, and the part's own lines. Returns false with `error` set. */
bool reader_take(reader *source, const part *piece, slice *finished, slice *lines);

/* Call it after those blocks, and before the part is used again. */
void reader_leave_part(reader *source);

#endif
