/* Literals, loosely: byte strings in which some bits may be free, as the case bit of a letter is.
 */
#ifndef CALCE_RUNTIME_EXACT_NEEDLE_H
#define CALCE_RUNTIME_EXACT_NEEDLE_H

#include "support/bits.h"

enum { NEEDLE_MAX_LENGTH = 64 };

/* A text holds it where (text[i] & mask[i]) == value[i]. Both are padded with zeros to whole words.
 */
typedef struct needle {
    const uint8_t *value;
    const uint8_t *mask;
    uint32_t length;
    uint32_t pattern;
} needle;

/* Every match holds one of the needles. There may be none, and then nothing is known. */
typedef struct required_needles {
    const needle *needles; /* if complete, in order of preference */
    size_t count;
    bool complete;        /* each place that holds a needle is a match, and there is no other */
    size_t max_lead;      /* the most bytes in a match before its needle, or SIZE_MAX */
    bool lead_bytes[256]; /* what those bytes can be */
    double hit_rate;      /* the guessed share of positions that hold a needle */
} required_needles;

/* The guessed share of a text's bytes that equal `value` under `mask`. */
double byte_share(uint8_t value, uint8_t mask);

static ALWAYS_INLINE bool needle_at(const needle *sought, const uint8_t *text, size_t available)
{
    if (LIKELY(available >= sought->length + sizeof(uint64_t))) {
        for (size_t i = 0; i < sought->length; i += sizeof(uint64_t))
            if ((load_word(text + i) & load_word(sought->mask + i)) != load_word(sought->value + i))
                return false;
        return true;
    }
    if (available < sought->length)
        return false;
    for (size_t i = 0; i < sought->length; i++)
        if ((text[i] & sought->mask[i]) != sought->value[i])
            return false;
    return true;
}

#endif
