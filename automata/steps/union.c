/* Two automata side by side, the states of the left one first. */
#include "automata/steps/steps.h"

const automaton *union_of(workshop *shop, const automaton *left, const automaton *right)
{
    draft result = draft_new(shop);
    draft_include_whole(&result, left);
    draft_include_whole(&result, right);
    return draft_finish(&result);
}
