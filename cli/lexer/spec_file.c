#include "cli/lexer/spec_file.h"

#include "cli/automaton/limit.h"
#include "cli/pattern_error.h"
#include "cli/reader.h"

#include <stdlib.h>

static void report(const spec_file *file, size_t position, const char *kind, const char *message,
                   const char *remedy)
{
    if (position == CALCE_NONE) {
        complain("%s: %s%s%s", file->name, kind, message, remedy);
        return;
    }
    const slice before = slice_at(file->text.start, position);
    complain("%s:%zu: %s%s%s", file->name, count_byte(before, '\n') + 1, kind, message, remedy);
}

static _Noreturn void reject(const spec_file *file, const calce_error *error)
{
    report(file, error->position, "", error->message, remedy_for(error));
    if (error->position != CALCE_NONE) {
        const char *fault = file->text.start + error->position;
        const char *start = after_last_byte((slice){file->text.start, fault}, '\n');
        const slice line = without_line_end(first_line((slice){start, file->text.end}, '\n'));
        show_pattern(line, (size_t)((fault < line.end ? fault : line.end) - start));
    }
    free(file->memory);
    exit_in_trouble();
}

spec_file load_spec(const char *operand, const calce_spec_options *options)
{
    spec_file file = {.name = input_name(operand)};
    file.memory = read_file(operand, &file.text);
    calce_error error;
    file.lexer = calce_lexer_read(file.text.start, length_of(file.text), options, &error);
    if (!file.lexer)
        reject(&file, &error);
    file.about = calce_lexer_spec(file.lexer);
    for (size_t i = 0; i < file.about->warning_count; i++)
        report(&file, file.about->warnings[i].position,
               "warning: ", file.about->warnings[i].message, "");
    return file;
}

void release_spec(const spec_file *file)
{
    calce_lexer_free(file->lexer);
    free(file->memory);
}
