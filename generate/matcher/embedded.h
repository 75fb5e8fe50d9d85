/* The files of generate/matcher/parts/, which the build turns into these strings. */
#ifndef CALCE_GENERATE_MATCHER_EMBEDDED_H
#define CALCE_GENERATE_MATCHER_EMBEDDED_H

extern const unsigned char bit_parallel_h[];
extern const unsigned char characters_h[];
extern const unsigned char edits_h[];
extern const unsigned char epilogue_h[];
extern const unsigned char groups_h[];
extern const unsigned char interface_h[];
extern const unsigned char prologue_h[];
extern const unsigned char regions_h[];
extern const unsigned char search_dfa_h[];
extern const unsigned char search_simulated_h[];
extern const unsigned char simulator_h[];
extern const unsigned char threads_h[];
extern const unsigned char vectors_h[];
extern const unsigned char whole_dfa_h[];
extern const unsigned char whole_simulated_h[];

#endif
