/* The patterns of `calce locate` as they were given: arguments, lists, and FASTA files. */
#ifndef CALCE_CLI_LOCATE_MOTIFS_H
#define CALCE_CLI_LOCATE_MOTIFS_H

#include "cli/buffer.h"
#include "cli/pattern_options.h"

typedef struct motif {
    slice text;
    slice name;  /* from a FASTA header, or else the text */
    size_t line; /* the index of its first line in pattern_options.patterns */
} motif;

typedef struct motif_list {
    pattern_options *lines;
    motif *items;
    size_t count;
    buffer joined; /* the texts that had several lines */
} motif_list;

/* Reads the files of patterns, or dies. */
motif_list load_motifs(pattern_options *options);

void release_motifs(motif_list *motifs);

/* Dies, showing the motif with the index `error.pattern`, and where it comes from. */
_Noreturn void reject_motif(const motif_list *motifs, calce_error error);

#endif
