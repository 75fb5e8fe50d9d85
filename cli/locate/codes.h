/* Rewrites a pattern for the sequences of bases.h: its letters become capitals, and its IUPAC codes
 * classes of bases. Whatever is not a letter of the sequence, such as an escape, a flag, a group's
 * name or a budget, is left as it is. */
#ifndef CALCE_CLI_LOCATE_CODES_H
#define CALCE_CLI_LOCATE_CODES_H

#include "cli/buffer.h"
#include "cli/locate/bases.h"
#include <calce.h>

/* The codes that stand for more than one base. */
#define AMBIGUITY_CODES "BDHKMNRSVWY"

/* The bases of a capital letter, or NULL if it is no code. */
const char *bases_of(char code);

typedef struct rewriter {
    calce_syntax syntax;
    alphabet letters;
    buffer *output;
} rewriter;

/* Adds the rewritten pattern to the output; one of literal syntax comes out in Perl's. Returns
 * the first character that no such sequence can hold, or NULL. A malformed pattern stays so. */
const char *rewrite_pattern(const rewriter *settings, slice pattern);

#endif
