#include "runtime/lanes/lanes.h"

#include "runtime/simd/kernels.h"

enum {
    SHORTEST_STRETCH = 32 << 10,
    LONGEST_STRETCH = 256 << 10, /* with its columns, it fits the second-level cache */
    CHUNK_FOR_EACH_OVERLAP = 6,  /* characters in a chunk for each that is read twice */
    TOO_SHORT_FOR_LANES = 128    /* bytes */
};

typedef struct screened_pattern {
    uint32_t index;
    const screen_kind *kind;
    void *rows;
} screened_pattern;

struct lanes {
    engine_setting setting;
    size_t width;
    const code_book *book;
    class_list classes;
    LIST(screened_pattern) patterns;
    size_t overlap;
    size_t workspace;

    coded_text coded;
    lane_columns columns;
    size_t
        stale_groups;  /* the first groups of COLUMNS_IN_FLAG codes, which only serve as history */
    uint64_t *flagged; /* a bit for each group, in the order of the text */
};

double lane_cost(const program *compiled, size_t operations)
{
    return 0.12 * (double)operations / (double)(compiled->kernels->width * LANES_IN_BYTE);
}

uint8_t class_of(class_list *list, uint16_t codes)
{
    size_t index = 0;
    while (index < list->count && list->classes[index] != codes)
        index++;
    if (index == MOST_CLASSES)
        return ANY_CODE;
    if (index == list->count)
        list->classes[list->count++] = codes;
    return (uint8_t)index;
}

lanes *lanes_new(engine_setting setting)
{
    lanes *all = ARENA_NEW(setting.memory, lanes, 1);
    uint16_t *codes_in =
        ARENA_RESERVE(setting.memory, uint16_t, setting.compiled->thompson->pool->sets.count);
    all->setting = setting;
    all->width = setting.compiled->kernels->width;
    all->book = lane_code_book(setting.memory, setting.compiled, codes_in);
    all->classes.codes_in = codes_in;
    class_of(&all->classes, (uint16_t)low_bits(all->book->code_count));
    return all;
}

void lanes_add(lanes *all, uint32_t index, const member *pattern, const screen_kind *kind)
{
    const screen opened = kind->open(pattern, &all->classes, all->setting.memory);
    all->overlap = max_size(all->overlap, round_up(opened.overlap, COLUMNS_IN_FLAG));
    all->workspace = max_size(all->workspace, opened.workspace);
    LIST_PUSH(all->setting.memory, all->patterns, (screened_pattern){index, kind, opened.rows});
}

/* An odd number of groups, so that the lanes' loads do not all fall into the same cache sets. */
static size_t stride_for(const lanes *all, size_t code_count)
{
    const size_t past_overlap = code_count - min_size(code_count, all->overlap);
    return (divide_up(past_overlap, all->width * LANES_IN_BYTE * COLUMNS_IN_FLAG) | 1) *
           COLUMNS_IN_FLAG;
}

size_t lanes_finish(lanes *all)
{
    arena *memory = all->setting.memory;
    const size_t width = all->width;
    const size_t wanted = width * LANES_IN_BYTE * all->overlap * CHUNK_FOR_EACH_OVERLAP;
    const size_t stride =
        stride_for(all, max_size(SHORTEST_STRETCH, min_size(LONGEST_STRETCH, wanted)));
    const size_t length = width * LANES_IN_BYTE * stride + all->overlap;
    const size_t count = stride + all->overlap;
    const size_t row_size = (round_up(count, SQUARE) + 1) * width;
    const size_t workspace =
        max_size(CODE_BITS * bytes_in_plane(width, stride, count),
                 width * max_size(all->workspace, count * MYERS_VECTORS_FOR_EACH_COLUMN));
    all->columns = (lane_columns){
        .classes = all->classes.classes,
        .class_count = all->classes.count,
        .code_count = all->book->code_count,
        .matches = arena_aligned(memory, all->classes.count * row_size),
        .row_size = row_size,
        .workspace = arena_aligned(memory, workspace),
        .flags = arena_aligned(memory, width * count / COLUMNS_IN_FLAG),
    };
    all->coded = coded_text_new(all->setting, all->book, length + SQUARE);
    all->flagged = ARENA_NEW(memory, uint64_t, words_for(length / COLUMNS_IN_FLAG));
    return length;
}

