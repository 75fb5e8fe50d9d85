#include "tests/search/oracle/subject.h"

#include <string.h>

enum { LAST_ASCII = 0x7F, EDGE = 2 * INVALID };

static bool within(character value, character low, character high)
{
    return low <= value && value <= high;
}

static size_t encode_utf8(character value, unsigned char bytes[4])
{
    const size_t length = value < 0x80 ? 1 : value < 0x800 ? 2 : value < 0x10000 ? 3 : 4;
    for (size_t i = length - 1; i > 0; i--, value >>= 6)
        bytes[i] = (unsigned char)(0x80 | (value & 0x3F));
    bytes[0] = (unsigned char)(length == 1 ? value : 0xFF00U >> length | value);
    return length;
}

void encode_character(string *target, character value, bool bytes)
{
    unsigned char encoded[4] = {(unsigned char)value};
    const size_t length = bytes || value >= INVALID ? 1 : encode_utf8(value, encoded);
    string_append(target, (const char *)encoded, length);
}

/* A sequence is well formed when it is the encoding of a scalar value. */
static character decode_utf8(const unsigned char *bytes, size_t available, size_t *length)
{
    const size_t claimed = bytes[0] >= 0xF0 ? 4 : bytes[0] >= 0xE0 ? 3 : 2;
    if (claimed > available)
        return INVALID + bytes[0];
    character value = bytes[0] & 0x7FU >> claimed;
    for (size_t i = 1; i < claimed; i++)
        value = value << 6 | (bytes[i] & 0x3FU);
    unsigned char encoded[4];
    if (value >= INVALID || within(value, 0xD800, 0xDFFF) ||
        encode_utf8(value, encoded) != claimed || memcmp(encoded, bytes, claimed) != 0)
        return INVALID + bytes[0];
    *length = claimed;
    return value;
}

subject decode_subject(const char *text, size_t start, size_t end, bool bytes)
{
    subject line = {POOL_ARRAY(character, end - start), POOL_ARRAY(size_t, end - start + 1), 0,
                    bytes};
    for (size_t at = start, length = 1; at < end; at += length) {
        const unsigned char *here = (const unsigned char *)text + at;
        length = 1;
        line.offsets[line.length] = at;
        line.characters[line.length++] =
            bytes || *here <= LAST_ASCII ? *here : decode_utf8(here, end - at, &length);
    }
    line.offsets[line.length] = end;
    return line;
}

bool is_word(character value, bool ascii)
{
    if (value <= LAST_ASCII || ascii)
        return within(value, 'a', 'z') || within(value, 'A', 'Z') || within(value, '0', '9') ||
               value == '_';
    return (within(value, U'À', U'ſ') && value != U'×' && value != U'÷') ||
           within(value, U'Ѐ', U'ѿ') || value == U'\u212A' || within(value, 0x4E00, 0x9FFF) ||
           within(value, U'𝛂', U'𝛚');
}

character fold_case(character value, bool ascii)
{
    if (value <= LAST_ASCII || ascii)
        return within(value, 'A', 'Z') ? value + ('a' - 'A') : value;
    if (within(value, U'А', U'Я') || value == U'É')
        return value + (U'а' - U'А');
    return value == U'\u212A' ? 'k' : value == U'ſ' ? 's' : value;
}

static bool is_invalid(character value)
{
    return value >= INVALID && value != EDGE;
}

bool holds(condition asked, const subject *line, size_t position)
{
    const character before = position > 0 ? line->characters[position - 1] : EDGE;
    const character after = position < line->length ? line->characters[position] : EDGE;
    const bool ascii = line->bytes || asked == AT_ASCII_BOUNDARY;
    const bool word_before = is_word(before, ascii), word_after = is_word(after, ascii);
    switch (asked) {
    case AT_TEXT_START:
        return before == EDGE;
    case AT_TEXT_END:
        return after == EDGE;
    case AT_LINE_START:
        return before == EDGE || before == '\n';
    case AT_LINE_END:
        return after == EDGE || after == '\n';
    case AT_CRLF_LINE_START:
        return before == EDGE || before == '\n' || (before == '\r' && after != '\n');
    case AT_CRLF_LINE_END:
        return after == EDGE || after == '\r' || (after == '\n' && before != '\r');
    case AT_BOUNDARY:
    case AT_ASCII_BOUNDARY:
        return word_before != word_after;
    case AT_NO_BOUNDARY:
        return word_before == word_after && !is_invalid(before) && !is_invalid(after);
    case AT_WORD_START:
        return !word_before && word_after;
    case AT_WORD_END:
        return word_before && !word_after;
    case AT_NO_WORD_BEFORE:
        return !word_before;
    case AT_NO_WORD_AFTER:
        return !word_after;
    case CONDITION_COUNT:
        break;
    }
    return false;
}
