#include "tests/common/pool.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct block {
    struct block *older;
    void *memory;
} block;

static block *newest;
static size_t block_count;

void *pool_allocate(size_t size)
{
    block *fresh = malloc(sizeof *fresh);
    void *memory = calloc(max_size(size, 1), 1);
    if (!fresh || !memory)
        abort();
    *fresh = (block){newest, memory};
    newest = fresh;
    block_count++;
    return memory;
}

void *pool_copy(const void *source, size_t size)
{
    void *copy = pool_allocate(size);
    return source ? memcpy(copy, source, size) : copy;
}

void *pool_grow(void *items, size_t count, size_t item_size)
{
    /* The capacity is the next power of two. */
    if (count & (count - 1))
        return items;
    void *larger = pool_allocate(max_size(2 * count, 1) * item_size);
    return items ? memcpy(larger, items, count * item_size) : larger;
}

size_t pool_mark(void)
{
    return block_count;
}

void pool_release(size_t mark)
{
    for (; block_count > mark; block_count--) {
        block *released = newest;
        newest = released->older;
        free(released->memory);
        free(released);
    }
}

void string_append(string *target, const char *bytes, size_t length)
{
    for (size_t i = 0; i < length; i++)
        APPEND(target, bytes[i]);
}

void string_print(string *target, const char *format, ...)
{
    char piece[256];
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(piece, sizeof piece, format, arguments);
    va_end(arguments);
    if (length < 0 || (size_t)length >= sizeof piece)
        abort();
    string_append(target, piece, (size_t)length);
}
