/* Divides a long record at places that no match crosses, so that its stretches can be searched
 * apart and give the very matches of the whole. */
#ifndef CALCE_CLI_LOCATE_CUTS_H
#define CALCE_CLI_LOCATE_CUTS_H

#include "cli/locate/locator.h"

/* Fills `cuts` with offsets (size_t) from 0 to the length of the batch's last record. Returns false
 * if the record must be searched whole. */
bool find_cuts(locator *finder, batch *records, alphabet letters, buffer *cuts);

#endif
