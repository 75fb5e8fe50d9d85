/* Pieces of JSON on standard output. */
#ifndef CALCE_CLI_JSON_H
#define CALCE_CLI_JSON_H

#include "cli/text.h"
#include <calce.h>

/* Any bytes as a string; each that is not valid UTF-8 becomes U+FFFD. */
void json_quoted(slice text);

/* Members that follow another one: each starts with a comma. */
void json_number_member(const char *key, uint64_t value);
void json_string_member(const char *key, slice value);
void json_alignment_members(const calce_alignment *alignment);

/* A list of [start,end] or null, with `base` added to the offsets. */
void json_spans_member(const char *key, const calce_span *spans, size_t count, uint64_t base);

#endif
