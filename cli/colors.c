#include "cli/colors.h"

#include <stdlib.h>

static const char default_colors[] = "mt=01;31:fn=35:ln=32:bn=32:se=36";

static const char *const role_names[COLOR_ROLES] = {
    [COLOR_SELECTED_MATCH] = "ms", [COLOR_CONTEXT_MATCH] = "mc", [COLOR_SELECTED_LINE] = "sl",
    [COLOR_CONTEXT_LINE] = "cx",   [COLOR_FILE_NAME] = "fn",     [COLOR_LINE_NUMBER] = "ln",
    [COLOR_BYTE_OFFSET] = "bn",    [COLOR_SEPARATOR] = "se",
};

static bool spells(slice text, const char *word)
{
    return length_of(text) == strlen(word) && memcmp(text.start, word, length_of(text)) == 0;
}

static void set_code(palette *colors, slice name, slice code)
{
    for (size_t role = 0; role < COLOR_ROLES; role++)
        if (spells(name, role_names[role]))
            colors->codes[role] = code;
    if (spells(name, "mt"))
        colors->codes[COLOR_SELECTED_MATCH] = colors->codes[COLOR_CONTEXT_MATCH] = code;
}

/* Reads NAME=CODE or NAME, between colons. As in grep, a malformed entry ends the list, so nothing
 * but digits and semicolons reaches the terminal. Returns whether `rv` is among the names. */
static bool read_colors(palette *colors, const char *list)
{
    bool reverse = false;
    for (const char *at = list; *at;) {
        const slice name = slice_at(at, strcspn(at, "=:"));
        const bool has_code = *name.end == '=' && length_of(name) > 0;
        const slice code = has_code ? slice_at(name.end + 1, strspn(name.end + 1, "0123456789;"))
                                    : slice_at(name.end, 0);
        if (*code.end != ':' && *code.end != '\0')
            break;
        if (has_code)
            set_code(colors, name, code);
        reverse |= spells(name, "rv");
        colors->no_erase |= spells(name, "ne");
        at = *code.end ? code.end + 1 : code.end;
    }
    return reverse;
}

static bool terminal_has_color(void)
{
    const char *terminal = getenv("TERM");
    return output_is_terminal() && terminal && strcmp(terminal, "dumb") != 0;
}

palette choose_palette(color_choice choice, bool inverted)
{
    palette colors = {0};
    if (choice == COLOR_NEVER || (choice == COLOR_AUTO && !terminal_has_color()))
        return colors;
    read_colors(&colors, default_colors);
    const char *custom = getenv("GREP_COLORS");
    if (custom && read_colors(&colors, custom) && inverted) {
        const slice selected = colors.codes[COLOR_SELECTED_LINE];
        colors.codes[COLOR_SELECTED_LINE] = colors.codes[COLOR_CONTEXT_LINE];
        colors.codes[COLOR_CONTEXT_LINE] = selected;
    }
    return colors;
}

void print_rendition(const palette *colors, slice code)
{
    output_string("\033[");
    output_text(code);
    output_string(colors->no_erase ? "m" : "m\033[K");
}
