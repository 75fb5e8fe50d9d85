/* A match in colour, with its edits marked. The text itself is printed as it is. */
#ifndef CALCE_CLI_MARKS_H
#define CALCE_CLI_MARKS_H

#include "cli/colors.h"

typedef struct edited_text {
    slice text;
    const char *cigar;
    bool bytes; /* the CIGAR counts bytes, not characters */
} edited_text;

/* Prints nothing before `from`. The role must have a colour, to which the marks are added. */
void print_with_marks(const palette *colors, color_role role, edited_text match, const char *from);

#endif
