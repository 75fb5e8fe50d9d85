/* Prints matches as a table, BED or JSON. */
#ifndef CALCE_CLI_LOCATE_PRINTER_H
#define CALCE_CLI_LOCATE_PRINTER_H

#include "cli/locate/columns.h"
#include "cli/locate/hits.h"
#include "cli/locate/motifs.h"
#include "cli/locate/options.h"

typedef struct hit_printer {
    const locate_options *options;
    const motif_list *motifs;
    const columns *groups;
    const char *path;
    const batch *records;

    /* For a batch that is a part of a file: what its own numbers lack, modulo 2^64. */
    uint64_t lines_before;
    uint64_t bases_before;
    const slice *id; /* in place of the record's, unless it is NULL */
} hit_printer;

void print_table_header(const locate_options *options, const columns *groups);

/* Marks the records that have hits, prints the hits if that is the output, and empties the list. */
void take_hits(const hit_printer *out, hit_list *list);

#endif
