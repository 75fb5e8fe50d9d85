#include "support/buffer.h"

#include <string.h>

enum { USUAL_CAPACITY = 8 << 10, MUCH_MEMORY = 64 << 10 };

void buffer_restart(byte_buffer *buffer, size_t capacity, const void *kept, size_t kept_length)
{
    if (capacity <= buffer->capacity) {
        memmove(buffer->bytes, kept, kept_length);
        return;
    }
    byte_buffer larger = {.memory = {.on_failure = buffer->memory.on_failure},
                          .capacity = max_size(capacity, USUAL_CAPACITY)};
    larger.bytes = memcpy(arena_reserve(&larger.memory, larger.capacity, 1), kept, kept_length);
    arena_return(&buffer->memory);
    *buffer = larger;
}

void buffer_trim(byte_buffer *buffer)
{
    if (buffer->capacity < MUCH_MEMORY)
        return;
    arena_return(&buffer->memory);
    *buffer = (byte_buffer){.memory = buffer->memory};
}
