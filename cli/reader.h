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

/* Zero it and fill in the settings. One reader serves many inputs in turn. */
typedef struct reader {
    /* Settings of read_lines. */
    char terminator;
    uint64_t kept_lines; /* so many lines stay in `data` before each block */
    bool detects_binary; /* a zero byte sets `binary`, and turns into a terminator */

    char *data;
    size_t capacity;

    const input *file;
    uint64_t offset;  /* of data[0] in the input */
    size_t length;    /* bytes in `data` */
    size_t delivered; /* the end of the last block */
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
bool read_whole(reader *source, slice *text);

/* All of a file that an option names, followed by a zero byte; or it dies. The caller frees the
 * result, at which `text` starts. */
char *read_file(const char *operand, slice *text);

static inline uint64_t reader_offset(const reader *source, const char *at)
{
    return source->offset + (size_t)(at - source->data);
}

/* Where the input can seek, leaves it at `offset` for the next program that reads it. */
void reader_give_back(const reader *source, uint64_t offset);

/* Passes over the rest of the input, so that the program that writes it can finish. */
void reader_drain(reader *source);

#endif
