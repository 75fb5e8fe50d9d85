/* The functions with which direct code passes over the bytes on which a state loops. */
#ifndef CALCE_LEXGEN_EMIT_SKIPS_H
#define CALCE_LEXGEN_EMIT_SKIPS_H

#include "lexgen/emit/emitter.h"

enum { BYTE_COUNT = LAST_BYTE + 1 };

typedef struct byte_set {
    uint64_t bits[BYTE_COUNT / WORD_BITS];
} byte_set;

/* Writes yy_skip_1 and so on. No set holds the zero byte. */
void write_skips(emitter *work, const byte_set *sets, size_t count);

#endif