size_t lanes_history(const lanes *all)
{
    return all->overlap;
}

/* Puts the flags in the order of the text, and returns whether there are any. The first lane has no
 * neighbour to cover for it, so its flags count from its very start. */
static bool order_flags(lanes *all)
{
    const uint8_t *flags = all->columns.flags;
    const size_t overlap_groups = all->overlap / COLUMNS_IN_FLAG;
    const size_t lane_groups = all->columns.stride / COLUMNS_IN_FLAG;
    const size_t text_groups = divide_up(all->coded.count, COLUMNS_IN_FLAG);
    bool any = false;
    for (size_t group = all->stale_groups; group < min_size(overlap_groups, text_groups); group++) {
        if (flags[group * all->width] & 1) {
            bits_add(all->flagged, group);
            any = true;
        }
    }
    for (size_t group = overlap_groups; group < overlap_groups + lane_groups; group++) {
        for (size_t word = 0; word < all->width; word += sizeof(uint64_t)) {
            FOR_EACH_BIT (bit, load_little_endian(flags + group * all->width + word)) {
                const size_t lane = bit % LANES_IN_BYTE * all->width + word + bit / LANES_IN_BYTE;
                if (lane * lane_groups + group < text_groups) {
                    bits_add(all->flagged, lane * lane_groups + group);
                    any = true;
                }
            }
        }
    }
    return any;
}

/* Returns the number of groups reported. */
static size_t report_flags(lanes *all, uint32_t pattern, window_sink sink)
{
    size_t reported = 0;
    for (size_t word = 0; word < words_for(divide_up(all->coded.count, COLUMNS_IN_FLAG)); word++) {
        FOR_EACH_BIT (bit, all->flagged[word]) {
            const size_t first = (word * WORD_BITS + bit) * COLUMNS_IN_FLAG;
            report_codes(&all->coded, sink, pattern, first, first + COLUMNS_IN_FLAG);
            reported++;
        }
        all->flagged[word] = 0;
    }
    return reported;
}

static void prepare_columns(lanes *all, stretch part)
{
    const haystack *input = all->setting.input;
    lane_columns *columns = &all->columns;
    encode_stretch(&all->coded, part);
    all->stale_groups = 0;
    while (all->stale_groups < all->overlap / COLUMNS_IN_FLAG &&
           offset_of_code(&all->coded, (all->stale_groups + 1) * COLUMNS_IN_FLAG) <= part.from)
        all->stale_groups++;
    columns->stride = stride_for(all, all->coded.count);
    columns->count = columns->stride + all->overlap;
    columns->bytes_dropped = has_dropped_bytes(&all->coded);
    const uint8_t *next = input->text + part.to;
    columns->upcoming =
        (read_ahead){next, next + min_size(input->to - part.to, part.to - part.from)};
    all->setting.compiled->kernels->make_columns(all->coded.codes, columns);
}

void lanes_scan(lanes *all, stretch part, window_sink sink)
{
    const screened_pattern *patterns = all->patterns.items;
    const size_t length = part.to - part.from;
    if (length <= TOO_SHORT_FOR_LANES) {
        for (size_t i = 0; i < all->patterns.count; i++)
            sink.add(sink.receiver, patterns[i].index, (window){part.from, part.to});
        return;
    }
    prepare_columns(all, part);
    const bool history_dropped = offset_of_code(&all->coded, 0) > part.from;
    for (const screened_pattern *next = patterns; next < patterns + all->patterns.count; next++) {
        if (history_dropped)
            report_codes(&all->coded, sink, next->index, 0, 0);
        toil(watch_of(all->setting.memory->on_failure), length / 4);
        next->kind->flag(next->rows, &all->columns);
        const size_t groups = order_flags(all) ? report_flags(all, next->index, sink) : 0;
        if (next->kind->review && length > SHORTEST_STRETCH / 2)
            next->kind->review(next->rows, (double)(groups * COLUMNS_IN_FLAG) / (double)length);
    }
}
