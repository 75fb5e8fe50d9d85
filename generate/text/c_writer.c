#include "generate/text/c_writer.h"

#include "support/utf8.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum { INDENT = 4, LINE_WIDTH = 100, SHORT_TEXT = 256 };

/* Declares `text`, made of the function's format and arguments. */
#define FORMATTED(text, memory, format)                                                            \
    char text##_room[SHORT_TEXT];                                                                  \
    va_list arguments;                                                                             \
    va_start(arguments, format);                                                                   \
    const char *const text = format_in(text##_room, memory, format, arguments);                    \
    va_end(arguments)

PRINTF_LIKE(3, 0)
static const char *format_in(char room[SHORT_TEXT], arena *memory, const char *format,
                             va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    const size_t length = (size_t)vsnprintf(room, SHORT_TEXT, format, again);
    va_end(again);
    if (length < SHORT_TEXT)
        return room;
    char *text = ARENA_RESERVE(memory, char, length + 1);
    (void)vsnprintf(text, length + 1, format, arguments);
    return text;
}

const char *c_format(arena *memory, const char *format, ...)
{
    FORMATTED(text, memory, format);
    return arena_copy(memory, text, strlen(text) + 1, 1);
}

void c_verbatim(c_writer *out, const char *bytes, size_t length)
{
    LIST_ENSURE(out->memory, out->text, out->text.count + length);
    for (size_t i = 0; i < length; i++) {
        out->text.items[out->text.count++] = bytes[i];
        out->line_count += bytes[i] == '\n';
        out->column = bytes[i] == '\n' ? 0 : out->column + 1;
    }
}

void c_put(c_writer *out, const char *code)
{
    for (; *code; code++) {
        if (out->column == 0 && *code != '\n' && *code != '#')
            for (unsigned i = 0; i < out->depth; i++)
                c_verbatim(out, "    ", INDENT);
        c_verbatim(out, code, 1);
    }
}

void c_print(c_writer *out, const char *format, ...)
{
    FORMATTED(code, out->memory, format);
    c_put(out, code);
}

void c_line(c_writer *out, const char *format, ...)
{
    FORMATTED(code, out->memory, format);
    c_put(out, code);
    c_put(out, "\n");
}

void c_open(c_writer *out, const char *format, ...)
{
    FORMATTED(code, out->memory, format);
    c_line(out, "%s", code);
    out->depth++;
}

void c_close(c_writer *out)
{
    out->depth--;
    c_put(out, "}\n");
}

void c_label(c_writer *out, const char *format, ...)
{
    FORMATTED(code, out->memory, format);
    out->depth--;
    c_line(out, "%s", code);
    out->depth++;
}

static bool is_printable(uint32_t character)
{
    return character >= ' ' && character <= '~';
}

/* Whether the two would open or close a comment, or begin a trigraph. */
static bool make_a_token(uint32_t first, uint32_t second)
{
    return (first == '/' && second == '*') || (first == '*' && second == '/') ||
           (first == '?' && second == '?');
}

void c_comment_text(c_writer *out, const char *bytes, size_t length, size_t most)
{
    const size_t limit = out->text.count + min_size(most, SIZE_MAX - out->text.count);
    uint32_t previous = 0;
    for (size_t at = 0; at < length;) {
        if (out->text.count >= limit) {
            c_put(out, "...");
            return;
        }
        const utf8_character next = utf8_decode((const uint8_t *)bytes + at, length - at);
        /* A backslash with only spaces after it might be the last thing on its line. */
        const bool ends_text = at + 1 == length && (bytes[at] == '\\' || bytes[at] == ' ');
        if (next.length > 1)
            c_print(out, "\\x{%X}", next.code_point);
        else if (!is_printable(next.code_point) || make_a_token(previous, next.code_point) ||
                 ends_text)
            c_print(out, "\\x%02X", (uint8_t)bytes[at]);
        else
            c_print(out, "%c", bytes[at]);
        previous = (uint8_t)out->text.items[out->text.count - 1];
        at += next.length;
    }
}

/* The letter that follows a backslash for this byte in both kinds of literal, or 0. */
static char escape_letter(uint8_t byte)
{
    switch (byte) {
    case '\t':
        return 't';
    case '\n':
        return 'n';
    case '\r':
        return 'r';
    default:
        return byte == '\\' ? '\\' : '\0';
    }
}

void c_string(c_writer *out, const char *bytes, size_t length)
{
    c_put(out, "\"");
    for (size_t i = 0; i < length; i++) {
        const uint8_t byte = (uint8_t)bytes[i];
        if (escape_letter(byte))
            c_print(out, "\\%c", escape_letter(byte));
        else if (byte == '"' || (byte == '?' && i > 0 && bytes[i - 1] == '?'))
            c_print(out, "\\%c", byte);
        else if (is_printable(byte))
            c_print(out, "%c", byte);
        else
            c_print(out, "\\%03o", byte); /* unlike a hexadecimal escape, it ends by itself */
    }
    c_put(out, "\"");
}

const char *c_byte(const c_writer *out, uint8_t byte)
{
    if (escape_letter(byte) || byte == '\'')
        return c_format(out->memory, "'\\%c'", byte == '\'' ? '\'' : escape_letter(byte));
    return is_printable(byte) ? c_format(out->memory, "'%c'", byte)
                              : c_format(out->memory, "0x%02X", byte);
}

bool is_c_identifier(const char *name)
{
    static const char allowed[] = "_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
    return *name && !(*name >= '0' && *name <= '9') && !name[strspn(name, allowed)];
}

const char *c_type_for(uint32_t largest)
{
    return largest <= UINT8_MAX ? "uint8_t" : largest <= UINT16_MAX ? "uint16_t" : "uint32_t";
}

void c_item(c_writer *out, const char *format, ...)
{
    FORMATTED(item, out->memory, format);
    if (out->column > 0)
        c_put(out, out->column + strlen(item) + 2 > LINE_WIDTH ? "\n" : " ");
    c_put(out, item);
    c_put(out, ",");
}

void c_close_items(c_writer *out)
{
    out->depth--;
    c_put(out, out->column > 0 ? "\n};\n" : "};\n");
}

void c_table(c_writer *out, const char *name, const uint32_t *values, size_t count)
{
    uint32_t largest = 0;
    for (size_t i = 0; i < count; i++)
        largest = values[i] > largest ? values[i] : largest;
    c_open(out, "static const %s %s[%zu] = {", c_type_for(largest), name, max_size(count, 1));
    for (size_t i = 0; i < max_size(count, 1); i++)
        c_item(out, "%u", i < count ? values[i] : 0);
    c_close_items(out);
}
