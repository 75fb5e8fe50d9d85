#include "runtime/lanes/filter.h"

#include "runtime/simd/kernels.h"

enum {
    SQUARE = 16,                 /* columns are transposed so many at a time */
    SHORTEST_STRETCH = 16 << 10, /* its codes and columns fit the first-level cache */
    CHUNK_FOR_EACH_OVERLAP = 8,  /* characters in a chunk for each that is read twice */
    TOO_SHORT_FOR_LANES = 48     /* bytes */
};

/* The text from `begin`, for the ends after `from` and up to `to`. */
typedef struct stretch {
    uint64_t serial;
    size_t begin;
    size_t from;
    size_t to;
    size_t code_count;
    size_t next_group; /* those before it have been handed to the verifier */
    size_t verified_bytes;
} stretch;

/* Ends from `first` to `last`. */
typedef struct window {
    size_t first;
    size_t last;
} window;

typedef struct lane_filter {
    const program *compiled;
    const haystack *input;
    lane_pattern pattern;
    const engine *verifier;
    void *verifier_state;

    size_t verified;    /* no end up to here is left */
    size_t window_last; /* the verifier is to run up to here */
    bool verifier_in_place;

    stretch current;
    size_t stretch_length;
    uint8_t *codes;
    coded_block *blocks;
    uint8_t *columns;
    uint64_t *flags;
    uint64_t *flagged; /* a bit for each group of COLUMNS_IN_FLAG codes, in the order of the text */
} lane_filter;

const engine *choose_verifier(const program *compiled, arena *scratch, estimate *expected)
{
    *expected = myers_engine.assess(compiled, scratch);
    if (expected->able)
        return &myers_engine;
    *expected = glushkov_engine.assess(compiled, scratch);
    return &glushkov_engine;
}

double lane_cost(const program *compiled, size_t operations)
{
    enum { OPERATIONS_TO_PREPARE = 24 };
    return 0.1 * (double)(operations + OPERATIONS_TO_PREPARE) / (double)compiled->kernels->width;
}

/* An odd number of squares, so that the lanes' loads do not all fall into the same cache sets. */
static size_t stride_for(const lane_filter *filter, size_t code_count)
{
    const size_t past_overlap = code_count - min_size(code_count, filter->pattern.overlap);
    return (divide_up(past_overlap, SQUARE * filter->compiled->kernels->width) | 1) * SQUARE;
}

void *lane_filter_open(engine_setting setting, lane_pattern pattern)
{
    arena *memory = setting.memory;
    const size_t width = setting.compiled->kernels->width;
    lane_filter *filter = ARENA_NEW(memory, lane_filter, 1);
    filter->compiled = setting.compiled;
    filter->input = setting.input;
    filter->pattern = pattern;
    filter->pattern.overlap = round_up(pattern.overlap, SQUARE);
    estimate expected;
    filter->verifier = choose_verifier(setting.compiled, memory, &expected);
    filter->verifier_state = filter->verifier->open(setting);

    const size_t overlap = filter->pattern.overlap;
    const size_t stride =
        stride_for(filter, max_size(SHORTEST_STRETCH, width * overlap * CHUNK_FOR_EACH_OVERLAP));
    filter->stretch_length = width * stride + overlap;
    const size_t code_room = filter->stretch_length + CODED_BLOCK_SIZE;
    filter->codes = memset(arena_aligned(memory, code_room), 0, code_room);
    filter->blocks = ARENA_RESERVE(memory, coded_block, code_room / CODED_BLOCK_SIZE);
    filter->columns = arena_aligned(memory, width * (stride + overlap));
    filter->flags = ARENA_RESERVE(memory, uint64_t, (stride + overlap) / COLUMNS_IN_FLAG);
    filter->flagged = ARENA_RESERVE(memory, uint64_t, words_for(code_room / COLUMNS_IN_FLAG) + 1);
    return filter;
}

/* The first lane has no neighbour to cover for it, so its flags count from its very start. */
static void order_flags(lane_filter *filter, size_t stride)
{
    const size_t overlap_groups = filter->pattern.overlap / COLUMNS_IN_FLAG;
    const size_t lane_groups = stride / COLUMNS_IN_FLAG;
    const size_t all_groups = filter->compiled->kernels->width * lane_groups + overlap_groups;
    memset(filter->flagged, 0, words_for(all_groups) * sizeof *filter->flagged);
    for (size_t group = 0; group < overlap_groups + lane_groups; group++)
        FOR_EACH_BIT (lane, filter->flags[group] & (group < overlap_groups ? 1 : UINT64_MAX))
            bits_add(filter->flagged, lane * lane_groups + group);
    /* For ends among dropped bytes before the first code. */
    bits_add(filter->flagged, 0);
}

