/* Reading a pattern in Flex's syntax. */
#ifndef CALCE_LEXGEN_SPEC_PATTERN_H
#define CALCE_LEXGEN_SPEC_PATTERN_H

#include "lexgen/spec/reader.h"
#include "parser/classes.h"

/* The rule's own text, or a definition that is being read in its place. */
typedef struct pattern_source {
    const char *cursor;
    definition *origin; /* NULL for the rule */
    bool enclosed;      /* it counts as being in parentheses */
} pattern_source;

typedef struct pattern_flags {
    bool caseless;
    bool dot_all;
    bool extended;
} pattern_flags;

typedef struct pattern_reader {
    spec_reader *in;
    pattern_source source;
    LIST(pattern_source) suspended;
    pattern_flags flags;
    class_maker classes;
    size_t depth;
    bool has_groups;
} pattern_reader;

/* The offset in the file of a place in the current source. */
static inline size_t place_of(const pattern_reader *reader, const char *at)
{
    const definition *origin = reader->source.origin;
    return origin ? origin->position + (size_t)(at - origin->text) : position_of(reader->in, at);
}

#define BAD_PATTERN(reader, position, ...)                                                         \
    fail((reader)->in->memory->on_failure, CALCE_ERROR_SYNTAX, position, __VA_ARGS__)

/* These read from the current source's cursor, and leave it after what they have read. */

/* A character, an escape or a property. */
charset read_member(pattern_reader *reader, bool quoted);

/* The cursor is at the opening bracket. */
charset read_class(pattern_reader *reader);

charset dot_class(pattern_reader *reader);

#endif
