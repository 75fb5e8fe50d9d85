/* What is probably a mistake in a Flex file. */
#ifndef CALCE_LEXGEN_MACHINE_WARNINGS_H
#define CALCE_LEXGEN_MACHINE_WARNINGS_H

#include "lexgen/machine/machine.h"
#include "lexgen/spec/spec.h"

#include <calce/lexer.h>

typedef LIST(calce_spec_warning) warning_list;

/* They live in the shop's kept memory. */
warning_list find_warnings(workshop *shop, const spec *file, const lexer_machine *machine);

#endif
