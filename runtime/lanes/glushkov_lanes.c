/* Any regex with errors across vector lanes: the tail of Glushkov's automaton, with a set of
 * positions for each number of errors. */
#include "runtime/lanes/filter.h"
#include "runtime/lanes/tail.h"
#include "runtime/simd/kernels.h"

typedef struct lane_automaton {
    const kernels *vectors;
    glushkov_rows rows;
} lane_automaton;

static size_t planes_for(const automaton_tail *tail)
{
    return divide_up(tail->count, ROWS_IN_PLANE);
}

/* The targets of a row that are neither itself nor the next. */
static uint64_t jumps_from(const automaton_tail *tail, size_t row)
{
    return tail->follow[row] & ~(bit_in_word(row) | bit_in_word(row) << 1);
}

static size_t operations_for(const automaton_tail *tail, size_t levels)
{
    size_t jump_count = 0;
    for (size_t row = 0; row < tail->count; row++)
        jump_count += jumps_from(tail, row) != 0;
    return levels * (planes_for(tail) * (12 + jump_count) + 3 * jump_count);
}

static estimate assess(const program *compiled, arena *scratch)
{
    const size_t errors = compiled->edits.max_cost;
    if (errors == 0 || errors >= MOST_GLUSHKOV_LEVELS)
        return cannot("it is for searches with 1 to 15 errors");
    if (!can_encode(compiled))
        return cannot("the pattern matches invalid bytes");
    estimate verifying;
    choose_verifier(compiled, scratch, &verifying);
    if (!verifying.able || !compiled->glushkov)
        return verifying.able ? cannot("the pattern has too many positions") : verifying;
    const automaton_tail tail = tail_of(compiled->glushkov, scratch);
    if (tail.min_length <= errors || compiled->min_length <= errors)
        return cannot("the last 64 positions of the pattern would filter out nothing");
    const double verified_share = tail.min_length >= errors + 3 ? 0 : 0.5;
    return (estimate){true,
                      lane_cost(compiled, operations_for(&tail, errors + 1)) +
                          verified_share * verifying.cost,
                      "it runs the automaton on many chunks of the text at once"};
}

/* The part of a set of rows that a plane holds. */
static uint8_t in_plane(const glushkov_rows *rows, size_t plane, uint64_t set)
{
    unsigned bits = 0;
    for (size_t bit = 0; bit < ROWS_IN_PLANE; bit++)
        bits |= (unsigned)(set >> (bit * rows->plane_count + plane) & 1) << bit;
    return (uint8_t)bits;
}

static void add_jumps(arena *memory, glushkov_rows *rows, size_t plane, const automaton_tail *tail)
{
    plane_jump *jumps = ARENA_NEW(memory, plane_jump, ROWS_IN_PLANE);
    uint64_t done = 0;
    for (size_t row = plane; row < tail->count; row += rows->plane_count) {
        const uint64_t targets = jumps_from(tail, row);
        if (targets == 0 || (done & bit_in_word(row)))
            continue;
        uint64_t sources = 0;
        for (size_t twin = row; twin < tail->count; twin += rows->plane_count)
            sources |= jumps_from(tail, twin) == targets ? bit_in_word(twin) : 0;
        done |= sources;
        plane_jump *added = &jumps[rows->planes[plane].jump_count++];
        added->sources = filled_table(in_plane(rows, plane, sources));
        for (size_t i = 0; i < rows->plane_count; i++)
            added->targets[i] = filled_table(in_plane(rows, i, targets));
    }
    rows->planes[plane].jumps = jumps;
}

static void fill_planes(arena *memory, glushkov_rows *rows, const automaton_tail *tail,
                        const uint16_t *matched)
{
    uint64_t shifted_into = 0;
    uint64_t looping = 0;
    uint64_t matching[TABLE_SIZE] = {0};
    uint64_t after_matching[TABLE_SIZE] = {0};
    for (size_t row = 0; row < tail->count; row++) {
        shifted_into |= tail->follow[row] & bit_in_word(row) << 1;
        looping |= tail->follow[row] & bit_in_word(row);
        FOR_EACH_BIT (code, matched[row]) {
            matching[code] |= bit_in_word(row);
            after_matching[code] |= tail->follow[row];
        }
    }
    for (size_t i = 0; i < rows->plane_count; i++) {
        glushkov_plane *plane = &rows->planes[i];
        for (size_t code = 0; code < TABLE_SIZE; code++) {
            plane->matching.entries[code] = in_plane(rows, i, matching[code]);
            plane->after_matching.entries[code] = in_plane(rows, i, after_matching[code]);
        }
        plane->shifted_into = filled_table(in_plane(rows, i, shifted_into));
        plane->looping = filled_table(in_plane(rows, i, looping));
        plane->first = filled_table(in_plane(rows, i, tail->first));
        plane->last = filled_table(in_plane(rows, i, tail->last));
        add_jumps(memory, rows, i, tail);
    }
}

static void flag(void *state, lane_columns columns, uint64_t *flags)
{
    const lane_automaton *machine = state;
    machine->vectors->glushkov(&machine->rows, columns, flags);
}

static void *open_lanes(engine_setting setting)
{
    const program *compiled = setting.compiled;
    const automaton_tail tail = tail_of(compiled->glushkov, setting.memory);
    uint16_t matched[WORD_BITS];
    const code_book *book = code_book_new(setting.memory, compiled, tail.sets, tail.count, matched);
    lane_automaton *machine = ARENA_NEW(setting.memory, lane_automaton, 1);
    machine->vectors = compiled->kernels;
    machine->rows.plane_count = planes_for(&tail);
    machine->rows.edits = compiled->edits;
    fill_planes(setting.memory, &machine->rows, &tail, matched);
    const size_t overlap = min_size(tail.count, compiled->max_length);
    return lane_filter_open(setting, (lane_pattern){machine, book, overlap, flag, NULL});
}

const engine glushkov_lanes_engine = {
    .name = "glushkov-lanes",
    .summary = "simulates Glushkov's automaton across vector lanes; any pattern, up to 15 errors",
    .assess = assess,
    .open = open_lanes,
    .restart = lane_filter_restart,
    .advance = lane_filter_advance,
    .hits = lane_filter_hits,
};
