/* -o NAME.c: a matcher's source and its header. */
#include "cli/automaton/writing.h"
#include "cli/compile/request.h"
#include "cli/destination.h"
#include "cli/message.h"

#include <ctype.h>
#include <stdlib.h>

/* The file's name without .c, with an underscore for each dot, hyphen and space. */
static char *prefix_from(const char *file_name)
{
    char *prefix = formatted("%.*s", (int)(strlen(file_name) - strlen(".c")), file_name);
    bool is_fit = isalpha((unsigned char)*prefix);
    for (char *byte = prefix; *byte; byte++) {
        if (strchr(".- ", *byte))
            *byte = '_';
        is_fit = is_fit && (isalnum((unsigned char)*byte) || *byte == '_');
    }
    if (!is_fit)
        die("'%s' makes no name in C; give one with --prefix", file_name);
    return prefix;
}

void write_c_code(compile_request *asked)
{
    pattern_options *given = &asked->patterns;
    char *header_path = formatted("%s", asked->output);
    header_path[strlen(header_path) - 1] = 'h';
    calce_code_options code = asked->code;
    code.header_name = after_last_byte(slice_of(header_path), '/');
    char *own_prefix =
        code.prefix ? NULL : prefix_from(after_last_byte(slice_of(asked->output), '/'));
    code.prefix = code.prefix ? code.prefix : own_prefix;

    /* This gives the errors and warnings that every command has. */
    calce_regex_free(compile_patterns(given));
    FILE *source = open_destination(asked->output);
    FILE *header = open_destination(header_path);
    calce_error error;
    if (calce_generate_matcher(given->patterns, given->count, &given->library, &code,
                               write_to_destination, source, header, &error) != CALCE_OK)
        reject_patterns(given, &error);
    close_destinations();
    free(own_prefix);
    free(header_path);
}
