/* The three sections of a Flex file, and the first of them. */
#include "lexgen/spec/reader.h"

#include "support/limits.h"

enum { LIMIT_NAMES = 10000 }; /* of definitions, and of start conditions */

lexeme take_word(spec_reader *in)
{
    lexeme word = scan_word(in->cursor);
    while (word.kind == LEX_BLANKS || word.kind == LEX_COMMENT)
        word = scan_word(word.end);
    in->cursor = word.end;
    return word;
}

static void add_name(spec_reader *in, name_list *names, lexeme name, const char *kind)
{
    if (find_name(*names, name.start, size_of(name)) < names->count)
        MISTAKE(in, name.start, "there is already a %s called %.*s", kind, QUOTED(name));
    if (names->count == LIMIT_NAMES)
        fail(in->memory->on_failure, CALCE_ERROR_LIMIT, position_of(in, name.start),
             "the file is past the limit of %d %ss", LIMIT_NAMES, kind);
    LIST_PUSH(in->memory, *names, copy_name(in->memory, name.start, size_of(name)));
}

static void read_conditions(spec_reader *in, bool exclusive)
{
    lexeme word = take_word(in);
    do {
        if (word.kind != LEX_NAME || scan_code(word.start).end != word.end || *word.start <= '9')
            MISTAKE(in, word.start, "the name of a start condition, a C identifier, is missing");
        if (!spells(word, "INITIAL")) {
            add_name(in, &in->file->set.conditions, word, "start condition");
            LIST_PUSH(in->memory, in->exclusive, exclusive);
        }
        word = take_word(in);
    } while (word.kind != LEX_NEWLINE && word.kind != LEX_END);
}

static void read_definition(spec_reader *in, lexeme name)
{
    const lexeme gap = scan_word(name.end);
    const char *start = gap.kind == LEX_BLANKS ? gap.end : gap.start;
    const char *end = in->cursor = end_of_line(start);
    while (end > start && strchr(" \t\r\f\v", end[-1]))
        end--;
    if (end == start)
        MISTAKE(in, name.start, "the definition of %.*s lacks its pattern", QUOTED(name));
    add_name(in, &in->definition_names, name, "definition");
    const char *text = copy_name(in->memory, start, (size_t)(end - start));
    LIST_PUSH(in->memory, in->definitions, (definition){text, position_of(in, start), false});
}

/* Only a %} at the start of a line ends it, and the code need not be made of whole lexemes. */
static passage read_lines_of_code(spec_reader *in, lexeme opening)
{
    const char *closing = strstr(opening.end, "\n%}");
    if (!closing)
        MISTAKE(in, opening.start, "this %%{ lacks a %%} at the start of a line");
    in->cursor = end_of_line(closing + 1);
    return passage_between(in, opening.end + 1, closing + 1);
}

static void declare(spec_reader *in, passage code)
{
    LIST_PUSH(in->memory, in->file->declarations, code);
}

/* Returns false after the %%. */
static bool read_declaration(spec_reader *in)
{
    const lexeme first = scan_declaration(in->cursor);
    in->cursor = first.end;
    switch (first.kind) {
    case LEX_SECTION_END:
        return false;
    case LEX_NEWLINE:
    case LEX_IGNORED_LINE:
        break;
    case LEX_BLANKS:
        in->cursor = end_of_line(first.end);
        if (in->cursor > first.end)
            declare(in, passage_between(in, first.start, in->cursor));
        break;
    case LEX_COMMENT:
        declare(in, passage_between(in, first.start, first.end));
        break;
    case LEX_BLOCK_OPEN:
        declare(in, read_lines_of_code(in, first));
        break;
    case LEX_TOP:
        LIST_PUSH(in->memory, in->file->top, read_braced(in, first.end - 1));
        break;
    case LEX_INCLUSIVE:
    case LEX_EXCLUSIVE:
        read_conditions(in, first.kind == LEX_EXCLUSIVE);
        break;
    case LEX_STORAGE:
        in->cursor = first.start + 1;
        read_options(in);
        break;
    case LEX_OPTION:
        read_options(in);
        break;
    case LEX_NAME:
        read_definition(in, first);
        break;
    case LEX_DIRECTIVE:
        UNSUPPORTED(in, first.start, "%.*s is not a directive that calce knows", QUOTED(first));
    case LEX_UNCLOSED_COMMENT:
        MISTAKE(in, first.start, "this comment lacks its */");
    case LEX_END:
        MISTAKE(in, first.start - (first.start > in->file->text),
                "the file ends before the %%%% line that starts its rules");
    default:
        MISTAKE(in, first.start,
                "a definition or a directive was expected; indent C code or put it between %%{ and "
                "%%}, and start the rules with %%%%");
    }
    return true;
}

