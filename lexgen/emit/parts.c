/* Copying the skeleton, and the user's code. */
#include "lexgen/emit/emitter.h"
#include "lexgen/spec/lexemes.h"

static const char *feature_name(arena *memory, const char *option)
{
    char *name = ARENA_RESERVE(memory, char, sizeof "WITH_" + strlen(option));
    char *end = memcpy(name, "WITH_", sizeof "WITH_");
    for (end += strlen(name); *option; option++)
        *end++ = (char)(*option == '-' ? '_' : *option >= 'a' ? *option - 'a' + 'A' : *option);
    *end = '\0';
    return name;
}

void choose_features(emitter *work)
{
    const lexer_machine *machine = work->machine;
    const bool asks_terminal = !has_option(work, SWITCH_NEVER_INTERACTIVE) &&
                               !has_option(work, SWITCH_ALWAYS_INTERACTIVE) &&
                               !has_option(work, SWITCH_INTERACTIVE);
    const feature derived[] = {
        {"WITH_ANCHORS", machine->has_anchors},
        {"WITH_ASKS_TERMINAL", asks_terminal},
        {"WITH_COSTS", machine->has_costs},
        {"WITH_DISSECTION", machine->parts.state_count > 0},
        {"WITH_FAR_BACKUP", machine->backs_up_far},
        {"WITH_GROUPS", machine->set->group_names.count > 0},
    };
    arena *memory = work->out.memory;
    LIST(feature) features = {0};
    for (size_t i = 0; i < COUNT_OF(derived); i++)
        LIST_PUSH(memory, features, derived[i]);
    for (switch_id which = 0; switch_name(which); which++)
        LIST_PUSH(memory, features,
                  (feature){feature_name(memory, switch_name(which)), has_option(work, which)});
    work->setting.features = features.items;
    work->setting.feature_count = features.count;
}

/* Takes the last parameter or argument out of each list that ends with the scanner. */
static const unsigned char *without_scanner(arena *memory, const char *part)
{
    static const char name[] = "yyscanner)";
    static const char type[] = "yyscan_t ";
    char *copy = ARENA_RESERVE(memory, char, strlen(part) + 1);
    char *end = copy;
    for (const char *found; (found = strstr(part, name)); part = found + strlen(name) - 1) {
        const bool is_parameter = memcmp(found - strlen(type), type, strlen(type)) == 0;
        const char *start = is_parameter ? found - strlen(type) : found;
        while (strchr(", \n", start[-1]))
            start--;
        memcpy(end, part, (size_t)(start - part));
        end += start - part;
        if (is_parameter && start[-1] == '(')
            end = (char *)memcpy(end, "void", sizeof "void") + strlen("void");
    }
    memcpy(end, part, strlen(part) + 1);
    return (const unsigned char *)copy;
}

/* Whether it is a lower-case name of the skeleton's own, which the user's code may have too. */
static bool is_plain_name(lexeme word)
{
    static const char foreign[] = /* the names of C and its library, and of the interface */
        " break case char const continue default define defined do double elif else endif enum"
        " extern for goto if ifdef ifndef inline int long return short signed sizeof static"
        " struct switch typedef undef unsigned void while clearerr errno exit ferror fileno"
        " fprintf fread free fwrite getc isatty main malloc memchr memcmp memcpy memmove memset"
        " read realloc stderr stdin stdout strlen input unput vector_size vget_lane_u64"
        " vreinterpret_u64_u8 vshrn_n_u16 ";
    if (word.kind != LEX_NAME || *word.start < 'a' || memcmp(word.start, "yy", 2) == 0 ||
        memcmp(word.end - 2, "_t", 2) == 0)
        return false;
    for (const char *at = foreign; at[1]; at = strchr(at + 1, ' '))
        if (strncmp(at + 1, word.start, size_of(word)) == 0 && at[1 + size_of(word)] == ' ')
            return false;
    return true;
}

/* Ends such names with an underscore, out of the way of the user's macros and start conditions. */
static const unsigned char *with_names_set_apart(arena *memory, const char *part)
{
    char *copy = ARENA_RESERVE(memory, char, 2 * strlen(part) + 1);
    char *end = copy;
    for (lexeme word = scan_code(part); word.kind != LEX_END; word = scan_code(word.end)) {
        if (spells(word, "include"))
            word = (lexeme){LEX_OTHER, word.start, strchr(word.end, '\n')};
        end = (char *)memcpy(end, word.start, size_of(word)) + size_of(word);
        if (is_plain_name(word))
            *end++ = '_';
    }
    *end = '\0';
    return (const unsigned char *)copy;
}

void write_part(emitter *work, const unsigned char *part)
{
    part = with_names_set_apart(work->out.memory, (const char *)part);
    if (!has_option(work, SWITCH_REENTRANT))
        part = without_scanner(work->out.memory, (const char *)part);
    c_part(&work->out, part, &work->setting);
}

static void write_line_directive(emitter *work, size_t line, const char *name)
{
    if (!has_option(work, SWITCH_LINE))
        return;
    c_print(&work->out, "#line %zu ", line);
    c_string(&work->out, name, strlen(name));
    c_put(&work->out, "\n");
}

/* It keeps its column, for the compiler's messages. */
static void copy_code(emitter *work, passage code)
{
    c_writer *out = &work->out;
    const char *text = work->file->text;
    const size_t line = line_at(work->file, code.start);
    write_line_directive(work, line, work->spec_name);
    for (size_t at = work->file->line_starts.items[line - 1]; at < code.start; at++)
        c_verbatim(out, text[at] == '\t' ? "\t" : " ", 1);
    c_verbatim(out, text + code.start, code.end - code.start);
    if (out->column > 0)
        c_verbatim(out, "\n", 1);
}

void write_passages(emitter *work, passage_list code)
{
    for (size_t i = 0; i < code.count; i++) {
        /* Indented lines may be parts of one macro or comment, which a #line would break. */
        passage joined = code.items[i];
        while (i + 1 < code.count && code.items[i + 1].start == joined.end + 1 &&
               work->file->text[joined.end] == '\n')
            joined.end = code.items[++i].end;
        copy_code(work, joined);
    }
    if (code.count > 0)
        write_line_directive(work, work->out.line_count + 2, work->own_name);
}

void write_passage(emitter *work, passage code)
{
    write_passages(work, (passage_list){&code, code.start < code.end, 1});
}
