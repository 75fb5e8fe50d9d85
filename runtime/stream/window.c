#include "runtime/stream/window.h"

#include <string.h>

enum {
    SEAM_MARGIN = 16,      /* so that the next tail, with its context, lies past the seam */
    LONGEST_STEP = 1 << 20 /* what a report notes about a window grows with its length */
};

void window_reset(sliding_window *view)
{
    *view = (sliding_window){.text = (const uint8_t *)"", .copy = view->copy};
}

void window_take_chunk(sliding_window *view, const char *chunk, size_t length)
{
    view->chunk = (const uint8_t *)chunk;
    view->chunk_start = view->end;
    view->chunk_end = view->end + length;
}

void window_drop_before(sliding_window *view, size_t offset)
{
    if (offset > view->start) {
        view->text += offset - view->start;
        view->start = offset;
    }
}

/* Moves the window into the copy, with room for so many bytes after it. Twice the room that is
 * needed makes the moves rare. */
static void make_room(sliding_window *view, arena *memory, size_t more)
{
    const size_t length = view->end - view->start;
    if (view->is_copy && view->end - view->copy_start + more <= view->copy.capacity)
        return;
    LIST_ENSURE(memory, view->copy, 2 * (length + more) + 1);
    view->text = memmove(view->copy.items, view->text, length);
    view->copy_start = view->start;
    view->is_copy = true;
}

void window_extend(sliding_window *view, arena *memory)
{
    const size_t left = view->chunk_end - view->end;
    if (left == 0)
        return;
    if (view->start >= view->chunk_start) {
        view->text = view->chunk + (view->start - view->chunk_start);
        view->end += min_size(left, LONGEST_STEP);
        view->is_copy = false;
        return;
    }
    const size_t more = min_size(left, view->end - view->start + SEAM_MARGIN);
    make_room(view, memory, more);
    memcpy(view->copy.items + (view->end - view->copy_start),
           view->chunk + (view->end - view->chunk_start), more);
    view->end += more;
}

void window_let_go(sliding_window *view, arena *memory)
{
    make_room(view, memory, 0);
}
