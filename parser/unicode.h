/* Look-ups in the Unicode tables. No set holds a surrogate. */
#ifndef CALCE_PARSER_UNICODE_H
#define CALCE_PARSER_UNICODE_H

#include "support/charset.h"

typedef struct named_set {
    bool found;
    charset exact;
    charset caseless; /* with the other cases of its members */
} named_set;

/* \w, as UTS #18 defines it. */
charset unicode_word(void);

/* The set of \p{NAME} or \p{PROPERTY=VALUE}. Names match loosely, as in UAX #44. */
named_set unicode_property(const char *name, size_t length);

/* The set of [:NAME:], within ASCII or over all of Unicode. */
named_set unicode_posix_class(const char *name, size_t length, bool ascii);

/* Adds the other cases of each member, by simple case folding. */
charset unicode_fold(arena *memory, charset set);

/* How many characters of the range have another case: the work of folding it. */
size_t unicode_cased_count(char_range range);

#endif
