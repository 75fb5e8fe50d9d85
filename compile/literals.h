/* Finding literals that every match must hold. */
#ifndef CALCE_COMPILE_LITERALS_H
#define CALCE_COMPILE_LITERALS_H

#include "compile/constructions.h"
#include "runtime/exact/needle.h"

required_needles required_literals(arena *memory, arena *scratch, forest patterns,
                                   const alphabet *symbols);

#endif
