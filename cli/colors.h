/* The colours of GNU grep, and its variable GREP_COLORS. */
#ifndef CALCE_CLI_COLORS_H
#define CALCE_CLI_COLORS_H

#include "cli/output.h"

typedef enum color_choice { COLOR_NEVER, COLOR_ALWAYS, COLOR_AUTO } color_choice;

typedef enum color_role {
    COLOR_SELECTED_MATCH,
    COLOR_CONTEXT_MATCH,
    COLOR_SELECTED_LINE,
    COLOR_CONTEXT_LINE,
    COLOR_FILE_NAME,
    COLOR_LINE_NUMBER,
    COLOR_BYTE_OFFSET,
    COLOR_SEPARATOR,
    COLOR_ROLES
} color_role;

typedef struct palette {
    slice codes[COLOR_ROLES]; /* parameters of the terminal's SGR sequence; empty for no colour */
    bool no_erase;            /* leave out the sequence that erases to the end of the line */
} palette;

/* `inverted` tells that the selected lines are those without a match. */
palette choose_palette(color_choice choice, bool inverted);

static inline bool has_color(const palette *colors, color_role role)
{
    return colors->codes[role].start != colors->codes[role].end;
}

void print_rendition(const palette *colors, slice code);

static inline void color_on(const palette *colors, color_role role)
{
    if (has_color(colors, role))
        print_rendition(colors, colors->codes[role]);
}

static inline void color_off(const palette *colors, color_role role)
{
    if (has_color(colors, role))
        print_rendition(colors, slice_of(""));
}

static inline void print_in_color(const palette *colors, color_role role, slice text)
{
    color_on(colors, role);
    output_text(text);
    color_off(colors, role);
}

#endif
