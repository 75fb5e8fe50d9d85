/* Replacements: text in which $1, ${1} and ${name} stand for a group, and $$ for a dollar. */
#ifndef CALCE_RUNTIME_TASKS_TEMPLATE_H
#define CALCE_RUNTIME_TASKS_TEMPLATE_H

#include "runtime/program.h"

typedef struct template_reader {
    failure *on_failure;
    const char *text;
    size_t length;
    size_t position;
} template_reader;

typedef struct template_part {
    enum { PART_TEXT, PART_NUMBERED_GROUP, PART_NAMED_GROUP } kind;
    const char *text; /* or the group's name or number, as written */
    size_t length;
    size_t number;
} template_part;

/* Returns false after the last part. It fails on a malformed one. */
bool next_template_part(template_reader *reader, template_part *part);

/* The group that the part stands for, or CALCE_NONE if the pattern lacks it. */
size_t group_of_part(const program *compiled, size_t pattern, template_part part);

/* Fails unless the template is well formed, and some pattern has each of its groups. */
void check_template(const program *compiled, template_reader reader);

#endif
