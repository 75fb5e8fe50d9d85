#include "runtime/lanes/stretch.h"

#include "runtime/simd/kernels.h"

coded_text coded_text_new(engine_setting setting, const code_book *book, size_t length)
{
    const size_t room = length + 2 * (size_t)CODED_BLOCK_SIZE;
    uint8_t *codes = memset(arena_aligned(setting.memory, room), 0, room);
    return (coded_text){
        .setting = setting,
        .book = book,
        .codes = codes + CODED_BLOCK_SIZE,
        .blocks = ARENA_RESERVE(setting.memory, coded_block, length / CODED_BLOCK_SIZE + 1)};
}

void encode_stretch(coded_text *coded, stretch part)
{
    coded->part = part;
    coded->count = coded->setting.compiled->kernels->encode(
        coded->book, coded->setting.input->text + part.begin, part.to - part.begin, coded->codes,
        coded->blocks);
}

size_t offset_of_code(const coded_text *coded, size_t code)
{
    const stretch part = coded->part;
    if (code >= coded->count)
        return part.to;
    if (!has_dropped_bytes(coded))
        return part.begin + code;
    size_t block = 0;
    for (size_t count = (part.to - part.begin) / CODED_BLOCK_SIZE + 1; count > 1;
         count -= count / 2)
        block += coded->blocks[block + count / 2].first_code <= code ? count / 2 : 0;
    uint64_t kept = coded->blocks[block].kept;
    for (size_t earlier = coded->blocks[block].first_code; earlier < code; earlier++)
        kept &= kept - 1;
    return part.begin + block * CODED_BLOCK_SIZE + lowest_bit(kept);
}

/* The window runs on to the next code, since a match may end among the dropped bytes before it. */
void report_codes(const coded_text *coded, window_sink sink, uint32_t pattern, size_t first,
                  size_t past)
{
    const size_t last = boundary_from(&coded->setting.compiled->symbols, coded->setting.input,
                                      offset_of_code(coded, past));
    const size_t start = first > 0 ? offset_of_code(coded, first) : 0;
    if (last > coded->part.from)
        sink.add(sink.receiver, pattern, (window){max_size(start, coded->part.from), last});
}
