/* Steps through a CIGAR string of the library, one character at a time. */
#ifndef CALCE_CLI_CIGAR_H
#define CALCE_CLI_CIGAR_H

#include <stdlib.h>

typedef enum cigar_operation {
    CIGAR_END = '\0',
    CIGAR_SAME = '=',
    CIGAR_OTHER = 'X',  /* substituted, or one of two that are swapped */
    CIGAR_EXTRA = 'D',  /* only in the text */
    CIGAR_MISSING = 'I' /* only in the pattern */
} cigar_operation;

/* Start with the string in `rest`. */
typedef struct cigar_reader {
    const char *rest;
    cigar_operation operation;
    unsigned long left; /* of that operation */
} cigar_reader;

static inline cigar_operation cigar_peek(cigar_reader *cigar)
{
    if (cigar->left == 0 && *cigar->rest) {
        char *letter = NULL;
        cigar->left = strtoul(cigar->rest, &letter, 10);
        cigar->operation = (cigar_operation)*letter;
        cigar->rest = letter + 1;
    }
    return cigar->left > 0 ? cigar->operation : CIGAR_END;
}

static inline cigar_operation cigar_next(cigar_reader *cigar)
{
    const cigar_operation operation = cigar_peek(cigar);
    cigar->left -= operation != CIGAR_END;
    return operation;
}

#endif
