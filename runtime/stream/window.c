#include "runtime/stream/window.h"

#include <string.h>

enum {
    LONG_TAIL = 48,
    MODEST_CHUNK = 128 << 10,
    SEAM_MARGIN = 16,      /* so that the next tail, with its context, lies past the seam */
    LONGEST_STEP = 1 << 20 /* what a report notes about a window grows with its length */
};

void window_reset(sliding_window *view, byte_buffer *copy)
{
    buffer_trim(copy);
    *view = (sliding_window){.text = (const uint8_t *)"", .copy = copy};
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

/* Moves the window into the copy, with room for so many bytes after it. Room to spare makes the
 * moves rare. */
static void make_room(sliding_window *view, size_t more)
{
    const size_t length = view->end - view->start;
    if (view->is_copy && view->end - view->copy_start + more <= view->copy->capacity)
        return;
    buffer_restart(view->copy, length + length / 2 + more + 1, view->text, length);
    view->text = view->copy->bytes;
    view->copy_start = view->start;
    view->is_copy = true;
}

void window_extend(sliding_window *view, bool windows_are_dear)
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
    const size_t held = view->end - view->start;
    const bool joins_all = windows_are_dear && held >= LONG_TAIL && left <= MODEST_CHUNK;
    const size_t more = joins_all ? left : min_size(left, held + SEAM_MARGIN);
    make_room(view, more);
    memcpy(view->copy->bytes + (view->end - view->copy_start),
           view->chunk + (view->end - view->chunk_start), more);
    view->end += more;
}

void window_let_go(sliding_window *view)
{
    make_room(view, 0);
}
