#include "automata/spelling/text.h"

#include "support/utf8.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static void put_bytes(text_buffer *out, const void *bytes, size_t count)
{
    if (count == 0)
        return;
    spend(out->shop, divide_up(count, sizeof(uint32_t)));
    LIST_ENSURE(out->shop->memory, out->bytes, out->bytes.count + count);
    memcpy(out->bytes.items + out->bytes.count, bytes, count);
    out->bytes.count += count;
}

void text_add(text_buffer *out, const char *string)
{
    put_bytes(out, string, strlen(string));
}

void text_format(text_buffer *out, const char *format, ...)
{
    char piece[48];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(piece, sizeof piece, format, arguments);
    va_end(arguments);
    text_add(out, piece);
}

void text_add_character(text_buffer *out, uint32_t character)
{
    uint8_t bytes[UTF8_MAX_LENGTH] = {(uint8_t)character};
    put_bytes(out, bytes, out->shop->bytes ? 1 : utf8_encode(character, bytes));
}

const char *text_in(arena *memory, const text_buffer *finished)
{
    char *copy = ARENA_NEW(memory, char, finished->bytes.count + 1);
    return finished->bytes.count > 0 ? memcpy(copy, finished->bytes.items, finished->bytes.count)
                                     : copy;
}
