/* A growing string. */
#ifndef CALCE_AUTOMATA_SPELLING_TEXT_H
#define CALCE_AUTOMATA_SPELLING_TEXT_H

#include "automata/core/workshop.h"

/* Zero but for `shop` is empty. */
typedef struct text_buffer {
    workshop *shop;
    LIST(char) bytes;
} text_buffer;

void text_add(text_buffer *out, const char *string);

/* For a few dozen bytes at most. */
void text_format(text_buffer *out, const char *format, ...) PRINTF_LIKE(2, 3);

/* As it is: in UTF-8, or as a byte. */
void text_add_character(text_buffer *out, uint32_t character);

/* A terminated copy. */
const char *text_in(arena *memory, const text_buffer *finished);

#endif
