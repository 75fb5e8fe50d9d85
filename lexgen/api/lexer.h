/* What the public calce_lexer is. */
#ifndef CALCE_LEXGEN_API_LEXER_H
#define CALCE_LEXGEN_API_LEXER_H

#include "lexgen/machine/machine.h"
#include "lexgen/spec/spec.h"

#include <calce/lexer.h>

struct calce_lexer {
    arena memory; /* holds the handle itself */
    const lexer_machine *machine;
    size_t max_states;
    calce_resources resources; /* all zero if the caller gave none */
    const spec *file;          /* NULL for a list of patterns */
    calce_spec described;
};

static inline const calce_resources *resources_of_lexer(const calce_lexer *lexer)
{
    return lexer && lexer->resources.size > 0 ? &lexer->resources : NULL;
}

#endif
