/* What the parts of the reader of Flex files share. */
#ifndef CALCE_LEXGEN_SPEC_READER_H
#define CALCE_LEXGEN_SPEC_READER_H

#include "lexgen/spec/lexemes.h"
#include "lexgen/spec/spec.h"

typedef struct definition {
    const char *text; /* a terminated copy */
    size_t position;
    bool in_use;
} definition;

typedef struct spec_reader {
    arena *memory;
    spec *file;
    const char *cursor;
    bool outside_file; /* the cursor is in the caller's options */
    LIST(bool) exclusive;
    name_list definition_names;
    LIST(definition) definitions;
    size_t nodes; /* in the patterns so far, with definitions and repeats written out */
} spec_reader;

static inline size_t position_of(const spec_reader *in, const char *at)
{
    return in->outside_file ? CALCE_NONE : (size_t)(at - in->file->text);
}

static inline passage passage_between(const spec_reader *in, const char *start, const char *end)
{
    return (passage){position_of(in, start), position_of(in, end)};
}

#define MISTAKE(in, at, ...)                                                                       \
    fail((in)->memory->on_failure, CALCE_ERROR_SYNTAX, position_of(in, at), __VA_ARGS__)

#define UNSUPPORTED(in, at, ...)                                                                   \
    fail((in)->memory->on_failure, CALCE_ERROR_UNSUPPORTED, position_of(in, at), __VA_ARGS__)

/* The arguments of %.*s. */
#define QUOTED(found) (int)min_size(size_of(found), 60), (found).start

/* The next word that is not a blank or a comment. */
lexeme take_word(spec_reader *in);

/* The newline or the zero that ends the line. */
static inline const char *end_of_line(const char *at)
{
    return at + strcspn(at, "\n");
}

/* Each of these starts at the cursor, and leaves it after what it has read. */

void read_declarations(spec_reader *in);
void read_rules(spec_reader *in);

/* The words of an %option line. */
void read_options(spec_reader *in);

/* Fills the rule's trees, `at_line_start` and `has_groups`. */
void read_pattern(spec_reader *in, rule *result);

/* C code up to a %}, which is left out. */
passage read_block(spec_reader *in, const char *opening);

/* C code up to the brace that closes the one at `opening`, which is left out. */
passage read_braced(spec_reader *in, const char *opening);

/* C code up to the end of a line outside braces. */
passage read_action(spec_reader *in);

/* Where the code has that identifier, or NULL. */
const char *find_identifier(const spec *file, passage code, const char *identifier);

bool does_nothing(const spec *file, passage code);

effect effect_of(const spec *file, passage code);

#endif
