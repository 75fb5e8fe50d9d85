#include "cli/reader.h"

#include "cli/load.h"
#include "cli/message.h"
#include "cli/output.h"
#include "cli/pages.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

enum {
    /* Room for the unfinished line that is carried from one block to the next. */
    LEAST_SLACK = 16 << 10,
    /* Doubling without end would take twice the memory of the longest line. */
    MOST_SLACK = 16 << 20,
    /* Finding the start of more lines of context after every read would cost more than copying. */
    FEW_LINES = 64,
    LARGE_FILE = 1 << 20,
    NARROW_PIPE = 16 << 10,
    WIDE_PIPE = 1 << 20
};

static bool is_standard_input(const char *operand)
{
    return strcmp(operand, "-") == 0;
}

const char *input_name(const char *operand)
{
    return is_standard_input(operand) ? "(standard input)" : operand;
}

bool open_input(input *file, const char *operand)
{
    *file = (input){.name = input_name(operand),
                    .descriptor = STDIN_FILENO,
                    .is_standard = is_standard_input(operand)};
    if (file->is_standard)
        return fstat(STDIN_FILENO, &file->status) == 0;
    return open_input_at(file, AT_FDCWD, operand, 0);
}

bool open_input_at(input *file, int directory, const char *path, int flags)
{
    file->descriptor = openat(directory, path, O_RDONLY | O_NOCTTY | flags);
    if (file->descriptor < 0)
        return false;
    if (fstat(file->descriptor, &file->status) == 0)
        return true;
    const int error = errno;
    close_input(file);
    errno = error;
    return false;
}

void close_input(const input *file)
{
    if (!file->is_standard)
        close(file->descriptor);
}

size_t widen_pipe(const input *file)
{
#ifdef F_SETPIPE_SZ
    if (S_ISFIFO(file->status.st_mode) && (fcntl(file->descriptor, F_GETPIPE_SZ) >= WIDE_PIPE ||
                                           fcntl(file->descriptor, F_SETPIPE_SZ, WIDE_PIPE) >= 0))
        return WIDE_PIPE;
#endif
    (void)file;
    return NARROW_PIPE;
}

void reader_start(reader *source, const input *file)
{
    source->file = file;
    source->data = source->buffer;
    source->offset = source->length = source->delivered = 0;
    source->past_mark = source->binary = source->at_end = false;
    source->error = 0;
}

void reader_release(reader *source)
{
    free(source->buffer);
}

static void drop_old_lines(reader *source)
{
    if (source->delivered == 0)
        return;
    const char *kept = last_lines(slice_at(source->data, source->delivered), source->terminator,
                                  source->kept_lines);
    const size_t dropped = (size_t)(kept - source->data);
    source->offset += dropped;
    source->length -= dropped;
    source->delivered -= dropped;
    source->data += dropped;
}

static void move_to_front(reader *source)
{
    if (source->data != source->buffer)
        source->data = memmove(source->buffer, source->data, source->length);
}

static bool grow(reader *source, uint64_t capacity)
{
    move_to_front(source);
    size_t size = (size_t)capacity;
    char *buffer = capacity <= PTRDIFF_MAX ? reallocate_bytes(source->buffer, &size) : NULL;
    if (!buffer)
        return false;
    source->data = source->buffer = buffer;
    source->capacity = size;
    return true;
}

static size_t room_of(const reader *source)
{
    return source->buffer
               ? source->capacity - (size_t)(source->data - source->buffer) - source->length
               : 0;
}

/* The slack grows with what is kept, so that a long context is not moved for every read. */
static bool make_room(reader *source)
{
    if (room_of(source) >= READ_SIZE)
        return true;
    drop_old_lines(source);
    move_to_front(source);
    const size_t slack = source->length < MOST_SLACK ? source->length : MOST_SLACK;
    if (room_of(source) >= READ_SIZE + slack ||
        grow(source, source->length + READ_SIZE + slack + LEAST_SLACK))
        return true;
    source->error = ENOMEM;
    return false;
}

static ssize_t read_once(int descriptor, char *bytes, size_t size, off_t position)
{
    ssize_t count = 0;
    do
        count =
            position < 0 ? read(descriptor, bytes, size) : pread(descriptor, bytes, size, position);
    while (count < 0 && errno == EINTR);
    return count;
}

bool read_exactly(int descriptor, char *bytes, size_t size, uint64_t position)
{
    errno = 0;
    return read_once(descriptor, bytes, size, (off_t)position) == (ssize_t)size;
}

/* Appends what one read gives, and returns its length: 0 at the end or on an error. */
static size_t read_more(reader *source)
{
    if (source->at_end || source->error || !make_room(source))
        return 0;
    /* Results do not wait for a slow writer. */
    if (!S_ISREG(source->file->status.st_mode))
        output_flush();
    const ssize_t count = read_once(source->file->descriptor, source->data + source->length,
                                    read_size_at(source->offset + source->length), -1);
    if (count < 0) {
        source->error = errno;
        return 0;
    }
    source->at_end = count == 0;
    source->length += (size_t)count;
    return (size_t)count;
}

/* Binary data may have no newline for gigabytes, so its zero bytes end lines, as in grep. Returns
 * whether there are any. */
static bool end_lines_at_zeros(char *bytes, size_t count, char terminator)
{
    if (!memchr(bytes, '\0', count))
        return false;
    for (size_t i = 0; i < count; i++)
        if (bytes[i] == '\0')
            bytes[i] = terminator;
    return true;
}

