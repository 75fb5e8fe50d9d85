/* zlib's own gzread would pass in silence over a damaged member that follows a sound one. */
#include "cli/gzip.h"

#include "cli/message.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { BUFFER_SIZE = 64 << 10, GZIP_WRAPPER = 16 };

static const unsigned char magic[] = {0x1F, 0x8B};

static size_t read_fully(gzip_reader *source, void *data, size_t size)
{
    size_t filled = 0;
    while (filled < size && !source->drained) {
        const ssize_t count = read(source->descriptor, (char *)data + filled, size - filled);
        if (count > 0) {
            filled += (size_t)count;
        } else if (count == 0 || errno != EINTR) {
            source->drained = true;
            source->error = count < 0 ? strerror(errno) : NULL;
        }
    }
    return filled;
}

static bool has_input(gzip_reader *source)
{
    z_stream *stream = &source->stream;
    if (stream->avail_in == 0) {
        stream->next_in = source->buffer;
        stream->avail_in = (unsigned)read_fully(source, source->buffer, BUFFER_SIZE);
    }
    return stream->avail_in > 0;
}

void gzip_open(gzip_reader *source, int descriptor)
{
    *source = (gzip_reader){.descriptor = descriptor, .buffer = resize(NULL, BUFFER_SIZE, 1)};
    source->compressed = has_input(source) && source->stream.avail_in >= sizeof magic &&
                         memcmp(source->buffer, magic, sizeof magic) == 0;
    if (source->compressed && inflateInit2(&source->stream, GZIP_WRAPPER + MAX_WBITS) != Z_OK)
        require(CALCE_ERROR_MEMORY);
}

void gzip_close(gzip_reader *source)
{
    if (source->compressed)
        inflateEnd(&source->stream);
    free(source->buffer);
}

static size_t read_plain(gzip_reader *source, char *data, unsigned size)
{
    z_stream *stream = &source->stream;
    const unsigned buffered = stream->avail_in < size ? stream->avail_in : size;
    memcpy(data, stream->next_in, buffered);
    stream->next_in += buffered;
    stream->avail_in -= buffered;
    return buffered + read_fully(source, data + buffered, size - buffered);
}

/* Tapes and block devices pad a file with zeros. */
static bool find_member(gzip_reader *source)
{
    z_stream *stream = &source->stream;
    for (; has_input(source); stream->next_in++, stream->avail_in--)
        if (*stream->next_in != 0)
            return source->inside_member = inflateReset(stream) == Z_OK;
    return false;
}

static void inflate_some(gzip_reader *source)
{
    const bool starved = !has_input(source);
    if (source->error)
        return;
    const int status = inflate(&source->stream, Z_NO_FLUSH);
    if (status == Z_MEM_ERROR)
        require(CALCE_ERROR_MEMORY);
    if (status == Z_STREAM_END)
        source->inside_member = false;
    else if (status != Z_OK)
        source->error = starved ? "the gzip data is truncated" : "the gzip data is damaged";
}

size_t gzip_read(gzip_reader *source, char *data, unsigned size)
{
    if (!source->compressed)
        return read_plain(source, data, size);
    z_stream *stream = &source->stream;
    stream->next_out = (unsigned char *)data;
    stream->avail_out = size;
    while (stream->avail_out > 0 && !source->error &&
           (source->inside_member || find_member(source)))
        inflate_some(source);
    return size - stream->avail_out;
}
