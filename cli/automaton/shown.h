/* Text as people can read it, whatever its bytes are. */
#ifndef CALCE_CLI_AUTOMATON_SHOWN_H
#define CALCE_CLI_AUTOMATON_SHOWN_H

#include "cli/text.h"

#include <calce/automaton.h>
#include <stdio.h>

typedef struct shown_character {
    size_t length; /* in the text */
    bool valid;    /* not a stray byte in UTF-8 */
    uint32_t code;
    bool escaped;
    char
        form[sizeof "\\x{10FFFF}"]; /* itself, or an escape of the Perl syntax if it is invisible */
} shown_character;

/* The first character of a text that is not empty. */
shown_character show_character(slice text, bool bytes);

void put_shown(FILE *out, slice text);

/* In double quotes, with a backslash before each quote and backslash. */
void put_word(FILE *out, calce_word word, bool bytes);

/* Σ as a set, or in words if it is every character. */
void put_alphabet(FILE *out, const calce_automaton *machine);

void put_positions(FILE *out, calce_positions positions);
void put_subscript(FILE *out, size_t number);

/* The characters in a string of valid UTF-8. */
size_t width_of(const char *string);

/* The start of such a string, up to `width` characters. */
slice clipped(const char *string, size_t width);

#endif
