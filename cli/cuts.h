/* A cut is a place in a text that no match crosses or touches. The stretches between cuts can be
 * searched apart, and give the very matches of the whole. */
#ifndef CALCE_CLI_CUTS_H
#define CALCE_CLI_CUTS_H

#include <calce.h>

#include <stdbool.h>

/* Looking for cuts would take too long where a match can have more bytes. */
enum { LONGEST_REACH = 16 << 10 };

typedef struct cutter {
    size_t length;  /* of the text */
    size_t reach;   /* no match is longer */
    size_t spacing; /* that cuts should have */
    /* Whether no match lies within this part of the text. */
    bool (*is_quiet)(void *context, calce_span window);
    void *context;
} cutter;

/* How much text makes a job for a thread. CALCE_STRETCH overrides it, so that tests can be small.
 */
size_t stretch_size(void);

/* Tries a few places from `at` on. Returns the length of the text if none is a cut. */
size_t cut_near(const cutter *text, size_t at);

/* The end of the stretch that starts at `start`. */
size_t next_cut(const cutter *text, size_t start);

#endif
