#include "cli/text.h"

#include <stdbool.h>
#ifdef __x86_64__
#include <immintrin.h>
#endif

const char *after_last_byte(slice text, char byte)
{
#ifdef HAVE_MEMRCHR
    const char *found = memrchr(text.start, byte, length_of(text));
    return found ? found + 1 : text.start;
#else
    while (text.end > text.start && text.end[-1] != byte)
        text.end--;
    return text.end;
#endif
}

/* Every 64-bit processor has vectors of this width. */
typedef unsigned char lanes __attribute__((vector_size(16)));

enum { LANES = sizeof(lanes), STRIDE = 4 * LANES, MOST_BYTES_FOR_A_TALLY = 63 * STRIDE };

/* Minus one in the lanes that hold the byte. */
static inline lanes compare(const char *bytes, char byte)
{
    lanes loaded;
    memcpy(&loaded, bytes, sizeof loaded);
    return (lanes)(loaded == (unsigned char)byte);
}

static size_t sum_of_lanes(lanes tally)
{
    const uint64_t low_bytes = 0x00FF00FF00FF00FF;
    uint64_t halves[2];
    memcpy(halves, &tally, sizeof halves);
    const uint64_t sums = (halves[0] & low_bytes) + (halves[0] >> 8 & low_bytes) +
                          (halves[1] & low_bytes) + (halves[1] >> 8 & low_bytes);
    return (size_t)(sums * 0x0001000100010001 >> 48);
}

static size_t count_in_lanes(slice text, char byte)
{
    size_t count = 0;
    const char *at = text.start;
    while (text.end - at >= LANES) {
        const char *end =
            text.end - at > MOST_BYTES_FOR_A_TALLY ? at + MOST_BYTES_FOR_A_TALLY : text.end;
        lanes tally = {0};
        for (; end - at >= STRIDE; at += STRIDE)
            tally -= compare(at, byte) + compare(at + LANES, byte) + compare(at + 2 * LANES, byte) +
                     compare(at + 3 * LANES, byte);
        for (; end - at >= LANES; at += LANES)
            tally -= compare(at, byte);
        count += sum_of_lanes(tally);
    }
    for (; at < text.end; at++)
        count += *at == byte;
    return count;
}

#ifdef __x86_64__
/* Line numbers take a count of the whole input, which must be cheap beside a fast search. */
__attribute__((target("avx512bw,popcnt"))) static size_t count_with_avx512(slice text, char byte)
{
    const char *at = text.start + -(uintptr_t)text.start % STRIDE;
    size_t count = count_in_lanes((slice){text.start, at}, byte);
    const __m512i wanted = _mm512_set1_epi8(byte);
    for (; text.end - at >= STRIDE; at += STRIDE)
        count += (size_t)_mm_popcnt_u64(_mm512_cmpeq_epi8_mask(_mm512_load_si512(at), wanted));
    return count + count_in_lanes((slice){at, text.end}, byte);
}
#endif

/* The processors before VBMI2 slow down for AVX-512. */
size_t count_byte(slice text, char byte)
{
#ifdef __x86_64__
    if (length_of(text) >= 16 * STRIDE && __builtin_cpu_supports("avx512vbmi2"))
        return count_with_avx512(text, byte);
#endif
    return count_in_lanes(text, byte);
}

const char *last_lines(slice text, char terminator, uint64_t count)
{
    for (; count > 0 && text.end > text.start; count--)
        text.end = after_last_byte((slice){text.start, text.end - 1}, terminator);
    return text.end;
}

/* Table 3-7 of the Unicode Standard. */
size_t character_length(slice text)
{
    const unsigned char *bytes = (const unsigned char *)text.start;
    const unsigned lead = bytes[0];
    if (lead < 0x80)
        return 1;
    const size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if (lead < 0xC2 || lead > 0xF4 || length > length_of(text))
        return 0;
    const unsigned lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    const unsigned highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    bool valid = bytes[1] >= lowest && bytes[1] <= highest;
    for (size_t i = 2; i < length; i++)
        valid = valid && (bytes[i] & 0xC0) == 0x80;
    return valid ? length : 0;
}

slice first_character(slice text)
{
    const size_t length = character_length(text);
    return slice_at(text.start, length > 0 ? length : 1);
}

size_t count_characters(slice text)
{
    size_t count = 0;
    for (; text.start < text.end; count++)
        text.start = first_character(text).end;
    return count;
}

uint32_t code_point(slice character)
{
    const size_t length = length_of(character);
    uint32_t code = (unsigned char)character.start[0] & (length > 1 ? 0x7FU >> length : 0xFFU);
    for (size_t i = 1; i < length; i++)
        code = code << 6 | ((unsigned char)character.start[i] & 0x3FU);
    return code;
}
