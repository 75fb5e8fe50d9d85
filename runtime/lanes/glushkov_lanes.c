/* Any regex with errors across vector lanes: the tail of Glushkov's automaton, with a set of
 * positions for each number of errors. */
#include "runtime/lanes/screen.h"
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

static estimate assess(const member *pattern, arena *scratch)
{
    const size_t errors = pattern->compiled->edits.max_cost;
    if (errors >= MOST_GLUSHKOV_LEVELS)
        return cannot("it allows 15 errors at most");
    const automaton_tail tail = tail_of(member_automaton(pattern, scratch), scratch);
    if (tail.min_length <= errors || pattern->lengths.min <= errors)
        return cannot("the last 64 positions of the pattern would filter out nothing");
    const double verified_share = tail.min_length >= errors + 3 ? 0 : 0.5;
    return (estimate){true,
                      lane_cost(pattern->compiled, operations_for(&tail, errors + 1)) +
                          verified_share * verifier_for(pattern).cost,
                      NULL};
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
                        const uint16_t *codes_in)
{
    uint64_t shifted_into = 0;
    uint64_t looping = 0;
    uint64_t matching[TABLE_SIZE] = {0};
    uint64_t after_matching[TABLE_SIZE] = {0};
    for (size_t row = 0; row < tail->count; row++) {
        shifted_into |= tail->follow[row] & bit_in_word(row) << 1;
        looping |= tail->follow[row] & bit_in_word(row);
        FOR_EACH_BIT (code, codes_in[tail->sets[row]]) {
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

static screen open_screen(const member *pattern, const uint16_t *codes_in, arena *memory)
{
    const automaton_tail tail = tail_of(member_automaton(pattern, memory), memory);
    lane_automaton *machine = ARENA_NEW(memory, lane_automaton, 1);
    machine->vectors = pattern->compiled->kernels;
    machine->rows.plane_count = planes_for(&tail);
    machine->rows.edits = pattern->compiled->edits;
    fill_planes(memory, &machine->rows, &tail, codes_in);
    return (screen){machine, min_size(tail.count, pattern->lengths.max)};
}

const screen_kind glushkov_screen = {assess, open_screen, flag, NULL};
