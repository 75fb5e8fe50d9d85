/* The automaton of the words read backwards. */
#include "automata/steps/steps.h"
#include "runtime/build/derived.h"

const automaton *reversal(workshop *shop, const automaton *machine)
{
    draft result = draft_new(shop);
    draft_include_whole(&result, reverse(shop->memory, machine));
    return draft_finish(&result);
}
