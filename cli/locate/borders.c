#include "cli/locate/borders.h"

#include "cli/locate/cuts.h"
#include "cli/reader.h"

#include <stdlib.h>

enum { SMALLEST_WINDOW = 64, WINDOWS_IN_A_PART = 256, LARGEST_WINDOW = 2 << 20 };

void workbench_release(workbench *bench)
{
    free(bench->bytes.data);
    batch_release(&bench->window);
}

bool read_range(workbench *bench, const plain_file *file, uint64_t start, uint64_t end,
                slice *bytes)
{
    const size_t size = (size_t)(end - start);
    char *room = buffer_room(&bench->bytes, size);
    *bytes = slice_at(room, size);
    return read_exactly(file->descriptor, room, size, start);
}

static slice after_line(slice text)
{
    return (slice){first_line(text, '\n').next, text.end};
}

static bool starts_with(slice text, char first)
{
    return text.start < text.end && *text.start == first;
}

/* The first one after a newline, or else the end of the window. */
static const char *first_header(slice window, char marker)
{
    for (const char *at = window.start; at < window.end;) {
        at = find_byte((slice){at + 1, window.end}, marker);
        if (at[-1] == '\n' &&
            (marker == FASTA ||
             starts_with(after_line(after_line((slice){at, window.end})), QUALITIES)))
            return at;
    }
    return window.end;
}

/* The residue with so many others before it. */
static const char *skip_residues(const char *at, size_t count)
{
    for (; !is_residue(*at) || count > 0; at++)
        count -= is_residue(*at);
    return at;
}

/* The window starts at `offset`, in a line that may be a header. */
static bool find_cut(workbench *bench, const plain_file *file, slice window, uint64_t offset,
                     border *found)
{
    const slice bases = find_byte(window, '\n') < window.end ? after_line(window) : window;
    record_reader source = reader_of_text(bases, file->letters, false);
    if (!read_text(&source, &bench->window, true) || source.has_comments)
        return false;
    const size_t cut = first_cut(bench->finder, &bench->window, file->letters);
    if (cut == record_length(bench->window.records))
        return false;
    const char *before = skip_residues(bases.start, cut - 1);
    const char *end = skip_residues(before, 1) + 1;
    *found = (border){.start = offset + (size_t)(before - window.start),
                      .end = offset + (size_t)(end - window.start),
                      .newlines = count_byte((slice){before, end}, '\n'),
                      .bases_seen = cut + 1};
    return true;
}

static bool place_at(uint64_t offset, border *found)
{
    *found = (border){.start = offset, .end = offset};
    return true;
}

bool find_border(workbench *bench, const plain_file *file, uint64_t offset, border *found)
{
    if (offset == file->start || offset >= file->end)
        return place_at(offset < file->end ? offset : file->end, found);
    const bool may_cut =
        file->marker == FASTA && allows_cuts(bench->finder->patterns, file->letters);
    const uint64_t start = offset - 1;
    for (size_t size = SMALLEST_WINDOW + file->part_size / WINDOWS_IN_A_PART;
         size <= LARGEST_WINDOW; size *= 4) {
        const bool is_last = size >= file->end - start;
        slice window;
        if (!read_range(bench, file, start, is_last ? file->end : start + size, &window))
            return false;
        const char *header = first_header(window, file->marker);
        if (header < window.end || is_last)
            return place_at(start + (size_t)(header - window.start), found);
        if (may_cut && find_cut(bench, file, window, start, found))
            return true;
    }
    return false;
}