static void filter_stretch(lane_filter *filter, size_t from)
{
    const alphabet *symbols = &filter->compiled->symbols;
    const kernels *vectors = filter->compiled->kernels;
    const haystack *input = filter->input;
    const lane_pattern *pattern = &filter->pattern;
    stretch *part = &filter->current;
    if (pattern->review && part->to - part->from > filter->stretch_length / 2)
        pattern->review(pattern->rows,
                        (double)part->verified_bytes / (double)(part->to - part->from));

    const size_t history = pattern->overlap * (symbols->utf8 ? UTF8_MAX_LENGTH : 1);
    const size_t begin = character_start(symbols, input, from - min_size(from, history));
    const size_t to =
        character_start(symbols, input, min_size(input->to, begin + filter->stretch_length));
    const size_t count = vectors->encode(pattern->book, input->text + begin, to - begin,
                                         filter->codes, filter->blocks);
    *part = (stretch){input->serial, begin, from, to, count, 0, 0};

    const size_t stride = stride_for(filter, count);
    const lane_columns columns = {filter->columns, stride + pattern->overlap, count < to - begin,
                                  input->text + to, input->to - to};
    vectors->transpose(filter->codes, stride, columns.count, filter->columns);
    pattern->flag(pattern->rows, columns, filter->flags);
    order_flags(filter, stride);
}

/* Where in the text the byte lies that became this code. */
static size_t offset_of(const lane_filter *filter, size_t code)
{
    const stretch *part = &filter->current;
    if (code >= part->code_count)
        return part->to;
    if (part->code_count == part->to - part->begin)
        return part->begin + code;
    size_t block = 0;
    for (size_t count = (part->to - part->begin) / CODED_BLOCK_SIZE + 1; count > 1;
         count -= count / 2)
        block += filter->blocks[block + count / 2].first_code <= code ? count / 2 : 0;
    uint64_t kept = filter->blocks[block].kept;
    for (size_t earlier = filter->blocks[block].first_code; earlier < code; earlier++)
        kept &= kept - 1;
    return part->begin + block * CODED_BLOCK_SIZE + lowest_bit(kept);
}

static bool next_window_in_stretch(lane_filter *filter, window *found)
{
    stretch *part = &filter->current;
    const size_t group_count = divide_up(max_size(part->code_count, 1), COLUMNS_IN_FLAG);
    for (size_t group = part->next_group; group < group_count;) {
        const uint64_t ahead = filter->flagged[group / WORD_BITS] >> group % WORD_BITS;
        if (!(ahead & 1)) {
            group = ahead ? group + lowest_bit(ahead) : round_up(group + 1, WORD_BITS);
            continue;
        }
        const size_t last = boundary_from(&filter->compiled->symbols, filter->input,
                                          offset_of(filter, (group + 1) * COLUMNS_IN_FLAG));
        if (last > max_size(filter->verified, part->from)) {
            const size_t first = group > 0 ? offset_of(filter, group * COLUMNS_IN_FLAG) : 0;
            part->next_group = group;
            *found = (window){max_size(first, part->from), last};
            return true;
        }
        group++;
    }
    part->next_group = group_count;
    return false;
}

/* The next window with an end that is not yet verified. */
static bool next_window(lane_filter *filter, window *found)
{
    const haystack *input = filter->input;
    const stretch *part = &filter->current;
    size_t from = filter->verified;
    if (part->serial == input->serial && part->from <= from && from < part->to) {
        if (next_window_in_stretch(filter, found))
            return true;
        from = part->to;
    }
    for (; from < input->to; from = part->to) {
        if (input->to - from <= TOO_SHORT_FOR_LANES) {
            *found = (window){from, input->to};
            return true;
        }
        filter_stretch(filter, from);
        if (next_window_in_stretch(filter, found))
            return true;
    }
    return false;
}

void lane_filter_restart(void *state, size_t from)
{
    lane_filter *filter = state;
    if (from < filter->verified)
        filter->current.next_group = 0;
    filter->verified = filter->window_last = from;
    filter->verifier_in_place = false;
}

/* The verifier jumps only forwards, so it reads no text twice. */
static void enter_window(lane_filter *filter, window ends)
{
    const size_t start =
        earliest_start(filter->compiled, filter->input, filter->verified, ends.first);
    if (start > filter->verified || !filter->verifier_in_place)
        filter->verifier->restart(filter->verifier_state, start);
    filter->verifier_in_place = true;
    filter->verified = start;
    filter->window_last = ends.last;
    filter->current.verified_bytes += ends.last - start;
}

size_t lane_filter_advance(void *state, size_t limit)
{
    lane_filter *filter = state;
    while (filter->verified < limit) {
        if (filter->verified == filter->window_last) {
            window ends;
            if (!next_window(filter, &ends))
                break;
            enter_window(filter, ends);
            continue;
        }
        const size_t stop = min_size(filter->window_last, limit);
        const size_t end = filter->verifier->advance(filter->verifier_state, stop);
        filter->verified = min_size(end, stop);
        if (end != NOT_FOUND)
            return end;
    }
    return NOT_FOUND;
}

size_t lane_filter_hits(void *state, hit *found)
{
    const lane_filter *filter = state;
    return filter->verifier->hits(filter->verifier_state, found);
}
