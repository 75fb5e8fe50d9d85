/* Writing a scanner and its header. */
#ifndef CALCE_LEXGEN_EMIT_EMITTER_H
#define CALCE_LEXGEN_EMIT_EMITTER_H

#include "generate/text/parts.h"
#include "lexgen/machine/machine.h"
#include "lexgen/spec/spec.h"

typedef struct emitter {
    c_writer out;
    const spec *file;
    const lexer_machine *machine;
    const char *spec_name; /* these two are for #line */
    const char *own_name;
    part_setting setting;
    bool *is_jumped_to; /* for each rule: the direct code names its label */
} emitter;

/* The first five fields must be set. */
void write_scanner(emitter *work);
void write_header(emitter *work);

/* The parts of that work. */

/* Sets the features of the skeleton. */
void choose_features(emitter *work);

void write_part(emitter *work, const unsigned char *part);

/* The user's code, with #line around it. */
void write_passage(emitter *work, passage code);
void write_passages(emitter *work, passage_list code);

void write_table_types(emitter *work);
void write_tables(emitter *work);

/* The cases of the switch in yylex. */
void write_actions(emitter *work);

static inline bool has_option(const emitter *work, switch_id which)
{
    return is_on(&work->file->options, which);
}

/* What ends a call that passes the scanner last. */
static inline const char *and_scanner(const emitter *work)
{
    return has_option(work, SWITCH_REENTRANT) ? ", yyscanner" : "";
}

#endif
