/* Searches one long text with several threads, and gives its matches a stretch at a time. */
#ifndef CALCE_CLI_SEARCH_STRETCHES_H
#define CALCE_CLI_SEARCH_STRETCHES_H

#include "cli/search/recording.h"

typedef struct stretch {
    calce_span range;
    recording found;
} stretch;

typedef struct stretches stretches;

/* Returns NULL if the regex has no longest match, so that no text can be cut. */
stretches *stretches_new(const calce_regex *regex, bool has_bytes, size_t threads);
void stretches_free(stretches *split);

/* Returns false if the text is too short to be shared. Otherwise it must stay as it is until
 * stretches_end. At most `wanted` matches of each stretch are recorded. */
bool stretches_begin(stretches *split, slice text, unsigned report, uint64_t wanted);

/* Valid until the next call. NULL after the last. */
const stretch *next_stretch(stretches *split);

/* No match that ends before the line at `offset` is wanted any more. */
void skip_stretches(stretches *split, size_t offset);

void stretches_end(stretches *split);

#endif
