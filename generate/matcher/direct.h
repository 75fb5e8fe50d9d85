/* DFAs as direct code: a label for each state, and a jump for each move. */
#ifndef CALCE_GENERATE_MATCHER_DIRECT_H
#define CALCE_GENERATE_MATCHER_DIRECT_H

#include "generate/matcher/byte_sets.h"

/* They define name_whole and name_find_end, as whole_dfa.h and search_dfa.h describe them. */
void write_direct_whole(byte_tester *tester, c_writer *out);
void write_direct_search(byte_tester *tester, c_writer *out);

#endif
