/* Bytes that grow at their end. */
#ifndef CALCE_CLI_BUFFER_H
#define CALCE_CLI_BUFFER_H

#include "cli/text.h"

/* Zero it at first, and free its data at last. */
typedef struct buffer {
    char *data;
    size_t length;
    size_t capacity;
} buffer;

/* For a buffer that holds an array. */
#define BUFFER_ITEMS(bytes, type) ((type *)(void *)(bytes)->data)
#define BUFFER_COUNT(bytes, type) ((bytes)->length / sizeof(type))
#define BUFFER_ADD(bytes, item) buffer_add(bytes, slice_at((const char *)&(item), sizeof(item)))

static inline slice buffer_text(const buffer *bytes)
{
    return slice_at(bytes->data, bytes->length);
}

void buffer_grow(buffer *bytes, size_t room);

/* The end of the bytes, with so much room after it. */
static inline char *buffer_room(buffer *bytes, size_t room)
{
    if (bytes->capacity - bytes->length <= room)
        buffer_grow(bytes, room);
    return bytes->data + bytes->length;
}

static inline void buffer_add(buffer *bytes, slice text)
{
    memcpy(buffer_room(bytes, length_of(text)), text.start, length_of(text));
    bytes->length += length_of(text);
}

static inline void buffer_add_byte(buffer *bytes, char byte)
{
    *buffer_room(bytes, 1) = byte;
    bytes->length++;
}

#endif
