/* Questions about an automaton that uses the workshop's pool. */
#ifndef CALCE_AUTOMATA_LANGUAGE_LANGUAGE_H
#define CALCE_AUTOMATA_LANGUAGE_LANGUAGE_H

#include "automata/core/draft.h"

#include <calce/automaton.h>

#define NO_LENGTH UINT32_MAX

bool is_deterministic(workshop *shop, const automaton *machine);

/* The rest take no failure edges. The two lengths count characters and read assertions as ε. */

/* NO_LENGTH when there is no word. */
uint32_t shortest_length(workshop *shop, const automaton *machine);

/* Of a trim automaton; NO_LENGTH when the language is infinite. */
uint32_t longest_length(workshop *shop, const automaton *machine);

/* It is the caller's to free. The automaton has no assertions. */
calce_word shortest_word_of(workshop *shop, const automaton *machine);

/* If it fails, the words that it has set are the caller's to free. */
void compare_languages(workshop *shop, const automaton *first, const automaton *second,
                       calce_comparison *comparison);

#endif