static size_t mark_length(slice text)
{
    static const char mark[] = {'\xEF', '\xBB', '\xBF'};
    return length_of(text) >= sizeof mark && memcmp(text.start, mark, sizeof mark) == 0
               ? sizeof mark
               : 0;
}

/* Hands out the data up to `end`. A byte-order mark is looked for only now, when it cannot have
 * arrived in part. */
static slice deliver(reader *source, const char *end)
{
    if (!source->past_mark) {
        const size_t mark = mark_length((slice){source->data, end});
        source->data += mark;
        source->length -= mark;
        source->past_mark = true;
    }
    const slice block = {source->data + source->delivered, end};
    source->delivered += length_of(block);
    return block;
}

bool read_lines(reader *source, slice *block)
{
    for (size_t count; (count = read_more(source)) > 0;) {
        char *fresh = source->data + source->length - count;
        if (source->detects_binary)
            source->binary |= end_lines_at_zeros(fresh, count, source->terminator);
        const char *end = after_last_byte(slice_at(fresh, count), source->terminator);
        if (end > fresh) {
            *block = deliver(source, end);
            return true;
        }
    }
    if (source->error)
        return false;
    *block = deliver(source, source->data + source->length);
    return block->start < block->end;
}

/* The size is only a hint, since the file may change. */
static void load_large_file(reader *source, size_t threads)
{
    const input *file = source->file;
    if (!S_ISREG(file->status.st_mode) || file->status.st_size < LARGE_FILE || source->length > 0)
        return;
    const off_t position = lseek(file->descriptor, 0, SEEK_CUR);
    if (position < 0 || position >= file->status.st_size)
        return;
    const uint64_t size = (uint64_t)(file->status.st_size - position);
    if (room_of(source) < size + READ_SIZE && !grow(source, size + READ_SIZE))
        return;
    source->length =
        load_in_parallel(file->descriptor, (uint64_t)position, source->data, (size_t)size, threads);
    (void)lseek(file->descriptor, position + (off_t)source->length, SEEK_SET);
}

bool read_whole(reader *source, size_t threads, slice *text)
{
    load_large_file(source, threads);
    while (read_more(source) > 0)
        continue;
    if (source->error)
        return false;
    *text = deliver(source, source->data + source->length);
    return true;
}

char *read_file(const char *operand, slice *text)
{
    input file;
    reader source = {0};
    if (!open_input(&file, operand))
        die("%s: %s", file.name, strerror(errno));
    reader_start(&source, &file);
    if (!read_whole(&source, 1, text))
        die("%s: %s", file.name, strerror(source.error));
    close_input(&file);
    /* The read that found the end had room for more. */
    source.data[source.length] = '\0';
    return source.buffer;
}

void reader_give_back(const reader *source, uint64_t offset)
{
    const uint64_t unused = source->offset + source->length - offset;
    (void)lseek(source->file->descriptor, -(off_t)unused, SEEK_CUR);
}

void reader_drain(reader *source)
{
    if (source->at_end || source->error || lseek(source->file->descriptor, 0, SEEK_END) >= 0)
        return;
    do
        source->length = source->delivered = 0;
    while (read_more(source) > 0);
}

/* Before its bytes a part has room for what the reader carries over, so that they need no copy. */
size_t part_memory(size_t size)
{
    return LEAST_SLACK + size;
}

bool read_part(part *piece, int descriptor, off_t position, size_t size)
{
    const ssize_t count = read_once(descriptor, piece->memory + LEAST_SLACK, size, position);
    if (count < 0)
        return false;
    piece->bytes = slice_at(piece->memory + LEAST_SLACK, (size_t)count);
    piece->binary = false;
    piece->at_end = count == 0;
    return true;
}

void find_lines(part *piece, bool first, char terminator, bool detects_binary)
{
    const slice bytes = piece->bytes;
    if (detects_binary)
        piece->binary =
            end_lines_at_zeros(piece->memory + LEAST_SLACK, length_of(bytes), terminator);
    const char *end = after_last_byte(bytes, terminator);
    const slice ended = {bytes.start, end};
    piece->lines =
        (slice){first ? bytes.start + mark_length(ended) : first_line(ended, terminator).next, end};
}

void find_whole_text(part *piece)
{
    piece->lines = (slice){piece->bytes.start + mark_length(piece->bytes), piece->bytes.end};
}

bool reader_take(reader *source, const part *piece, slice *finished, slice *lines)
{
    const slice bytes = piece->bytes;
    const bool ends_a_line = piece->lines.end > bytes.start;
    const bool keeps_little = ends_a_line && source->kept_lines <= FEW_LINES;
    if (keeps_little)
        drop_old_lines(source);
    if (!make_room(source))
        return false;
    source->in_part = keeps_little && source->length <= LEAST_SLACK;
    if (source->in_part)
        source->data =
            memcpy(piece->memory + LEAST_SLACK - source->length, source->data, source->length);
    else
        memcpy(source->data + source->length, bytes.start, length_of(bytes));
    const char *start = source->data + source->length;
    source->length += length_of(bytes);
    source->binary |= piece->binary;
    source->at_end = piece->at_end;
    *finished = *lines = slice_at(start, 0);
    if (ends_a_line) {
        *finished = deliver(source, start + (piece->lines.start - bytes.start));
        *lines = deliver(source, start + (piece->lines.end - bytes.start));
    }
    return true;
}

void reader_leave_part(reader *source)
{
    if (!source->in_part)
        return;
    drop_old_lines(source);
    move_to_front(source);
    source->in_part = false;
}
