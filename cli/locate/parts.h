/* Searches a plain file in parts, each of which one thread reads, unwraps and searches while it is
 * in the cache. No record is ever held whole.
 *
 * The parts stop before a record that they cannot deal with: a faulty one, or a long one without
 * cuts or with too many matches to hold. The caller reads on from there, one record after another.
 */
#ifndef CALCE_CLI_LOCATE_PARTS_H
#define CALCE_CLI_LOCATE_PARTS_H

#include "cli/locate/borders.h"
#include "cli/locate/results.h"
#include "cli/reader.h"

typedef struct parts parts;

typedef struct file_position {
    uint64_t offset;
    uint64_t line;
} file_position;

/* There is a locator for each thread, which nothing else may use during search_parts. */
parts *parts_new(results *out, locator *locators);
void parts_free(parts *run);

/* Fills `file`, if the input is plain FASTA or FASTQ and large enough to have parts. */
bool has_parts(parts *run, const input *opened, plain_file *file);

/* The results must be prepared for the file's alphabet. Returns where the parts have stopped. */
file_position search_parts(parts *run, const plain_file *file, const char *path);

#endif
