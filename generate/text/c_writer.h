/* Writing C source into memory. Whatever comes from a pattern or a file name goes through
 * `c_comment_text` or `c_string`, whose output is printable ASCII that cannot end the comment or
 * the string, continue a line, or make a trigraph. */
#ifndef CALCE_GENERATE_TEXT_C_WRITER_H
#define CALCE_GENERATE_TEXT_C_WRITER_H

#include "support/arena.h"

#include <stdint.h>

/* Zero but for `memory` is empty. */
typedef struct c_writer {
    arena *memory;
    LIST(char) text;
    size_t line_count; /* of the lines that have been ended */
    size_t column;
    unsigned depth; /* of indentation */
} c_writer;

/* Bytes as they are. */
void c_verbatim(c_writer *out, const char *bytes, size_t length);

/* Code. Each line that it starts is indented, unless it is empty or a directive. */
void c_put(c_writer *out, const char *code);
void c_print(c_writer *out, const char *format, ...) PRINTF_LIKE(2, 3);

/* `c_print` and the end of the line; `c_open` indents what follows, up to the "}" of `c_close`. */
void c_line(c_writer *out, const char *format, ...) PRINTF_LIKE(2, 3);
void c_open(c_writer *out, const char *format, ...) PRINTF_LIKE(2, 3);
void c_close(c_writer *out);

/* A line with a label or a case, one level further out. */
void c_label(c_writer *out, const char *format, ...) PRINTF_LIKE(2, 3);

/* Any bytes, for a comment that the caller opens and closes with a space between. What is not plain
 * is written as in a pattern, \xHH or \x{HHHH}. Past `most` columns the rest is left out. */
void c_comment_text(c_writer *out, const char *bytes, size_t length, size_t most);

/* Any bytes as a string literal, with its quotes. */
void c_string(c_writer *out, const char *bytes, size_t length);

/* 'a', '\n' or 0x80. The text lives in the writer's memory. */
const char *c_byte(const c_writer *out, uint8_t byte);

/* A terminated string in the arena. */
const char *c_format(arena *memory, const char *format, ...) PRINTF_LIKE(2, 3);

bool is_c_identifier(const char *name);

/* The narrowest of uint8_t, uint16_t and uint32_t that holds the value. */
const char *c_type_for(uint32_t largest);

/* Adds the next item of an initializer and a comma, on a new line if this one is full. */
void c_item(c_writer *out, const char *format, ...) PRINTF_LIKE(2, 3);

/* Ends the last line of items, and the braces that `c_open` began. */
void c_close_items(c_writer *out);

/* Defines a static array of the narrowest type. An empty one gets a zero, as C asks. */
void c_table(c_writer *out, const char *name, const uint32_t *values, size_t count);

#endif
