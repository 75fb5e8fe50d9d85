/* Sets of small numbers, as arrays of 64-bit words. */
#ifndef CALCE_SUPPORT_BITS_H
#define CALCE_SUPPORT_BITS_H

#include "support/compiler.h"

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

enum { WORD_BITS = 64 };

static inline size_t words_for(size_t bit_count)
{
    return divide_up(bit_count, WORD_BITS);
}

static inline uint64_t bit_in_word(size_t index)
{
    return (uint64_t)1 << (index % WORD_BITS);
}

/* All of them for a count of 64 or more. */
static inline uint64_t low_bits(size_t count)
{
    return count < WORD_BITS ? ((uint64_t)1 << count) - 1 : UINT64_MAX;
}

static inline void bits_add(uint64_t *bits, size_t index)
{
    bits[index / WORD_BITS] |= bit_in_word(index);
}

static inline bool bits_contain(const uint64_t *bits, size_t index)
{
    return (bits[index / WORD_BITS] & bit_in_word(index)) != 0;
}

/* The word must not be zero. */
static inline size_t lowest_bit(uint64_t word)
{
    return (size_t)__builtin_ctzll(word);
}

#define FOR_EACH_BIT(index, word)                                                                  \
    /* NOLINTNEXTLINE(bugprone-macro-parentheses): the name is being declared */                   \
    for (uint64_t index##_left = (word), index = 0;                                                \
         index##_left != 0 && ((index) = lowest_bit(index##_left), true);                          \
         index##_left &= index##_left - 1)

static inline size_t count_bits(uint64_t word)
{
    return (size_t)__builtin_popcountll(word);
}

/* Eight bytes from any address, in the machine's byte order. */
static inline uint64_t load_word(const void *bytes)
{
    uint64_t word = 0;
    memcpy(&word, bytes, sizeof word);
    return word;
}

/* The same with the first byte lowest, on any machine. */
static inline uint64_t load_little_endian(const void *bytes)
{
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    return __builtin_bswap64(load_word(bytes));
#else
    return load_word(bytes);
#endif
}

/* Multiplicative hashing by the golden ratio: the high bits are the good ones. */
static inline uint64_t mix_bits(uint64_t word)
{
    return word * UINT64_C(0x9E3779B97F4A7C15);
}

#endif
