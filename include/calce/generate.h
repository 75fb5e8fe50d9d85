/* Compiling patterns ahead of time, to C99 that needs no library. */
#ifndef CALCE_GENERATE_H
#define CALCE_GENERATE_H

#include <calce.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Patterns with errors are always simulated, and so are those whose DFAs pass `max_states`. */
typedef enum calce_style {
    CALCE_STYLE_AUTO = 0,      /* direct code for a small DFA, and tables for a large one */
    CALCE_STYLE_DIRECT = 1,    /* a label for each state of a minimal DFA, up to 500 */
    CALCE_STYLE_TABLE = 2,     /* a row for each state */
    CALCE_STYLE_SIMULATION = 3 /* bit vectors, and no DFA */
} calce_style;

/* Bits of calce_code_options.flags. */
enum {
    CALCE_WITH_MAIN = 1 << 0 /* add a program that prints the matches in its standard input */
};

/* Start from CALCE_CODE_OPTIONS_INIT: `size` lets later releases add fields. */
typedef struct calce_code_options {
    size_t size;
    const char *prefix;      /* of every name; a C identifier that starts with a letter */
    const char *header_name; /* as the source includes it */
    calce_style style;
    unsigned flags;
    size_t max_states; /* of a DFA; 0 for 10,000 more than twice the size of the patterns */
} calce_code_options;

/* clang-format off */
#define CALCE_CODE_OPTIONS_INIT {sizeof(calce_code_options), NULL, NULL, CALCE_STYLE_AUTO, 0, 0}
/* clang-format on */

/* Generates a matcher for the patterns, as calce_compile_set would read them, and hands its two
 * files to `write`, with `source` or `header` as the context. Nothing is written on any other
 * failure than the writer's. The flags for lines and CALCE_PER_PATTERN are refused. `options` and
 * `error` may be NULL. */
calce_status calce_generate_matcher(const calce_pattern *patterns, size_t count,
                                    const calce_options *options, const calce_code_options *code,
                                    calce_writer *write, void *source, void *header,
                                    calce_error *error);

#ifdef __cplusplus
}
#endif

#endif
