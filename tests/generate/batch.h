/* Many generated matchers in one file, which is compiled under strict warnings and loaded. Both
 * $CALCE_CC and clang, where it is installed, must accept it. */
#ifndef CALCE_TESTS_GENERATE_BATCH_H
#define CALCE_TESTS_GENERATE_BATCH_H

#include "tests/common/search.h"
#include "tests/generate/adapter.h"

#include <calce/generate.h>

/* Zero is empty. It lives in the pool. */
typedef struct batch {
    string headers;
    string sources;
    string rows;
    size_t count;
    void *library;
    const generated_matcher *matchers;
} batch;

/* A calce_writer for a string. */
int append_to_string(void *target, const char *bytes, size_t length);

/* Returns false for patterns that would take too much stack. */
bool add_matcher(batch *all, const source *patterns, calce_code_options code, bool vectors);

void load_batch(batch *all, bool optimized);
void close_batch(batch *all);

#endif
