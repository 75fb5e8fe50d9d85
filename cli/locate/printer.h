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
} hit_printer;

void print_table_header(const locate_options *options, const columns *groups);

void print_hits(const hit_printer *out, const hit_list *list);

#endif
