/* What %option can say. */
#ifndef CALCE_LEXGEN_SPEC_OPTIONS_H
#define CALCE_LEXGEN_SPEC_OPTIONS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The switches that the generator reads. The skeleton knows further ones, by name. */
typedef enum switch_id {
    SWITCH_ALWAYS_INTERACTIVE,
    SWITCH_BISON_BRIDGE,
    SWITCH_BISON_LOCATIONS,
    SWITCH_CASELESS,
    SWITCH_COMPACT,
    SWITCH_DEBUG,
    SWITCH_DEFAULT,
    SWITCH_INTERACTIVE,
    SWITCH_LINE,
    SWITCH_MAIN,
    SWITCH_NEVER_INTERACTIVE,
    SWITCH_REENTRANT,
    SWITCH_REJECT,
    SWITCH_STDOUT,
    SWITCH_UTF8,
    SWITCH_WARN,
    SWITCH_YYLINENO,
    SWITCH_YYMORE,
    SWITCH_YYWRAP
} switch_id;

typedef enum setting_id {
    SETTING_EXTRA_TYPE,
    SETTING_HEADER_FILE,
    SETTING_OUTFILE,
    SETTING_PREFIX,
    SETTING_COUNT
} setting_id;

/* Zero has every option at its default. */
typedef struct spec_options {
    uint64_t given; /* a bit for each switch */
    uint64_t on;    /* among those */
    const char *settings[SETTING_COUNT];
} spec_options;

bool is_on(const spec_options *options, switch_id which);
bool is_given(const spec_options *options, switch_id which);
void set_switch(spec_options *options, switch_id which, bool on);

/* NULL past the last. */
const char *switch_name(switch_id which);

#endif
