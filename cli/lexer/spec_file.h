/* A Flex file that the command has read. */
#ifndef CALCE_CLI_LEXER_SPEC_FILE_H
#define CALCE_CLI_LEXER_SPEC_FILE_H

#include "cli/text.h"

#include <calce/lexer.h>

typedef struct spec_file {
    const char *name;
    char *memory;
    slice text;
    calce_lexer *lexer;
    const calce_spec *about;
} spec_file;

/* Prints the warnings, or dies of a mistake. */
spec_file load_spec(const char *operand, const calce_spec_options *options);

void release_spec(const spec_file *file);

static inline slice pattern_of(const spec_file *file, size_t rule)
{
    const calce_span span = file->about->rules[rule].pattern;
    return slice_at(file->text.start + span.start, span.end - span.start);
}

/* Prints the tokens of a file. */
void run_lexer(const spec_file *file, const char *operand, bool json);

typedef enum picture_format {
    PICTURE_TABLE,
    PICTURE_JSON,
    PICTURE_DOT,
    PICTURE_SVG
} picture_format;

typedef struct picture_request {
    bool deterministic;
    const char *condition; /* NULL for INITIAL */
    picture_format format;
} picture_request;

void show_lexer(const spec_file *file, picture_request asked, const char *output);

#endif
