/* The text as the filters read it: one code for each character. A character goes by its last byte,
 * and the other bytes are dropped. Characters may share a code, which only lets more through to the
 * verifier. */
#ifndef CALCE_RUNTIME_LANES_CODES_H
#define CALCE_RUNTIME_LANES_CODES_H

#include "runtime/program.h"
#include "runtime/simd/table.h"

enum { CODED_BLOCK_SIZE = 64 };

/* The bytes of one high nibble. */
typedef struct code_page {
    vector_table first_byte;
    vector_table codes;
} code_page;

typedef struct code_book {
    uint8_t code_of[256];
    size_t code_count;
    bool utf8;
    /* For levels without byte permutes. */
    size_t page_count;
    code_page pages[TABLE_SIZE]; /* those with a code other than 0 */
    uint8_t chosen_lanes[256][8];
} code_book;

/* What became of CODED_BLOCK_SIZE bytes of text. */
typedef struct coded_block {
    uint64_t kept;
    size_t first_code;
} coded_block;

/* Whether the sets can be coded: invalid bytes may be dropped, so no set may hold them. */
bool can_encode(const program *compiled);

/* Sixteen codes. Fills `codes_in`: for each set of the pool, a bit for each code in it. */
const code_book *lane_code_book(arena *memory, const program *compiled, uint16_t *codes_in);

/* A code for each letter, whatever its case. Fills in each set's code, or 0 if it has several. */
const code_book *piece_code_book(arena *memory, const program *compiled, uint8_t *code_of_set);

#endif
