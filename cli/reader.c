#include "cli/reader.h"

#include "cli/message.h"
#include "cli/output.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

enum {
    /* As much as GNU grep looks at before it prints from a file that may turn out to be binary. */
    FIRST_READ_SIZE = 96 << 10,
    /* A block is still in the second-level cache when it is searched. */
    READ_SIZE = 256 << 10,
    /* Room for the unfinished line that is carried from one block to the next. */
    LEAST_SLACK = 16 << 10,
    /* Doubling without end would take twice the memory of the longest line. */
    MOST_SLACK = 16 << 20,
    HUGE_PAGE = 2 << 20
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

void reader_start(reader *source, const input *file)
{
    source->file = file;
    source->offset = source->length = source->delivered = 0;
    source->binary = source->at_end = false;
    source->error = 0;
}

void reader_release(reader *source)
{
    free(source->data);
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
    memmove(source->data, kept, source->length);
}

static bool grow(reader *source, uint64_t capacity)
{
    char *data = capacity <= PTRDIFF_MAX ? realloc(source->data, (size_t)capacity) : NULL;
    if (!data)
        return false;
    source->data = data;
    source->capacity = (size_t)capacity;
    return true;
}

/* The slack grows with what is kept, so that a long context is not moved for every read. */
static bool make_room(reader *source)
{
    if (source->capacity - source->length >= READ_SIZE)
        return true;
    drop_old_lines(source);
    const size_t slack = source->length < MOST_SLACK ? source->length : MOST_SLACK;
    if (source->capacity - source->length >= READ_SIZE + slack)
        return true;
    return grow(source, source->length + READ_SIZE + slack + LEAST_SLACK);
}

/* Appends what one read gives, and returns its length: 0 at the end or on an error. */
static size_t read_more(reader *source)
{
    if (!make_room(source)) {
        source->error = ENOMEM;
        return 0;
    }
    /* Results do not wait for a slow writer. */
    if (!S_ISREG(source->file->status.st_mode))
        output_flush();
    const size_t size = source->offset + source->length == 0 ? FIRST_READ_SIZE : READ_SIZE;
    ssize_t count = 0;
    do
        count = read(source->file->descriptor, source->data + source->length, size);
    while (count < 0 && errno == EINTR);
    if (count < 0) {
        source->error = errno;
        return 0;
    }
    source->at_end = count == 0;
    source->length += (size_t)count;
    return (size_t)count;
}

/* Binary data may have no newline for gigabytes, so its zero bytes end lines, as in grep. */
static void end_lines_at_zeros(reader *source, char *bytes, size_t count)
{
    if (!memchr(bytes, '\0', count))
        return;
    source->binary = true;
    const char terminator = source->terminator;
    for (size_t i = 0; i < count; i++)
        if (bytes[i] == '\0')
            bytes[i] = terminator;
}

/* Hands out the data up to `end`. A byte-order mark is looked for only now, when it cannot have
 * arrived in part. */
static slice deliver(reader *source, size_t end)
{
    static const char mark[] = {'\xEF', '\xBB', '\xBF'};
    const size_t start = source->delivered;
    if (source->offset + start == 0 && end >= sizeof mark &&
        memcmp(source->data, mark, sizeof mark) == 0) {
        end -= sizeof mark;
        source->length -= sizeof mark;
        memmove(source->data, source->data + sizeof mark, source->length);
    }
    source->delivered = end;
    return (slice){source->data + start, source->data + end};
}

bool read_lines(reader *source, slice *block)
{
    if (source->at_end)
        return false;
    for (size_t count; (count = read_more(source)) > 0;) {
        char *fresh = source->data + source->length - count;
        if (source->detects_binary)
            end_lines_at_zeros(source, fresh, count);
        const char *end = after_last_byte(slice_at(fresh, count), source->terminator);
        if (end > fresh) {
            *block = deliver(source, (size_t)(end - source->data));
            return true;
        }
    }
    if (source->error)
        return false;
    *block = deliver(source, source->length);
    return block->start < block->end;
}

/* Faulting in small pages takes several times as long as reading into them. The size is only a
 * hint, since the file may change. */
static void reserve_for_file(reader *source)
{
    const struct stat *status = &source->file->status;
    const uint64_t capacity = (uint64_t)status->st_size + READ_SIZE;
    if (!S_ISREG(status->st_mode) || capacity < 2 * HUGE_PAGE || capacity <= source->capacity ||
        !grow(source, capacity))
        return;
#ifdef MADV_HUGEPAGE
    const size_t lead = -(uintptr_t)source->data % HUGE_PAGE;
    (void)madvise(source->data + lead, (source->capacity - lead) / HUGE_PAGE * HUGE_PAGE,
                  MADV_HUGEPAGE);
#endif
}

bool read_whole(reader *source, slice *text)
{
    reserve_for_file(source);
    while (read_more(source) > 0)
        continue;
    if (source->error)
        return false;
    *text = deliver(source, source->length);
    return true;
}

char *read_file(const char *operand, slice *text)
{
    input file;
    reader source = {0};
    if (!open_input(&file, operand))
        die("%s: %s", file.name, strerror(errno));
    reader_start(&source, &file);
    if (!read_whole(&source, text))
        die("%s: %s", file.name, strerror(source.error));
    close_input(&file);
    /* The read that found the end had room for more. */
    source.data[source.length] = '\0';
    return source.data;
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
