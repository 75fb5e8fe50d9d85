#include "cli/output.h"

#include "cli/buffer.h"
#include "cli/message.h"

#include <errno.h>
#include <unistd.h>

enum { BUFFER_SIZE = 64 << 10, TERM_WIDTH = 14 };

static struct {
    bool terminal;
    struct stat status;
    buffer *held;
    size_t used;
    char buffer[BUFFER_SIZE];
} output;

static _Noreturn void fail_to_write(void)
{
    die("write error: %s", strerror(errno));
}

bool write_fully(int descriptor, slice text)
{
    while (text.start < text.end) {
        const ssize_t written = write(descriptor, text.start, length_of(text));
        if (written >= 0)
            text.start += written;
        else if (errno != EINTR)
            return false;
    }
    return true;
}

static void write_all(slice text)
{
    if (output.held)
        buffer_add(output.held, text);
    else if (!write_fully(STDOUT_FILENO, text))
        fail_to_write();
}

void output_open(void)
{
    if (fstat(STDOUT_FILENO, &output.status) == 0)
        output.terminal = S_ISCHR(output.status.st_mode) && isatty(STDOUT_FILENO);
}

void output_close(void)
{
    output_flush();
    /* Network file systems report a full disk only now. */
    if (close(STDOUT_FILENO) != 0 && errno != EBADF)
        fail_to_write();
}

void output_flush(void)
{
    /* Emptied first, since the message about a failed write flushes too. */
    const slice waiting = slice_at(output.buffer, output.used);
    output.used = 0;
    write_all(waiting);
}

void output_divert(buffer *held)
{
    output_flush();
    output.held = held;
}

bool output_is_terminal(void)
{
    return output.terminal;
}

bool output_goes_to(const struct stat *file)
{
    return S_ISREG(output.status.st_mode) && file->st_dev == output.status.st_dev &&
           file->st_ino == output.status.st_ino;
}

void output_text(slice text)
{
    const size_t length = length_of(text);
    if (length > BUFFER_SIZE - output.used)
        output_flush();
    if (length > BUFFER_SIZE) {
        write_all(text);
        return;
    }
    char *room = output.buffer + output.used;
    output.used += length;
    memcpy(room, text.start, length);
}

void output_string(const char *string)
{
    output_text(slice_of(string));
}

void output_byte(char byte)
{
    if (output.used == BUFFER_SIZE)
        output_flush();
    output.buffer[output.used++] = byte;
}

void output_number(uint64_t number)
{
    char digits[sizeof "18446744073709551615"];
    char *const end = digits + sizeof digits;
    char *first = end;
    do {
        *--first = (char)('0' + number % 10);
        number /= 10;
    } while (number > 0);
    output_text((slice){first, end});
}

void output_line_end(char terminator)
{
    output_byte(terminator);
    if (output.terminal)
        output_flush();
}

void output_definition(size_t indent, const char *term, const char *meaning)
{
    for (size_t i = 0; i < indent; i++)
        output_byte(' ');
    output_string(term);
    for (size_t column = strlen(term); column < TERM_WIDTH; column++)
        output_byte(' ');
    output_byte(' ');
    output_string(meaning);
    output_line_end('\n');
}
