/* A stretch of a stream in one piece of memory. It lies in the caller's chunk where it can, so only
 * the text that is held back, and a little of the next chunk to join it with, is ever copied. */
#ifndef CALCE_RUNTIME_STREAM_WINDOW_H
#define CALCE_RUNTIME_STREAM_WINDOW_H

#include "support/buffer.h"

/* Offsets are from the start of the stream. */
typedef struct sliding_window {
    const uint8_t *text;
    size_t start;
    size_t end;

    const uint8_t *chunk;
    size_t chunk_start;
    size_t chunk_end;

    byte_buffer *copy;
    size_t copy_start;
    bool is_copy;
} sliding_window;

void window_reset(sliding_window *view, byte_buffer *copy);

/* The last chunk must have been let go. */
void window_take_chunk(sliding_window *view, const char *chunk, size_t length);

void window_drop_before(sliding_window *view, size_t offset);

/* Takes in more of the chunk, if any is left. Where `windows_are_dear`, a long tail is joined with
 * all of a modest chunk, since copying that costs less than one more window. */
void window_extend(sliding_window *view, bool windows_are_dear);

/* Copies what the window has of the chunk. */
void window_let_go(sliding_window *view);

#endif