void read_declarations(spec_reader *in)
{
    while (read_declaration(in))
        continue;
}

static void check_text(arena *memory, const char *text, size_t length)
{
    if (length > LIMIT_PATTERN_LENGTH)
        fail(memory->on_failure, CALCE_ERROR_LIMIT, CALCE_NONE,
             "the file is past the limit of %d bytes", LIMIT_PATTERN_LENGTH);
    const char *zero = memchr(text, '\0', length);
    if (zero)
        fail(memory->on_failure, CALCE_ERROR_SYNTAX, (size_t)(zero - text),
             "the file holds a zero byte; if it is UTF-16, convert it to UTF-8, and in a pattern "
             "write \\0");
    const char *carriage_return = memchr(text, '\r', length);
    if (carriage_return && !memchr(text, '\n', length))
        fail(memory->on_failure, CALCE_ERROR_SYNTAX, (size_t)(carriage_return - text),
             "the lines end in a carriage return alone; convert them to \\n or \\r\\n");
}

static void index_lines(arena *memory, spec *file)
{
    for (const char *at = file->text;; at++) {
        LIST_PUSH(memory, file->line_starts, (size_t)(at - file->text));
        at = end_of_line(at);
        if (*at == '\0')
            return;
    }
}

size_t line_at(const spec *file, size_t position)
{
    size_t line = 0;
    for (size_t count = file->line_starts.count; count > 1; count -= count / 2)
        line += file->line_starts.items[line + count / 2] <= position ? count / 2 : 0;
    return line + 1;
}

static void settle_options(spec_reader *in, const char *more)
{
    if (more) {
        spec_reader outside = {in->memory, in->file, more, .outside_file = true};
        while (*outside.cursor)
            read_options(&outside);
    }
    spec_options *options = &in->file->options;
    if (is_on(options, SWITCH_BISON_LOCATIONS))
        set_switch(options, SWITCH_BISON_BRIDGE, true);
    if (is_on(options, SWITCH_MAIN))
        set_switch(options, SWITCH_YYWRAP, false);
    in->file->set.utf8 = is_on(options, SWITCH_UTF8);
}

static bool any_calls(const spec *file, passage_list code, const char *function)
{
    for (size_t i = 0; i < code.count; i++)
        if (find_identifier(file, code.items[i], function))
            return true;
    return false;
}

/* It costs every token a little, so a scanner has it only if the file speaks of it. */
static bool uses_yymore(const spec *file)
{
    for (size_t i = 0; i < file->clauses.count; i++)
        if (find_identifier(file, file->clauses.items[i].action, "yymore"))
            return true;
    return any_calls(file, file->top, "yymore") || any_calls(file, file->declarations, "yymore") ||
           any_calls(file, file->prologue, "yymore") ||
           find_identifier(file, file->epilogue, "yymore");
}

const spec *read_spec(arena *memory, const char *text, size_t length, const char *options)
{
    static const char byte_order_mark[] = "\xEF\xBB\xBF";
    check_text(memory, text, length);
    spec *file = ARENA_NEW(memory, spec, 1);
    file->text = copy_name(memory, text, length);
    file->set.stray_rule = NO_RULE;
    index_lines(memory, file);

    spec_reader in = {.memory = memory, .file = file, .cursor = file->text};
    if (strncmp(in.cursor, byte_order_mark, strlen(byte_order_mark)) == 0)
        in.cursor += strlen(byte_order_mark);
    LIST_PUSH(memory, file->set.conditions, "INITIAL");
    LIST_PUSH(memory, in.exclusive, false);
    read_declarations(&in);
    settle_options(&in, options);
    read_rules(&in);
    add_default_rule(memory, &file->set);
    file->epilogue = (passage){position_of(&in, in.cursor) + (*in.cursor == '\n'), length};
    if (!is_given(&file->options, SWITCH_YYMORE))
        set_switch(&file->options, SWITCH_YYMORE, uses_yymore(file));
    return file;
}
