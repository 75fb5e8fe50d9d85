#include "cli/explain/excerpt.h"

#include "cli/automaton/shown.h"

/* Of a line that is too long, so many bytes are shown before its first match. */
enum { LEAD_IN = 40 };

typedef struct selection {
    excerpt *passage;
    size_t room;        /* characters */
    const char *unseen; /* the start of the first line after those taken */
    size_t number;      /* of that line */
} selection;

static selection start_selection(excerpt *passage)
{
    passage->line_count = 0;
    return (selection){passage, MOST_CHARACTERS_SHOWN, passage->text.start, 1};
}

/* Takes as much as there is room for of the line that holds `at`. */
static void take_line(selection *taken, const char *at)
{
    excerpt *passage = taken->passage;
    const char *start = after_last_byte((slice){taken->unseen, at}, '\n');
    const text_line line = first_line((slice){start, passage->text.end}, '\n');
    slice rest = line.stop < passage->text.end ? without_line_end(line) : (slice){start, line.stop};
    if (length_of(rest) >= taken->room)
        while (at - rest.start > LEAD_IN)
            rest.start += show_character(rest, passage->bytes).length;
    const char *first = rest.start;
    for (taken->room--; taken->room > 0 && rest.start < rest.end; taken->room--)
        rest.start += show_character(rest, passage->bytes).length;

    taken->number += count_byte((slice){taken->unseen, start}, '\n');
    passage->lines[passage->line_count++] =
        (excerpt_line){taken->number++, {first, rest.start}, rest.start < rest.end};
    taken->unseen = line.next;
}

static bool take_first_lines(excerpt *passage)
{
    selection taken = start_selection(passage);
    do
        take_line(&taken, taken.unseen);
    while (taken.room > 0 && taken.unseen < passage->text.end);
    return taken.unseen == passage->text.end && !passage->lines[passage->line_count - 1].is_cut;
}

excerpt choose_excerpt(slice text, bool bytes, calce_matcher *matcher)
{
    excerpt passage = {.text = text, .bytes = bytes};
    passage.lines = resize(NULL, MOST_CHARACTERS_SHOWN, sizeof(excerpt_line));
    passage.is_whole = take_first_lines(&passage);
    selection taken = {0};
    calce_begin(matcher, text.start, length_of(text));
    for (calce_match match; next_match(matcher, &match); passage.match_count++) {
        if (passage.match_count == 0 && !passage.is_whole)
            taken = start_selection(&passage);
        const char *at = text.start + match.start;
        if (taken.room > 0 && at >= taken.unseen && taken.unseen < text.end)
            take_line(&taken, at);
    }
    return passage;
}
