/* What direct code needs to know of the paths through a DFA. */
#ifndef CALCE_GENERATE_MATCHER_FLOW_H
#define CALCE_GENERATE_MATCHER_FLOW_H

#include "generate/matcher/byte_sets.h"

typedef struct byte_move {
    state_id target;
    byte_set bytes;
} byte_move;

typedef LIST(byte_move) move_list;

typedef struct state_flow {
    move_list moves;      /* on the bytes that are characters, to live states; the widest first */
    state_id wide_target; /* of all the characters beyond those, or NO_STATE if they differ */
    number_list sources;  /* the other states that lead to it */
    uint32_t distance;    /* the fewest characters from it to a match */
    bool is_start;
    bool is_reentered; /* by a move from itself, or from a state later in the order */
} state_flow;

typedef struct dfa_flow {
    state_flow *states;
    /* The live states in reverse postorder: but for loops, each follows all that lead to it. */
    number_list order;
    const bool
        *is_wide; /* for each symbol, whether a character of several bytes, or none, has it */
} dfa_flow;

dfa_flow flow_of(arena *memory, const dfa_table *dfa, const alphabet *symbols);

enum { LONGEST_STRETCH = 64, LONGEST_BRAID = 4, MOST_STRANDS = 4 };

/* Paths of one length that part at a state and all meet at another, as in 0[1-9]|1[0-2]. */
typedef struct braid {
    uint32_t offset;
    uint32_t length;
    uint32_t strand_count;
    byte_set strands[MOST_STRANDS][LONGEST_BRAID];
} braid;

/* A row of single moves and braids, which code can test without choosing a way. Only its first
 * state is entered from outside, and none accepts. */
typedef struct stretch {
    uint32_t length;
    state_id end;
    byte_set sets[LONGEST_STRETCH]; /* all the bytes, where a braid lies */
    LIST(braid) braids;
} stretch;

/* The longest one from the state, which may be empty. It marks the states inside in `is_covered`.
 */
stretch stretch_from(arena *memory, const dfa_flow *flow, state_id state, bool *is_covered);

#endif
