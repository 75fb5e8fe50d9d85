/* The fixed parts of generated code are C files of the project, which the build embeds as strings:
 * see generate/local.mk. This copies one to the output. */
#ifndef CALCE_GENERATE_TEXT_PARTS_H
#define CALCE_GENERATE_TEXT_PARTS_H

#include "generate/text/c_writer.h"

/* A word of a part that begins with `from` begins with `to` in the output. */
typedef struct renaming {
    const char *from;
    const char *to;
} renaming;

typedef struct feature {
    const char *name; /* it begins with WITH_ */
    bool enabled;
} feature;

typedef struct part_setting {
    const renaming *renamings;
    size_t renaming_count;
    const feature *features;
    size_t feature_count;
} part_setting;

/* What comes before the part's first empty line is for the project alone, and is left out, as are
 * lines that speak to clang-tidy or clang-format. Conditions of the form `#if WITH_A`,
 * `#if !WITH_A` or `#if WITH_A && !WITH_B || WITH_C` are decided here, with their `#elif`, `#else`
 * and `#endif`, so that the output holds only what it needs. Other directives are copied. */
void c_part(c_writer *out, const unsigned char *part, const part_setting *setting);

/* Copies code with its words renamed. */
void c_renamed(c_writer *out, const char *code, size_t length, const part_setting *setting);

#endif
