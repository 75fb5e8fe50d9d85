/* Look-ups in the Unicode tables. */
#ifndef CALCE_PARSER_UNICODE_H
#define CALCE_PARSER_UNICODE_H

#include "support/charset.h"

/* \w, as UTS #18 defines it. */
charset unicode_word(void);

#endif
