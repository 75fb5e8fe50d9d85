/* The fixed parts of a matcher with errors of every kind. It is compiled, and never run. */
#include "tests/generate/parts/stand_ins.h"

#define VALUE_OF_MAX_COST 2U
#define WITH_COUNTERS 1
#define WITH_ERRORS 1
#define WITH_INDELS 1
#define WITH_PAIRS 1
#define WITH_PRICES 1
#define WITH_SIMULATED_SEARCH 1
#define WITH_SUBSTITUTIONS 1
#define WITH_TRANSPOSITIONS 1

/* clang-format off */
#include "generate/matcher/parts/interface.h"
#include "generate/matcher/parts/prologue.h"
#include "generate/matcher/parts/characters.h"
#include "generate/matcher/parts/bit_parallel.h"
#include "generate/matcher/parts/threads.h"
#include "generate/matcher/parts/edits.h"
#include "generate/matcher/parts/simulator.h"
#include "generate/matcher/parts/whole_simulated.h"
#include "generate/matcher/parts/regions.h"
#include "generate/matcher/parts/search_simulated.h"
#include "generate/matcher/parts/groups.h"
#include "generate/matcher/parts/epilogue.h"
