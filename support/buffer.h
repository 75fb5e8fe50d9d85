/* Bytes whose number follows the text, not the pattern. Unlike a list, a buffer gives back the
 * memory that it has outgrown. */
#ifndef CALCE_SUPPORT_BUFFER_H
#define CALCE_SUPPORT_BUFFER_H

#include "support/arena.h"

#include <stdint.h>

/* Zero but for `memory.on_failure` is an empty one. */
typedef struct byte_buffer {
    arena memory;
    uint8_t *bytes;
    size_t capacity;
} byte_buffer;

/* Makes room for `capacity` bytes, of which the first are a copy of `kept`. That may lie in the
 * buffer itself. */
void buffer_restart(byte_buffer *buffer, size_t capacity, const void *kept, size_t kept_length);

/* Gives the memory back, if there is much of it. */
void buffer_trim(byte_buffer *buffer);

#endif
