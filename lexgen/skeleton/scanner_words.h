/* The look-up of keywords; see lexgen/emit/words.h. */

/* A perfect hash table. A key is two words, which hold a keyword's bytes, the first one lowest. */
struct yy_words {
    const uint64_t *yy_keys;
    const uint16_t *yy_shifts;
    uint32_t yy_slot_count;
    uint64_t yy_multiplier;
    uint64_t yy_fold;
};

/* Compilers make one load of this. */
static inline uint64_t yy_eight(const unsigned char *yy_at)
{
    return (uint64_t)yy_at[0] | (uint64_t)yy_at[1] << 8 | (uint64_t)yy_at[2] << 16 |
           (uint64_t)yy_at[3] << 24 | (uint64_t)yy_at[4] << 32 | (uint64_t)yy_at[5] << 40 |
           (uint64_t)yy_at[6] << 48 | (uint64_t)yy_at[7] << 56;
}

/* Returns the word's slot, or -1. Sixteen bytes can be read at its start. */
static inline int yy_find_word(const struct yy_words *yy_table, const unsigned char *yy_word,
                               size_t yy_length)
{
    static const unsigned char yy_ones[32] = {255, 255, 255, 255, 255, 255, 255, 255,
                                              255, 255, 255, 255, 255, 255, 255, 255};
    const unsigned char *const yy_mask = yy_ones + (yy_length < 16 ? 16 - yy_length : 0);
    const uint64_t yy_low = (yy_eight(yy_word) | yy_table->yy_fold) & yy_eight(yy_mask);
    const uint64_t yy_high = (yy_eight(yy_word + 8) | yy_table->yy_fold) & yy_eight(yy_mask + 8);
    const uint64_t yy_mixed = yy_low + yy_high * yy_table->yy_multiplier;
    const uint64_t yy_hash = ((yy_mixed ^ yy_mixed >> 32) * yy_table->yy_multiplier) >> 32;
    const uint64_t yy_shift = yy_table->yy_shifts[(yy_hash >> 16) % (yy_table->yy_slot_count / 2)];
    const size_t yy_slot = (size_t)((yy_hash + yy_shift) % yy_table->yy_slot_count);
    const uint64_t *const yy_key = yy_table->yy_keys + 2 * yy_slot;
    return ((yy_key[0] ^ yy_low) | (yy_key[1] ^ yy_high)) == 0 ? (int)yy_slot : -1;
}
