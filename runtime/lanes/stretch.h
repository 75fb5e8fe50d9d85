/* A stretch of the text as codes, and the way back from a code to its place. */
#ifndef CALCE_RUNTIME_LANES_STRETCH_H
#define CALCE_RUNTIME_LANES_STRETCH_H

#include "runtime/engine.h"
#include "runtime/lanes/codes.h"

/* The text from `begin`, read for the ends from `from` to `to`. */
typedef struct stretch {
    size_t begin;
    size_t from;
    size_t to;
} stretch;

/* Ends from `first` to `last`. */
typedef struct window {
    size_t first;
    size_t last;
} window;

/* Is told where a pattern may end, in order of `first` for each pattern. */
typedef struct window_sink {
    void (*add)(void *receiver, uint32_t pattern, window ends);
    void *receiver;
} window_sink;

typedef struct coded_text {
    engine_setting setting;
    const code_book *book;
    stretch part;
    uint8_t *codes; /* CODED_BLOCK_SIZE bytes before them and after them may be read */
    size_t count;
    coded_block *blocks;
} coded_text;

/* For stretches of up to `length` bytes. */
coded_text coded_text_new(engine_setting setting, const code_book *book, size_t length);

void encode_stretch(coded_text *coded, stretch part);

static inline bool has_dropped_bytes(const coded_text *coded)
{
    return coded->count < coded->part.to - coded->part.begin;
}

/* Where the byte lies that became this code; past the last, the end of the stretch. */
size_t offset_of_code(const coded_text *coded, size_t code);

/* Reports the ends after the codes from `first` up to `past`, so far as they belong to the stretch.
 */
void report_codes(const coded_text *coded, window_sink sink, uint32_t pattern, size_t first,
                  size_t past);

#endif
