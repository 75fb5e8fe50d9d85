#include "cli/buffer.h"

#include "cli/message.h"
#include "cli/pages.h"

/* Doubling without end would reserve twice the memory of the longest record. */
enum { MOST_SLACK = 16 << 20 };

void buffer_grow(buffer *bytes, size_t room)
{
    const size_t needed = bytes->length + room + 1;
    bytes->capacity = needed + (needed < MOST_SLACK ? needed : MOST_SLACK);
    char *moved = reallocate_bytes(bytes->data, &bytes->capacity);
    require(moved ? CALCE_OK : CALCE_ERROR_MEMORY);
    bytes->data = moved;
}
