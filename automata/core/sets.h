/* Boolean operations on labels. Each is computed once, however many edges ask. */
#ifndef CALCE_AUTOMATA_CORE_SETS_H
#define CALCE_AUTOMATA_CORE_SETS_H

#include "automata/core/workshop.h"

/* Operands and results may be NO_SET. */
uint32_t label_union(workshop *shop, uint32_t a, uint32_t b);
uint32_t label_intersection(workshop *shop, uint32_t a, uint32_t b);
uint32_t label_difference(workshop *shop, uint32_t a, uint32_t b);

/* Whether the set is one character, or the cases of one. */
bool is_letter(workshop *shop, charset set);

/* With the other cases of its members. */
charset with_other_cases(const workshop *shop, charset set);

#endif
