#include "runtime/lanes/cutting.h"

enum {
    SHORTEST_PIECE = 2,
    FURTHEST_PIECE = 320, /* from the end of the string */
    FEW_CODES = 8
};

const piece_alphabet *piece_alphabet_new(arena *memory, const program *compiled)
{
    const automaton *machine = compiled->glushkov;
    piece_alphabet *letters = ARENA_NEW(memory, piece_alphabet, 1);
    letters->code_of_set = ARENA_RESERVE(memory, uint8_t, machine->pool->sets.count);
    letters->book = piece_code_book(memory, compiled, letters->code_of_set);
    const double one_edge = 1 / (double)max_size(edge_count(machine), 1);
    for (const edge *next = machine->edges; next < machine->edges + edge_count(machine); next++) {
        const uint8_t code = next->kind == EDGE_SET ? letters->code_of_set[next->label] : 0;
        letters->code_count += code > 0 && letters->shares[code] == 0;
        letters->shares[code] += one_edge;
    }
    return letters;
}

/* From the end backwards. A transposition harms both its characters, so they must not lie in two
 * pieces. */
static bool place_pieces(const piece_alphabet *letters, const member *pattern, cutting *cut)
{
    const plain_string string = pattern->string;
    const edit_model edits = pattern->compiled->edits;
    const size_t floor = string.length - min_size(string.length, FURTHEST_PIECE);
    size_t run = 0;
    cut->count = 0;
    for (size_t at = string.length; at > floor && cut->count <= edits.max_cost;) {
        run = letters->code_of_set[string.sets[--at]] > 0 ? run + 1 : 0;
        if (run == cut->length) {
            cut->starts[cut->count++] = at;
            run = 0;
            at -= edits.transpositions && at > floor;
        }
    }
    return cut->count > edits.max_cost;
}

static double false_alarm_cost(const piece_alphabet *letters, const member *pattern,
                               const cutting *cut)
{
    const size_t errors = pattern->compiled->edits.max_cost;
    /* In prose, letters come in syllables, and a frame rejects most of what a piece lets through.
     */
    const bool prose = letters->code_count > FEW_CODES;
    const double clustering = prose ? (double)cut->length : 1;
    const double verified = prose && errors <= MOST_ERRORS_FOR_FRAME ? 0.1 : 1;
    const double verifying =
        verifier_for(pattern).cost * 1.5 * (double)(pattern->string.length + errors);
    double rate = 0;
    for (size_t piece = 0; piece < cut->count; piece++) {
        double share = clustering;
        for (size_t i = 0; i < cut->length; i++)
            share *=
                letters->shares[letters->code_of_set[pattern->string.sets[cut->starts[piece] + i]]];
        rate += share;
    }
    return rate * (8 + verified * (20 + verifying));
}

cutting cut_into_pieces(const piece_alphabet *letters, const member *pattern)
{
    cutting cut = {0};
    if (pattern->compiled->edits.max_cost >= MOST_PIECES)
        return cut;
    /* Each length in use costs a look-up at every character, so 7 is passed over. */
    for (cut.length = LONGEST_PIECE; cut.length >= SHORTEST_PIECE;
         cut.length -= cut.length == LONGEST_PIECE ? 2 : 1) {
        if (place_pieces(letters, pattern, &cut)) {
            cut.cost = false_alarm_cost(letters, pattern, &cut);
            return cut;
        }
    }
    return (cutting){0};
}
