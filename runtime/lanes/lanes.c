#include "runtime/lanes/lanes.h"

#include "runtime/simd/kernels.h"

enum {
    SQUARE = 16,                 /* columns are transposed so many at a time */
    SHORTEST_STRETCH = 16 << 10, /* its codes and columns fit the first-level cache */
    CHUNK_FOR_EACH_OVERLAP = 8,  /* characters in a chunk for each that is read twice */
    TOO_SHORT_FOR_LANES = 32     /* bytes */
};

typedef struct screened_pattern {
    uint32_t index;
    const screen_kind *kind;
    void *rows;
} screened_pattern;

struct lanes {
    engine_setting setting;
    const code_book *book;
    uint16_t *codes_in;
    LIST(screened_pattern) patterns;
    size_t overlap;

    coded_text coded;
    size_t stride; /* codes from one lane's start to the next */
    size_t
        stale_groups; /* the first groups of COLUMNS_IN_FLAG codes, which only serve as history */
    uint8_t *columns;
    uint64_t *flags;
    uint64_t *flagged; /* a bit for each group, in the order of the text */
};

double lane_cost(const program *compiled, size_t operations)
{
    return 0.12 * (double)operations / (double)compiled->kernels->width;
}

lanes *lanes_new(engine_setting setting)
{
    lanes *all = ARENA_NEW(setting.memory, lanes, 1);
    all->setting = setting;
    all->codes_in =
        ARENA_RESERVE(setting.memory, uint16_t, setting.compiled->thompson->pool->sets.count);
    all->book = lane_code_book(setting.memory, setting.compiled, all->codes_in);
    return all;
}

void lanes_add(lanes *all, uint32_t index, const member *pattern, const screen_kind *kind)
{
    const screen opened = kind->open(pattern, all->codes_in, all->setting.memory);
    all->overlap = max_size(all->overlap, round_up(opened.overlap, SQUARE));
    LIST_PUSH(all->setting.memory, all->patterns, (screened_pattern){index, kind, opened.rows});
}

/* An odd number of squares, so that the lanes' loads do not all fall into the same cache sets. */
static size_t stride_for(const lanes *all, size_t code_count)
{
    const size_t past_overlap = code_count - min_size(code_count, all->overlap);
    return (divide_up(past_overlap, SQUARE * all->setting.compiled->kernels->width) | 1) * SQUARE;
}

size_t lanes_finish(lanes *all)
{
    arena *memory = all->setting.memory;
    const size_t width = all->setting.compiled->kernels->width;
    const size_t stride =
        stride_for(all, max_size(SHORTEST_STRETCH, width * all->overlap * CHUNK_FOR_EACH_OVERLAP));
    const size_t length = width * stride + all->overlap;
    all->coded = coded_text_new(all->setting, all->book, length);
    all->columns = arena_aligned(memory, width * (stride + all->overlap));
    all->flags = ARENA_RESERVE(memory, uint64_t, (stride + all->overlap) / COLUMNS_IN_FLAG);
    all->flagged = ARENA_NEW(memory, uint64_t, words_for(length / COLUMNS_IN_FLAG));
    return length;
}

size_t lanes_history(const lanes *all)
{
    return all->overlap;
}

/* The first lane has no neighbour to cover for it, so its flags count from its very start. Returns
 * whether any flag does. */
static bool keep_flags_that_count(lanes *all)
{
    const size_t overlap_groups = all->overlap / COLUMNS_IN_FLAG;
    const size_t group_count = overlap_groups + all->stride / COLUMNS_IN_FLAG;
    uint64_t any = 0;
    for (size_t group = 0; group < overlap_groups; group++)
        any |= all->flags[group] &= group >= all->stale_groups;
    for (size_t group = overlap_groups; group < group_count; group++)
        any |= all->flags[group];
    return any != 0;
}

/* Returns the number of groups reported. */
static size_t report_flags(lanes *all, uint32_t pattern, window_sink sink)
{
    const size_t lane_groups = all->stride / COLUMNS_IN_FLAG;
    const size_t text_groups = divide_up(all->coded.count, COLUMNS_IN_FLAG);
    for (size_t group = 0; group < all->overlap / COLUMNS_IN_FLAG + lane_groups; group++)
        FOR_EACH_BIT (lane, all->flags[group])
            if (lane * lane_groups + group < text_groups)
                bits_add(all->flagged, lane * lane_groups + group);
    size_t reported = 0;
    for (size_t word = 0; word < words_for(text_groups); word++) {
        FOR_EACH_BIT (bit, all->flagged[word]) {
            const size_t first = (word * WORD_BITS + bit) * COLUMNS_IN_FLAG;
            report_codes(&all->coded, sink, pattern, first, first + COLUMNS_IN_FLAG);
            reported++;
        }
        all->flagged[word] = 0;
    }
    return reported;
}

static lane_columns make_columns(lanes *all, stretch part)
{
    const haystack *input = all->setting.input;
    encode_stretch(&all->coded, part);
    all->stride = stride_for(all, all->coded.count);
    all->stale_groups = 0;
    while (all->stale_groups < all->overlap / COLUMNS_IN_FLAG &&
           offset_of_code(&all->coded, (all->stale_groups + 1) * COLUMNS_IN_FLAG) <= part.from)
        all->stale_groups++;
    const lane_columns columns = {all->columns, all->stride + all->overlap,
                                  has_dropped_bytes(&all->coded), input->text + part.to,
                                  input->to - part.to};
    all->setting.compiled->kernels->transpose(all->coded.codes, all->stride, columns.count,
                                              all->columns);
    return columns;
}

void lanes_scan(lanes *all, stretch part, window_sink sink)
{
    const screened_pattern *patterns = all->patterns.items;
    if (part.to - part.from <= TOO_SHORT_FOR_LANES) {
        for (size_t i = 0; i < all->patterns.count; i++)
            sink.add(sink.receiver, patterns[i].index, (window){part.from, part.to});
        return;
    }
    lane_columns columns = make_columns(all, part);
    const bool history_dropped = offset_of_code(&all->coded, 0) > part.from;
    for (const screened_pattern *next = patterns; next < patterns + all->patterns.count; next++) {
        if (history_dropped)
            report_codes(&all->coded, sink, next->index, 0, 0);
        next->kind->flag(next->rows, columns, all->flags);
        columns.upcoming_length = 0;
        const size_t groups = keep_flags_that_count(all) ? report_flags(all, next->index, sink) : 0;
        if (next->kind->review && part.to - part.from > SHORTEST_STRETCH / 2)
            next->kind->review(next->rows,
                               (double)(groups * COLUMNS_IN_FLAG) / (double)(part.to - part.from));
    }
}
