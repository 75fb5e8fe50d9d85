/* Inputs that can be read only once, kept for a command that passes over its operands again. */
#ifndef CALCE_CLI_SPOOL_H
#define CALCE_CLI_SPOOL_H

#include "cli/reader.h"

typedef struct held_input {
    size_t operand;
    input file;
    off_t start;
} held_input;

/* Starts as zeros. */
typedef struct spool {
    held_input *inputs;
    size_t count;
} spool;

/* Whether opening it again would not give the same bytes. */
bool is_read_once(const input *file);

/* Takes over such an input, and returns it ready to be read. Unless it is a regular file, it is
 * copied to a temporary file that has no name. Dies on failure. */
const input *spool_hold(spool *held, size_t operand, const input *file);

/* The input that is held for the operand with this index, ready to be read again; or NULL. */
const input *spool_rewind(const spool *held, size_t operand);

void spool_release(spool *held);

/* A file without a name, in TMPDIR. Returns -1 with errno set. */
int open_temporary(void);

/* Prints bytes of a regular file again, or dies. */
void print_range(int descriptor, const char *name, uint64_t start, uint64_t end);

#endif
