#include "cli/distance/picture.h"

#include "cli/cigar.h"

#include <locale.h>
#include <stdio.h>
#include <wchar.h>

enum { COLUMNS_IN_A_BLOCK = 72 };

typedef enum row { WORD_ROW, LINK_ROW, TEXT_ROW, ROWS } row;

typedef struct cell {
    char text[sizeof "\\x{10FFFF}"];
    int width;
} cell;

/* What is left to draw. */
typedef struct drawing {
    slice word;
    slice text;
    cigar_reader cigar;
    bool bytes;
    bool has_word;
} drawing;

static cell sign(char character)
{
    return (cell){{character}, 1};
}

/* A character without a width of its own is shown by its number. */
static cell take_character(slice *rest, bool bytes)
{
    const slice character = bytes ? slice_at(rest->start, 1) : first_character(*rest);
    rest->start = character.end;
    const uint32_t code = code_point(character);
    cell shown = {.width = character_length(character) > 0 ? wcwidth((wchar_t)code) : 0};
    if (shown.width > 0)
        memcpy(shown.text, character.start, length_of(character));
    else if (length_of(character) == 1)
        shown.width = snprintf(shown.text, sizeof shown.text, "\\x%02X", code & 0xFF);
    else
        shown.width = snprintf(shown.text, sizeof shown.text, "\\x{%X}", code & 0x1FFFFF);
    return shown;
}

/* Returns the width of the column. */
static int take_column(drawing *rest, cell cells[ROWS])
{
    const cigar_operation operation = cigar_next(&rest->cigar);
    cells[TEXT_ROW] =
        operation == CIGAR_MISSING ? sign('-') : take_character(&rest->text, rest->bytes);
    if (operation == CIGAR_EXTRA)
        cells[WORD_ROW] = sign('-');
    else if (rest->has_word)
        cells[WORD_ROW] = take_character(&rest->word, rest->bytes);
    else
        cells[WORD_ROW] = operation == CIGAR_SAME ? cells[TEXT_ROW] : sign('?');
    cells[LINK_ROW] = sign((char)(operation == CIGAR_SAME    ? '|'
                                  : operation == CIGAR_OTHER ? 'x'
                                                             : ' '));
    return cells[WORD_ROW].width > cells[TEXT_ROW].width ? cells[WORD_ROW].width
                                                         : cells[TEXT_ROW].width;
}

/* Prints one row of the next block, and returns what is left after that block. */
static drawing print_row(drawing rest, row which)
{
    int blanks_owed = 0;
    for (int used = 0; used < COLUMNS_IN_A_BLOCK && cigar_peek(&rest.cigar) != CIGAR_END;) {
        cell cells[ROWS];
        const int width = take_column(&rest, cells);
        used += width;
        if (which == LINK_ROW && cells[which].text[0] == ' ') {
            blanks_owed += width;
            continue;
        }
        for (; blanks_owed > 0; blanks_owed--)
            output_byte(' ');
        output_string(cells[which].text);
        blanks_owed = width - cells[which].width;
    }
    output_line_end('\n');
    return rest;
}

void print_picture(const slice *word, edited_text edited)
{
    const locale_t utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t)0);
    const locale_t previous = uselocale(utf8);
    drawing rest = {word ? *word : slice_of(""),
                    edited.text,
                    {.rest = edited.cigar},
                    edited.bytes,
                    word != NULL};
    while (cigar_peek(&rest.cigar) != CIGAR_END) {
        print_row(rest, WORD_ROW);
        print_row(rest, LINK_ROW);
        rest = print_row(rest, TEXT_ROW);
        if (cigar_peek(&rest.cigar) != CIGAR_END)
            output_line_end('\n');
    }
    uselocale(previous);
    if (utf8)
        freelocale(utf8);
}
