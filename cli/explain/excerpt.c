#include "cli/explain/excerpt.h"

#include "cli/automaton/shown.h"

/* Of a line that is too long, so many bytes are shown before its first match. */
enum { LEAD_IN = 40 };

typedef struct selection {
    excerpt *part;
    size_t room;        /* characters */
    const char *unseen; /* the start of the first line after those taken */
    size_t number;      /* of that line */
} selection;

static selection start_selection(excerpt *part)
{
    part->line_count = 0;
    return (selection){part, MOST_CHARACTERS_SHOWN, part->text.start, 1};
}

/* Takes as much as there is room for of the line that holds `at`. */
static void take_line(selection *taken, const char *at)
{
    excerpt *part = taken->part;
    const char *start = after_last_byte((slice){taken->unseen, at}, '\n');
    const text_line line = first_line((slice){start, part->text.end}, '\n');
    slice rest = line.stop < part->text.end ? without_line_end(line) : (slice){start, line.stop};
    if (length_of(rest) >= taken->room)
        while (at - rest.start > LEAD_IN)
            rest.start += show_character(rest, part->bytes).length;
    const char *first = rest.start;
    for (taken->room--; taken->room > 0 && rest.start < rest.end; taken->room--)
        rest.start += show_character(rest, part->bytes).length;

    taken->number += count_byte((slice){taken->unseen, start}, '\n');
    part->lines[part->line_count++] =
        (excerpt_line){taken->number++, {first, rest.start}, rest.start < rest.end};
    taken->unseen = line.next;
}

static bool take_first_lines(excerpt *part)
{
    selection taken = start_selection(part);
    do
        take_line(&taken, taken.unseen);
    while (taken.room > 0 && taken.unseen < part->text.end);
    return taken.unseen == part->text.end && !part->lines[part->line_count - 1].is_cut;
}

excerpt choose_excerpt(slice text, bool bytes, calce_matcher *matcher)
{
    excerpt part = {.text = text, .bytes = bytes};
    part.lines = resize(NULL, MOST_CHARACTERS_SHOWN, sizeof(excerpt_line));
    part.is_whole = take_first_lines(&part);
    selection taken = {0};
    calce_begin(matcher, text.start, length_of(text));
    for (calce_match match; next_match(matcher, &match); part.match_count++) {
        if (part.match_count == 0 && !part.is_whole)
            taken = start_selection(&part);
        const char *at = text.start + match.start;
        if (taken.room > 0 && at >= taken.unseen && taken.unseen < text.end)
            take_line(&taken, at);
    }
    return part;
}
