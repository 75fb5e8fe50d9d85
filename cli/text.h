/* Runs of bytes, and the lines and characters in them. */
#ifndef CALCE_CLI_TEXT_H
#define CALCE_CLI_TEXT_H

#include <stddef.h>
#include <stdint.h>
#include <string.h>

#define REPLACEMENT_CHARACTER "\xEF\xBF\xBD"

typedef struct slice {
    const char *start;
    const char *end;
} slice;

static inline slice slice_at(const char *start, size_t length)
{
    return (slice){start, start + length};
}

static inline slice slice_of(const char *string)
{
    return slice_at(string, strlen(string));
}

static inline size_t length_of(slice text)
{
    return (size_t)(text.end - text.start);
}

/* The first `byte` of the text, or else its end. */
static inline const char *find_byte(slice text, char byte)
{
    const char *found = memchr(text.start, byte, length_of(text));
    return found ? found : text.end;
}

/* Just after the last `byte` of the text, or else its start. */
const char *after_last_byte(slice text, char byte);

size_t count_byte(slice text, char byte);

typedef struct text_line {
    const char *start;
    const char *stop; /* the terminating byte, or the end of a text that lacks it */
    const char *next; /* after that byte */
} text_line;

/* The line from `start` to `stop` in a text that ends at `end`. */
static inline text_line line_between(const char *start, const char *stop, const char *end)
{
    return (text_line){start, stop, stop < end ? stop + 1 : end};
}

static inline text_line first_line(slice text, char terminator)
{
    return line_between(text.start, find_byte(text, terminator), text.end);
}

/* The line without the carriage return at its end, if it has one. */
static inline slice without_line_end(text_line line)
{
    return (slice){line.start, line.stop - (line.stop > line.start && line.stop[-1] == '\r')};
}

/* Where the last `count` lines of a text of whole lines start. */
const char *last_lines(slice text, char terminator, uint64_t count);

/* The bytes in the first character of a text that is not empty; 0 if they are not valid UTF-8. */
size_t character_length(slice text);

/* An invalid byte is a character of its own. */
slice first_character(slice text);
size_t count_characters(slice text);

/* The number of a valid character. */
uint32_t code_point(slice character);

#endif
