/* The C code in a Flex file: where it ends, and the little that can be told of what it does. */
#include "lexgen/spec/reader.h"

static lexeme take_code(spec_reader *in)
{
    const lexeme found = scan_code(in->cursor);
    if (found.kind == LEX_UNCLOSED_COMMENT)
        MISTAKE(in, found.start, "this comment lacks its */");
    in->cursor = found.end;
    return found;
}

passage read_block(spec_reader *in, const char *opening)
{
    const char *start = in->cursor;
    for (;;) {
        const lexeme found = take_code(in);
        if (found.kind == LEX_BLOCK_CLOSE)
            return passage_between(in, start, found.start);
        if (found.kind == LEX_END)
            MISTAKE(in, opening, "this %%{ lacks its %%}");
    }
}

passage read_braced(spec_reader *in, const char *opening)
{
    const char *start = in->cursor;
    for (size_t depth = 1;;) {
        const lexeme found = take_code(in);
        if (found.kind == LEX_END ||
            (found.kind == LEX_NEWLINE && scan_rule(found.end).kind == LEX_SECTION_END))
            MISTAKE(in, opening, "this { lacks its }");
        depth += spells(found, "{");
        depth -= spells(found, "}") || found.kind == LEX_BLOCK_CLOSE;
        if (depth == 0)
            return passage_between(in, start, found.start);
    }
}

passage read_action(spec_reader *in)
{
    const char *start = in->cursor;
    for (;;) {
        const lexeme found = take_code(in);
        if (found.kind == LEX_NEWLINE || found.kind == LEX_END) {
            in->cursor = found.start;
            return passage_between(in, start, found.start);
        }
        if (spells(found, "{"))
            read_braced(in, found.start);
        else if (spells(found, "}"))
            MISTAKE(in, found.start, "this } closes no {; that of a scope goes on its own line");
    }
}

/* Takes the first lexeme that is no blank or comment off the code. */
static lexeme shift(const spec *file, passage *code)
{
    while (code->start < code->end) {
        const lexeme found = scan_code(file->text + code->start);
        code->start += size_of(found);
        if (found.kind == LEX_UNCLOSED_COMMENT)
            break;
        if (found.kind != LEX_BLANKS && found.kind != LEX_NEWLINE && found.kind != LEX_COMMENT)
            return found;
    }
    return (lexeme){LEX_END, file->text, file->text};
}

static bool is_one_of(lexeme found, const char *const *words)
{
    while (*words && !spells(found, *words))
        words++;
    return *words != NULL;
}

#define IS_ONE_OF(found, ...) is_one_of(found, (const char *const[]){__VA_ARGS__, NULL})

const char *find_identifier(const spec *file, passage code, const char *identifier)
{
    for (lexeme found = shift(file, &code); found.kind != LEX_END; found = shift(file, &code))
        if (spells(found, identifier))
            return found.start;
    return NULL;
}

bool does_nothing(const spec *file, passage code)
{
    lexeme found = shift(file, &code);
    while (IS_ONE_OF(found, "{", "}", ";"))
        found = shift(file, &code);
    return found.kind == LEX_END;
}

static effect entering(const spec *file, effect_kind kind, passage *code)
{
    lexeme name = shift(file, code);
    if (spells(name, "("))
        name = shift(file, code);
    const name_list known = file->set.conditions;
    const size_t condition = spells(name, "0") ? 0 : find_name(known, name.start, size_of(name));
    const bool is_plain = condition < known.count && IS_ONE_OF(shift(file, code), ")", ";", ",");
    return (effect){is_plain ? kind : EFFECT_UNKNOWN, (uint32_t)condition};
}

/* One change of the start condition can be followed, if no branch comes before it. */
effect effect_of(const spec *file, passage code)
{
    effect result = {EFFECT_NONE, 0};
    bool certain = true;
    for (lexeme found = shift(file, &code); found.kind != LEX_END; found = shift(file, &code)) {
        certain &= !IS_ONE_OF(found, "if", "for", "while", "switch", "goto", "return", "?", "&&",
                              "||", "#");
        if (IS_ONE_OF(found, "yyless", "yymore", "unput", "input", "yyinput", "yy_set_bol"))
            return (effect){EFFECT_UNKNOWN, 0};
        if (!IS_ONE_OF(found, "BEGIN", "yy_push_state", "yy_pop_state"))
            continue;
        if (!certain)
            return (effect){EFFECT_UNKNOWN, 0};
        certain = false;
        if (spells(found, "yy_pop_state"))
            result.kind = EFFECT_POP;
        else
            result = entering(file, spells(found, "BEGIN") ? EFFECT_BEGIN : EFFECT_PUSH, &code);
    }
    return result;
}
