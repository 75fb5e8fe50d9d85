/* A saved file while it is being written. */
#ifndef CALCE_RUNTIME_SAVED_IMAGE_H
#define CALCE_RUNTIME_SAVED_IMAGE_H

#include "runtime/program.h"
#include "runtime/saved/format.h"

typedef struct image {
    arena *scratch;
    LIST(uint8_t) bytes;
} image;

static inline void put_bytes(image *out, const void *bytes, size_t count)
{
    if (count == 0)
        return;
    LIST_ENSURE(out->scratch, out->bytes, out->bytes.count + count);
    memcpy(out->bytes.items + out->bytes.count, bytes, count);
    out->bytes.count += count;
}

static inline void put_number(image *out, size_t number)
{
    for (; number >= 0x80; number >>= 7)
        LIST_PUSH(out->scratch, out->bytes, (uint8_t)(number | 0x80));
    LIST_PUSH(out->scratch, out->bytes, (uint8_t)number);
}

/* The bodies of the sections that hold automata. */
void put_automata(image *out, const program *compiled);
void put_nested(image *out, const program *compiled);
void put_trie(image *out, const program *compiled);

#endif
