/* An alignment drawn for people: the two strings above each other, a character to a column. */
#ifndef CALCE_CLI_DISTANCE_PICTURE_H
#define CALCE_CLI_DISTANCE_PICTURE_H

#include "cli/marks.h"

/* `word` is what was edited into the text, or NULL for a regex, whose word is not known. */
void print_picture(const slice *word, edited_text edited);

#endif
