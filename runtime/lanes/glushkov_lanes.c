/* Any regex with errors across lanes: the tail of Glushkov's automaton, with a level for each
 * number of errors. */
#include "runtime/lanes/screen.h"
#include "runtime/lanes/tail.h"
#include "runtime/simd/kernels.h"

typedef struct lane_automaton {
    const kernels *vectors;
    glushkov_rows machine;
} lane_automaton;

static size_t operations_for(const automaton_tail *tail, size_t levels)
{
    size_t edges = 0;
    for (size_t row = 0; row < tail->count; row++)
        edges += count_bits(tail->follow[row]);
    return tail->count * (8 + 6 * levels) + edges * 2 * levels;
}

static estimate assess(const member *pattern, arena *scratch)
{
    const size_t errors = pattern->compiled->edits.max_cost;
    if (errors >= MOST_GLUSHKOV_LEVELS)
        return cannot("it allows 15 errors at most");
    const automaton_tail tail = tail_of(member_automaton(pattern, scratch), errors, scratch);
    if (tail.min_length <= errors || pattern->lengths.min <= errors)
        return cannot("the last 64 positions of the pattern would filter out nothing");
    const double verified_share = tail.min_length >= errors + 3 ? 0 : 0.5;
    return (estimate){true,
                      lane_cost(pattern->compiled, operations_for(&tail, errors + 1)) +
                          verified_share * verifier_for(pattern).cost,
                      NULL};
}

static glushkov_row row_at(const automaton_tail *tail, size_t index, bool transpositions,
                           class_list *classes)
{
    uint64_t sources = 0;
    uint16_t preceding = 0;
    for (size_t source = 0; source < tail->count; source++) {
        if (tail->follow[source] & bit_in_word(index)) {
            sources |= bit_in_word(source);
            preceding |= classes->codes_in[tail->sets[source]];
        }
    }
    const bool first = tail->first & bit_in_word(index);
    const uint64_t previous = bit_in_word(index) >> 1;
    sources = first ? 0 : sources;
    return (glushkov_row){
        .from_above = sources & low_bits(index) & ~previous,
        .from_below = sources & ~low_bits(index),
        .from_previous = sources & previous,
        .first = first,
        .last = tail->last & bit_in_word(index),
        .matching = class_of(classes, classes->codes_in[tail->sets[index]]),
        .preceding = transpositions ? class_of(classes, preceding) : 0,
    };
}

static screen open_screen(const member *pattern, class_list *classes, arena *memory)
{
    const edit_model edits = pattern->compiled->edits;
    const automaton_tail tail = tail_of(member_automaton(pattern, memory), edits.max_cost, memory);
    glushkov_row *rows = ARENA_RESERVE(memory, glushkov_row, tail.count);
    for (size_t i = 0; i < tail.count; i++)
        rows[i] = row_at(&tail, i, edits.transpositions, classes);
    lane_automaton *opened = ARENA_NEW(memory, lane_automaton, 1);
    *opened = (lane_automaton){pattern->compiled->kernels, {rows, tail.count, edits}};
    return (screen){opened, min_size(tail.count, pattern->lengths.max) + edits.max_cost,
                    tail.count * (edits.max_cost + 1) * GLUSHKOV_VECTORS_FOR_EACH_STATE};
}

static void flag(void *state, lane_columns *columns)
{
    const lane_automaton *opened = state;
    opened->vectors->glushkov(&opened->machine, columns);
}

const screen_kind glushkov_screen = {assess, open_screen, flag, NULL};
