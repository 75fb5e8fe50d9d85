/* The compiled forms of the motifs: one for each alphabet that the inputs turn out to have, and for
 * each bound on the cost that --best tries when nothing else gives one. */
#ifndef CALCE_CLI_LOCATE_REGEXES_H
#define CALCE_CLI_LOCATE_REGEXES_H

#include "cli/locate/motifs.h"
#include "cli/locate/options.h"

#include <pthread.h>

/* The bounds rise by one at first, and then double. */
enum { LAST_SINGLE_STEP = 8, MOST_BOUNDS = 20, ALPHABETS = ALPHABET_UNKNOWN };

/* The motifs, rewritten for one alphabet. */
typedef struct spelling {
    buffer texts;
    calce_pattern *patterns;
    calce_options library;
    calce_pair_cost *pairs;
    calce_regex *compiled[MOST_BOUNDS];
} spelling;

typedef struct regexes {
    const locate_options *options;
    motif_list motifs;
    size_t bound_count; /* 0 until an alphabet is prepared */
    unsigned bounds[MOST_BOUNDS];
    pthread_mutex_t lock;
    spelling spellings[ALPHABETS];
} regexes;

/* Loads the patterns, or dies. */
void regexes_open(regexes *set, locate_options *options);

void regexes_close(regexes *set);

/* Whether the result for a record hangs on its lowest cost. */
static inline bool compares_costs(const regexes *set)
{
    return set->options->best && (prints_matches(set->options) || set->bound_count > 1);
}

/* Compiles for an alphabet with the first bound, unless that is done, or dies. */
const calce_regex *prepare_alphabet(regexes *set, alphabet letters);

/* After that, any thread may ask for any bound. */
calce_status regex_for(regexes *set, alphabet letters, size_t bound, const calce_regex **regex);

#endif
