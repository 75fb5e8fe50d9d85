#include "cli/automaton/shown.h"

#include "cli/automaton/parts.h"
#include "cli/automaton/writing.h"

#include <inttypes.h>

/* Controls, and what has no width, changes the direction of writing or is barred from XML. */
static bool is_invisible(uint32_t code)
{
    static const calce_range invisible[] = {
        {0x00, 0x1F},     {0x7F, 0xA0},     {0xAD, 0xAD},     {0x61C, 0x61C},
        {0x200B, 0x200F}, {0x2028, 0x202E}, {0x2060, 0x206F}, {0xD800, 0xDFFF},
        {0xFEFF, 0xFEFF}, {0xFFF9, 0xFFFB}, {0xFFFE, 0xFFFF}, {0xE0000, LAST_CODE_POINT},
    };
    for (size_t i = 0; i < sizeof invisible / sizeof invisible[0]; i++)
        if (invisible[i].first <= code && code <= invisible[i].last)
            return true;
    return false;
}

static shown_character show_code(uint32_t code, bool is_byte)
{
    shown_character shown = {.code = code,
                             .escaped = (is_byte && code > 0x7F) || is_invisible(code)};
    const size_t size = sizeof shown.form;
    if (code == '\t' || code == '\n' || code == '\r') {
        (void)snprintf(shown.form, size, "\\%c", code == '\t' ? 't' : code == '\n' ? 'n' : 'r');
    } else if (shown.escaped) {
        (void)snprintf(shown.form, size,
                       is_byte || code < 0x80 ? "\\x%02" PRIX32 : "\\x{%" PRIX32 "}",
                       code & 0x1FFFFF);
    } else {
        static const unsigned char leads[] = {0x00, 0xC0, 0xE0, 0xF0};
        const size_t tail = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
        for (size_t i = tail; i > 0; i--, code >>= 6)
            shown.form[i] = (char)(0x80 | (code & 0x3F));
        shown.form[0] = (char)(leads[tail] | code);
    }
    return shown;
}

shown_character show_character(slice text, bool bytes)
{
    const unsigned char *at = (const unsigned char *)text.start;
    const size_t length = bytes ? 1 : character_length(text);
    uint32_t code = length > 1 ? at[0] & (0x7FU >> length) : at[0];
    for (size_t i = 1; i < length; i++)
        code = code << 6 | (at[i] & 0x3FU);
    shown_character shown = show_code(code, length <= 1);
    shown.valid = length > 0;
    shown.length = shown.valid ? length : 1;
    return shown;
}

static void put_characters(FILE *out, slice text, bool bytes, const char *backslashed)
{
    while (text.start < text.end) {
        const shown_character shown = show_character(text, bytes);
        if (!shown.escaped && strchr(backslashed, *text.start))
            put_string(out, "\\");
        put_string(out, shown.form);
        text.start += shown.length;
    }
}

void put_shown(FILE *out, slice text)
{
    put_characters(out, text, false, "");
}

void put_word(FILE *out, calce_word word, bool bytes)
{
    put_string(out, "\"");
    put_characters(out, slice_at(word.text, word.length), bytes, "\"\\");
    put_string(out, "\"");
}

void put_alphabet(FILE *out, const calce_automaton *machine)
{
    enum { MOST_RANGES = 32, LONGEST_SPELLED_RANGE = 4 };
    const calce_automaton_shape *shape = calce_automaton_shape_of(machine);
    if (has_whole_alphabet(machine)) {
        put_string(out, shape->bytes ? "every byte" : "every character");
        return;
    }
    put_string(out, "{");
    for (size_t i = 0; i < shape->alphabet.count && i < MOST_RANGES; i++) {
        const calce_range range = shape->alphabet.ranges[i];
        print(out, "%s%s", i > 0 ? ", " : "", show_code(range.first, shape->bytes).form);
        if (range.last - range.first >= LONGEST_SPELLED_RANGE)
            print(out, ", …, %s", show_code(range.last, shape->bytes).form);
        else
            for (uint32_t code = range.first + 1; code <= range.last; code++)
                print(out, ", %s", show_code(code, shape->bytes).form);
    }
    if (shape->alphabet.count > MOST_RANGES)
        print(out, ", and %zu more ranges", shape->alphabet.count - MOST_RANGES);
    put_string(out, "}");
}

void put_positions(FILE *out, calce_positions positions)
{
    for (size_t i = 0; i < positions.count; i++)
        print(out, "%s%zu", i == 0 ? "{" : ",", positions.items[i]);
    put_string(out, positions.count > 0 ? "}" : "∅");
}

void put_subscript(FILE *out, size_t number)
{
    enum { SUBSCRIPT_ZERO = 0x2080 };
    if (number >= 10)
        put_subscript(out, number / 10);
    put_string(out, show_code(SUBSCRIPT_ZERO + (uint32_t)(number % 10), false).form);
}

static bool starts_character(char byte)
{
    return ((unsigned char)byte & 0xC0) != 0x80;
}

size_t width_of(const char *string)
{
    size_t width = 0;
    for (; *string; string++)
        width += starts_character(*string);
    return width;
}

slice clipped(const char *string, size_t width)
{
    const char *end = string;
    for (; *end && (width > 0 || !starts_character(*end)); end++)
        width -= starts_character(*end);
    return (slice){string, end};
}
