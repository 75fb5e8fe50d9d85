/* Where to cut a string into pieces, and what they would cost to search for. */
#ifndef CALCE_RUNTIME_LANES_CUTTING_H
#define CALCE_RUNTIME_LANES_CUTTING_H

#include "runtime/approximate/verifier.h"
#include "runtime/lanes/codes.h"

enum {
    LONGEST_PIECE = 8, /* it is compared as one word */
    MOST_PIECES = 32,
    FRAME_LENGTH = 16,
    MOST_ERRORS_FOR_FRAME = 3 /* with more, a look at the frame rejects too little */
};

typedef struct piece_alphabet {
    const code_book *book;
    uint8_t *code_of_set; /* 0 for a set whose characters have different codes */
    double shares[256];   /* a text is taken to be spelt as the patterns are */
    size_t code_count;
} piece_alphabet;

typedef struct cutting {
    size_t count; /* 0 if the pattern cannot be cut */
    size_t length;
    size_t starts[MOST_PIECES]; /* from the last piece to the first */
    double cost;                /* of the pieces' false alarms, in nanoseconds a byte */
} cutting;

const piece_alphabet *piece_alphabet_new(arena *memory, const program *compiled);

cutting cut_into_pieces(const piece_alphabet *letters, const member *pattern);

#endif
