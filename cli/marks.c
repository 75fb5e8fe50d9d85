#include "cli/marks.h"

#include "cli/cigar.h"

enum { MARK_OTHER = 1, MARK_EXTRA = 2, MARK_GAP = 4 };

/* The marks of a character that takes so many steps of the alignment. A missing character has no
 * place of its own, so the one after it is marked, or at the end of a match the last. */
static unsigned read_marks(cigar_reader *cigar, size_t steps, bool last)
{
    unsigned marks = 0;
    while (steps > 0) {
        const cigar_operation operation = cigar_next(cigar);
        marks |= operation == CIGAR_OTHER     ? MARK_OTHER
                 : operation == CIGAR_EXTRA   ? MARK_EXTRA
                 : operation == CIGAR_MISSING ? MARK_GAP
                                              : 0U;
        steps -= operation != CIGAR_MISSING;
    }
    return last && cigar_peek(cigar) == CIGAR_MISSING ? marks | MARK_GAP : marks;
}

/* Underlined, reversed and struck out: these go with any colour that the user has chosen. */
static void print_run(const palette *colors, color_role role, slice text, unsigned marks)
{
    if (text.start >= text.end)
        return;
    color_on(colors, role);
    if (marks & MARK_GAP)
        output_string("\033[4m");
    if (marks & (MARK_OTHER | MARK_EXTRA))
        output_string(marks & MARK_EXTRA ? "\033[7;9m" : "\033[7m");
    output_text(text);
    color_off(colors, role);
}

/* Even where bytes are edited, a UTF-8 sequence stays in one piece for the terminal. */
void print_with_marks(const palette *colors, color_role role, edited_text match, const char *from)
{
    cigar_reader cigar = {.rest = match.cigar};
    unsigned run_marks = 0;
    for (slice rest = match.text; rest.start < rest.end;) {
        const slice character = first_character(rest);
        const unsigned marks =
            read_marks(&cigar, match.bytes ? length_of(character) : 1, character.end == rest.end);
        if (marks != run_marks && character.start > from) {
            print_run(colors, role, (slice){from, character.start}, run_marks);
            from = character.start;
        }
        run_marks = marks;
        rest.start = character.end;
    }
    print_run(colors, role, (slice){from, match.text.end}, run_marks);
}
