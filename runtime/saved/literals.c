/* The literals that every match holds. They are saved for a text without lines. */
#include "runtime/saved/graphs.h"

typedef struct needle_reader {
    section *in;
    arena *memory;
    const program *compiled;
    const uint8_t *ones; /* as many as a needle may have, and then a word of zeros */
    double shares[256];
    bool ends_line[256];
    required_needles all;
} needle_reader;

static const uint8_t *take_padded(const needle_reader *reader, size_t length)
{
    const uint8_t *bytes = take_bytes(reader->in, length);
    const size_t padded = round_up(length, sizeof(uint64_t));
    uint8_t *copy = arena_reserve(reader->memory, padded, 1);
    memset(copy + padded - sizeof(uint64_t), 0, sizeof(uint64_t));
    return memcpy(copy, bytes, length);
}

static bool may_end_line(const needle_reader *reader, uint8_t value, uint8_t mask)
{
    const int terminator = reader->compiled->symbols.terminator;
    return terminator != NO_TERMINATOR &&
           ((terminator & mask) == value || (terminator == '\n' && ('\r' & mask) == value));
}

static void weigh(needle_reader *reader, const needle *taken)
{
    double rate = 1;
    bool ends_line = false;
    for (size_t i = 0; i < taken->length; i++) {
        const uint8_t value = taken->value[i];
        const uint8_t mask = taken->mask[i];
        insist(reader->in, (value & mask) == value, "a literal has a bit outside its mask");
        rate *= mask == UINT8_MAX ? reader->shares[value] : byte_share(value, mask);
        ends_line |=
            mask == UINT8_MAX ? reader->ends_line[value] : may_end_line(reader, value, mask);
    }
    reader->all.hit_rate += rate;
    reader->all.complete &= !ends_line;
}

static needle take_needle(needle_reader *reader)
{
    section *in = reader->in;
    needle taken = {
        .pattern = take_below(in, reader->compiled->pattern_count, "a pattern does not exist")};
    taken.length = take_below(in, NEEDLE_MAX_LENGTH + 1, "a literal is too long");
    insist(in, taken.length > 0, "a literal is empty");
    taken.value = take_padded(reader, taken.length);
    taken.mask = take_flag(in) ? take_padded(reader, taken.length)
                               : reader->ones + NEEDLE_MAX_LENGTH - taken.length;
    weigh(reader, &taken);
    return taken;
}

required_needles take_literals(section *in, const compilation *work)
{
    uint8_t *ones = ARENA_NEW(work->memory, uint8_t, NEEDLE_MAX_LENGTH + sizeof(uint64_t));
    memset(ones, UINT8_MAX, NEEDLE_MAX_LENGTH);
    needle_reader reader = {
        .in = in, .memory = work->memory, .compiled = work->compiled, .ones = ones};
    required_needles *all = &reader.all;
    all->complete = take_flag(in);
    const uint32_t max_lead = take_number(in);
    all->max_lead = max_lead == NO_LIMIT ? SIZE_MAX : max_lead;
    insist(in, !all->complete || max_lead == 0, "whole matches have something before them");
    const uint8_t *lead_bytes = take_bytes(in, BYTE_SET_SIZE);
    for (int byte = 0; byte <= LAST_BYTE; byte++) {
        all->lead_bytes[byte] =
            (lead_bytes[byte / 8] >> byte % 8 & 1) && byte != work->compiled->symbols.terminator;
        reader.shares[byte] = byte_share((uint8_t)byte, UINT8_MAX);
        reader.ends_line[byte] = may_end_line(&reader, (uint8_t)byte, UINT8_MAX);
    }
    all->count = take_count(in);
    insist(in, all->count > 0, "it has no literal");
    needle *needles = ARENA_RESERVE(work->memory, needle, all->count);
    for (size_t i = 0; i < all->count; i++)
        needles[i] = take_needle(&reader);
    all->needles = needles;
    finish_section(in);
    return *all;
}
