/* The cuts of a record, which hold for every strand that is searched. */
#ifndef CALCE_CLI_LOCATE_CUTS_H
#define CALCE_CLI_LOCATE_CUTS_H

#include "cli/cuts.h"
#include "cli/locate/locator.h"

/* Whether the patterns and options let records be cut at all. */
bool allows_cuts(const regexes *patterns, alphabet letters);

/* A cut soon after the start of the batch's last record, or else its length. */
size_t first_cut(locator *finder, batch *records, alphabet letters);

/* Fills `cuts` with offsets (size_t) from 0 to the length of the batch's last record. Returns false
 * if the record must be searched whole. */
bool find_cuts(locator *finder, batch *records, alphabet letters, buffer *cuts);

#endif
