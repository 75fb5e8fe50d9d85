/* Strict UTF-8. A byte that is not part of a well-formed sequence is one character of its own,
 * so a text splits into the same characters whether it is read forwards or backwards. */
#ifndef CALCE_SUPPORT_UTF8_H
#define CALCE_SUPPORT_UTF8_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    LAST_ASCII = 0x7F,
    LAST_BYTE = 0xFF,
    FIRST_SURROGATE = 0xD800,
    LAST_SURROGATE = 0xDFFF,
    LAST_CODE_POINT = 0x10FFFF,
    INVALID_CODE_POINT = 0x110000, /* stands for every invalid byte */
    UTF8_MAX_LENGTH = 4
};

typedef struct utf8_character {
    uint32_t code_point;
    uint32_t length;
} utf8_character;

static inline bool utf8_is_continuation(uint8_t byte)
{
    return (byte & 0xC0) == 0x80;
}

static inline uint32_t utf8_length(uint32_t code_point)
{
    return code_point < 0x80 ? 1 : code_point < 0x800 ? 2 : code_point < 0x10000 ? 3 : 4;
}

/* The character that starts at `bytes`, of which at least one is available. */
static inline utf8_character utf8_decode(const uint8_t *bytes, size_t available)
{
    const uint32_t lead = bytes[0];
    if (lead < 0x80)
        return (utf8_character){lead, 1};
    const utf8_character invalid = {INVALID_CODE_POINT, 1};
    if (lead < 0xC2 || available < 2 || !utf8_is_continuation(bytes[1]))
        return invalid;
    uint32_t value = (lead & 0x1FU) << 6 | (bytes[1] & 0x3FU);
    if (lead < 0xE0)
        return (utf8_character){value, 2};
    if (available < 3 || !utf8_is_continuation(bytes[2]))
        return invalid;
    value = value << 6 | (bytes[2] & 0x3FU);
    if (lead < 0xF0) {
        const bool surrogate = value >= FIRST_SURROGATE && value <= LAST_SURROGATE;
        return value < 0x800 || surrogate ? invalid : (utf8_character){value, 3};
    }
    if (available < 4 || !utf8_is_continuation(bytes[3]))
        return invalid;
    value = (value & 0xFFFFU) << 6 | (bytes[3] & 0x3FU);
    return value < 0x10000 || value > LAST_CODE_POINT ? invalid : (utf8_character){value, 4};
}

/* The offset at which the character that covers `text[at]` starts. */
static inline size_t utf8_start(const uint8_t *text, size_t length, size_t at)
{
    size_t lead = at;
    while (lead > 0 && at - lead < UTF8_MAX_LENGTH - 1 && utf8_is_continuation(text[lead]))
        lead--;
    return lead < at && lead + utf8_decode(text + lead, length - lead).length > at ? lead : at;
}

/* How many bytes at the end of the text are a lead byte and too few continuations for it. */
static inline size_t utf8_unfinished(const uint8_t *text, size_t length)
{
    for (size_t count = 1; count < UTF8_MAX_LENGTH && count <= length; count++) {
        const uint8_t byte = text[length - count];
        if (!utf8_is_continuation(byte))
            return count < (byte >= 0xF0   ? 4U
                            : byte >= 0xE0 ? 3
                            : byte >= 0xC0 ? 2
                                           : 1)
                       ? count
                       : 0;
    }
    return 0;
}

static inline uint32_t utf8_encode(uint32_t code_point, uint8_t bytes[UTF8_MAX_LENGTH])
{
    static const uint8_t lead_bits[] = {0, 0x00, 0xC0, 0xE0, 0xF0};
    const uint32_t length = utf8_length(code_point);
    for (uint32_t i = length - 1; i > 0; i--, code_point >>= 6)
        bytes[i] = (uint8_t)(0x80 | (code_point & 0x3F));
    bytes[0] = (uint8_t)(lead_bits[length] | code_point);
    return length;
}

#endif
