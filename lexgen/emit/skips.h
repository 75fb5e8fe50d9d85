/* The functions with which direct code passes over the bytes on which a state loops. */
#ifndef CALCE_LEXGEN_EMIT_SKIPS_H
#define CALCE_LEXGEN_EMIT_SKIPS_H

#include "lexgen/emit/emitter.h"

enum { BYTE_COUNT = LAST_BYTE + 1 };

typedef struct byte_set {
    uint64_t bits[BYTE_COUNT / WORD_BITS];
} byte_set;

/* The bytes but zero on which the state stays as it is. */
byte_set loop_of(const dfa_table *dfa, state_id state);

/* Writes yy_skip_1 and so on. No set holds the zero byte. */
void write_skips(emitter *work, const byte_set *sets, size_t count);

#endif
