/* The vector half of codes.h. */
#ifndef CALCE_RUNTIME_LANES_CODES_KERNEL_H
#define CALCE_RUNTIME_LANES_CODES_KERNEL_H

#include "runtime/simd/vector.h"

enum { VECTORS_IN_BLOCK = CODED_BLOCK_SIZE / WIDTH };

static ALWAYS_INLINE void look_up_codes(const code_book *book, const vector *bytes, vector *codes)
{
    UNROLLED
    for (size_t i = 0; i < VECTORS_IN_BLOCK; i++)
#ifdef HAS_BYTE_PERMUTES
        codes[i] = translate(book->code_of, bytes[i]);
#else
        codes[i] = splat(0);
    for (const code_page *page = book->pages; page < book->pages + book->page_count; page++) {
        UNROLLED
        for (size_t i = 0; i < VECTORS_IN_BLOCK; i++)
            codes[i] |= look_up_or_zero(&page->codes, bytes[i] ^ constant(&page->first_byte));
    }
#endif
}

static ALWAYS_INLINE uint64_t block_at_least(const uint8_t *block, uint8_t floor)
{
    uint64_t bits = 0;
    for (size_t i = 0; i < CODED_BLOCK_SIZE; i += WIDTH)
        bits |= lanes_at_least(load(block + i), floor) << i;
    return bits;
}

/* Which bytes at the start of the next block are inside a character. */
typedef struct unfinished {
    uint64_t second_of_many;
    uint64_t third_of_four;
} unfinished;

/* The bytes that are not the last of their character. In invalid text each is a character of its
 * own, but one that no set holds, and leaving such a one out makes no match dearer. */
static ALWAYS_INLINE uint64_t leading_bytes(const uint8_t *block, uint64_t wide, unfinished *carry)
{
    const uint64_t leads = block_at_least(block, 0xC0);
    const uint64_t continuations = wide & ~leads;
    const uint64_t of_three_or_four = block_at_least(block, 0xE0);
    const uint64_t of_four = block_at_least(block, 0xF0);
    const uint64_t seconds_of_four = continuations & (of_four << 1 | carry->second_of_many >> 1);
    const uint64_t inner = of_three_or_four << 1 | (carry->second_of_many & 1) |
                           seconds_of_four << 1 | carry->third_of_four;
    *carry = (unfinished){of_three_or_four >> 63 | of_four >> 63 << 1, seconds_of_four >> 63};
    return leads | (continuations & inner);
}

static ALWAYS_INLINE void keep_codes(const code_book *book, uint8_t *codes, uint64_t kept)
{
    uint8_t *out = codes;
#ifdef HAS_BYTE_PERMUTES
    (void)book;
    for (size_t i = 0; i < CODED_BLOCK_SIZE; i += WIDTH) {
        const uint64_t chosen = kept >> i & low_bits(WIDTH);
        store(out, compress(load(codes + i), chosen));
        out += count_bits(chosen);
    }
#else
    for (size_t i = 0; i < CODED_BLOCK_SIZE; i += 8) {
        const uint8_t chosen = (uint8_t)(kept >> i);
        permute_eight(out, codes + i, book->chosen_lanes[chosen]);
        out += count_bits(chosen);
    }
#endif
}

static ALWAYS_INLINE uint64_t encode_block(const code_book *restrict book, const uint8_t *block,
                                           uint8_t *restrict codes, unfinished *carry)
{
    vector bytes[VECTORS_IN_BLOCK];
    vector coded[VECTORS_IN_BLOCK];
    vector any = {0};
    UNROLLED
    for (size_t i = 0; i < VECTORS_IN_BLOCK; i++)
        any |= bytes[i] = load(block + i * WIDTH);
    look_up_codes(book, bytes, coded);
    UNROLLED
    for (size_t i = 0; i < VECTORS_IN_BLOCK; i++)
        store(codes + i * WIDTH, coded[i]);
    if (!book->utf8 || !lanes_at_least(any, 0x80)) {
        *carry = (unfinished){0};
        return UINT64_MAX;
    }
    const uint64_t kept = ~leading_bytes(block, block_at_least(block, 0x80), carry);
    keep_codes(book, codes, kept);
    return kept;
}

/* The text starts between characters. Returns the number of codes, and may write a block more. */
static size_t encode(const code_book *restrict book, const uint8_t *text, size_t length,
                     uint8_t *restrict codes, coded_block *restrict blocks)
{
    unfinished carry = {0};
    size_t count = 0;
    for (; length >= CODED_BLOCK_SIZE; length -= CODED_BLOCK_SIZE, text += CODED_BLOCK_SIZE) {
        const uint64_t kept = encode_block(book, text, codes + count, &carry);
        *blocks++ = (coded_block){kept, count};
        count += count_bits(kept);
    }
    uint8_t last[CODED_BLOCK_SIZE] = {0};
    memcpy(last, text, length);
    *blocks =
        (coded_block){encode_block(book, last, codes + count, &carry) & low_bits(length), count};
    return count + count_bits(blocks->kept);
}

#endif
