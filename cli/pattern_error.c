#include "cli/pattern_error.h"

#include <calce.h>

#include <locale.h>
#include <stdbool.h>
#include <stdio.h>
#include <wchar.h>

enum { CHARACTERS_SHOWN = 70, CHARACTERS_AFTER_FAULT = 25, DELETE = 0x7F };

static const char indent[] = "  ";
static const char ellipsis[] = "...";

static const char *skip_characters(slice text, size_t count)
{
    for (; count > 0 && text.start < text.end; count--)
        text.start = first_character(text).end;
    return text.start;
}

/* A character that would move the cursor is shown as a symbol. */
static slice visible_form(slice character)
{
    const unsigned char lead = (unsigned char)character.start[0];
    if (lead == '\n')
        return slice_of("\xE2\x90\x8A"); /* U+240A */
    const bool control =
        (lead < ' ' && lead != '\t') || lead == DELETE ||
        (length_of(character) == 2 && lead == 0xC2 && (unsigned char)character.start[1] < 0xA0);
    return control || character_length(character) == 0 ? slice_of(REPLACEMENT_CHARACTER)
                                                       : character;
}

/* One column where the C library does not know better. */
static int columns_of(slice character)
{
    wchar_t wide = 0;
    mbstate_t state = {0};
    const size_t length = length_of(character);
    const int columns =
        mbrtowc(&wide, character.start, length, &state) == length ? wcwidth(wide) : 1;
    return columns < 0 ? 1 : columns;
}

static void print_visibly(slice text)
{
    for (; text.start < text.end; text.start = first_character(text).end) {
        const slice form = visible_form(first_character(text));
        (void)fwrite(form.start, 1, length_of(form), stderr);
    }
}

/* Tabs are repeated, so that they reach the same stops as in the line above. */
static void print_blanks_under(slice text)
{
    const locale_t utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t)0);
    const locale_t previous = uselocale(utf8);
    for (; text.start < text.end; text.start = first_character(text).end) {
        if (*text.start == '\t')
            (void)fputc('\t', stderr);
        else
            (void)fprintf(stderr, "%*s", columns_of(visible_form(first_character(text))), "");
    }
    uselocale(previous);
    if (utf8)
        freelocale(utf8);
}

/* The part of the pattern that is shown around the fault. */
static slice clip(slice pattern, const char *fault)
{
    const char *end = skip_characters((slice){fault, pattern.end}, CHARACTERS_AFTER_FAULT);
    const size_t characters = count_characters((slice){pattern.start, end});
    if (characters > CHARACTERS_SHOWN)
        pattern.start = skip_characters(pattern, characters - CHARACTERS_SHOWN);
    return (slice){pattern.start, skip_characters(pattern, CHARACTERS_SHOWN)};
}

/* With --bytes a position may lie inside a character. */
static const char *character_at(slice pattern, size_t position)
{
    slice rest = pattern;
    while (rest.start < rest.end && (size_t)(first_character(rest).end - pattern.start) <= position)
        rest.start = first_character(rest).end;
    return rest.start;
}

void show_pattern(slice pattern, size_t position)
{
    const char *fault = position == CALCE_NONE ? pattern.start : character_at(pattern, position);
    const slice shown = clip(pattern, fault);
    const char *opening = shown.start > pattern.start ? ellipsis : "";
    (void)fprintf(stderr, "%s%s", indent, opening);
    print_visibly(shown);
    (void)fprintf(stderr, "%s\n", shown.end < pattern.end ? ellipsis : "");
    if (position == CALCE_NONE)
        return;
    (void)fprintf(stderr, "%s%*s", indent, (int)strlen(opening), "");
    print_blanks_under((slice){shown.start, fault});
    (void)fputs("^\n", stderr);
}
