/* Standard output, behind a buffer that costs less for each call than stdio's. A failed write ends
 * the command with a message, so callers check nothing. */
#ifndef CALCE_CLI_OUTPUT_H
#define CALCE_CLI_OUTPUT_H

#include "cli/text.h"

#include <stdbool.h>
#include <sys/stat.h>

struct buffer;

void output_open(void);
void output_close(void);
void output_flush(void);

/* From now on the output is added to `held`; or written again, if that is NULL. */
void output_divert(struct buffer *held);

bool output_is_terminal(void);

/* Whether the output goes to this regular file. */
bool output_goes_to(const struct stat *file);

void output_text(slice text);
void output_string(const char *string);
void output_byte(char byte);
void output_number(uint64_t number);

/* Ends a line, which a terminal then shows at once. */
void output_line_end(char terminator);

/* A line of a list in two columns. */
void output_definition(size_t indent, const char *term, const char *meaning);

/* For any other file. Returns false with errno set. */
bool write_fully(int descriptor, slice text);

#endif
