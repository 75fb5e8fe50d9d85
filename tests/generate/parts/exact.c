/* The fixed parts of an exact matcher with tables and groups. It is compiled, and never run. */
#include "tests/generate/parts/stand_ins.h"

#define VALUE_OF_MAX_COST 0U
#define WITH_BACKWARD_SCAN 1
#define WITH_LEAPS 1
#define WITH_MAIN 1
#define WITH_TWO_BYTE_TABLE 1

/* clang-format off */
#include "generate/matcher/parts/interface.h"
#include "generate/matcher/parts/prologue.h"
#include "generate/matcher/parts/characters.h"
#include "generate/matcher/parts/vectors.h"
#include "generate/matcher/parts/whole_dfa.h"
#include "generate/matcher/parts/search_dfa.h"
#include "generate/matcher/parts/threads.h"
#include "generate/matcher/parts/simulator.h"
#include "generate/matcher/parts/groups.h"
#include "generate/matcher/parts/epilogue.h"
