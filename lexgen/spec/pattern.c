/* Flex's pattern syntax, by recursive descent:
 *
 *     rule     = ["^"] union ["/" union | "$"]
 *     union    = sequence {"|" sequence}
 *     sequence = repeated {repeated}
 *     repeated = atom {repeat | budget}
 *
 * A definition is read in the place of its name, so the flags in force there apply to it. */
#include "lexgen/spec/pattern.h"

#include "automata/core/workshop.h"
#include "parser/parse.h"
#include "support/limits.h"

typedef LIST(const node *) node_list;

static const node *read_union(pattern_reader *reader);

static arena *memory_of(const pattern_reader *reader)
{
    return reader->in->memory;
}

static size_t here(const pattern_reader *reader)
{
    return place_of(reader, reader->source.cursor);
}

static void charge(pattern_reader *reader, size_t nodes)
{
    reader->in->nodes += nodes;
    if (reader->in->nodes > LIMIT_PROGRAM_SIZE)
        fail(memory_of(reader)->on_failure, CALCE_ERROR_LIMIT, here(reader),
             "with definitions and repeats written out, the rules are past the limit of %d parts",
             LIMIT_PROGRAM_SIZE);
}

static void descend(pattern_reader *reader)
{
    if (++reader->depth > LIMIT_NESTING)
        fail(memory_of(reader)->on_failure, CALCE_ERROR_LIMIT, here(reader),
             "groups, definitions and repeats are nested past the limit of %d levels",
             LIMIT_NESTING);
}

static definition *definition_of(const pattern_reader *reader, lexeme reference)
{
    const spec_reader *in = reader->in;
    const size_t index =
        find_name(in->definition_names, reference.start + 1, size_of(reference) - 2);
    if (index == in->definitions.count) {
        const bool after_p = here(reader) >= 2 && (in->file->text[here(reader) - 1] | ' ') == 'p' &&
                             in->file->text[here(reader) - 2] == '\\';
        BAD_PATTERN(reader, here(reader), "%.*s is not defined%s", QUOTED(reference),
                    after_p ? "; Unicode properties need %option utf8" : "");
    }
    return &in->definitions.items[index];
}

/* As in Flex, a definition with an anchor gets no parentheses, so that the anchor works. */
static bool is_anchored(const definition *named)
{
    const size_t length = strlen(named->text);
    return named->text[0] == '^' || named->text[length - 1] == '$';
}

static void enter_definition(pattern_reader *reader, lexeme reference)
{
    definition *named = definition_of(reader, reference);
    if (named->in_use)
        BAD_PATTERN(reader, here(reader), "%.*s is defined in terms of itself", QUOTED(reference));
    charge(reader, 1);
    named->in_use = true;
    reader->source.cursor = reference.end;
    LIST_PUSH(memory_of(reader), reader->suspended, reader->source);
    reader->source = (pattern_source){named->text, named, !is_anchored(named)};
}

static void leave_definition(pattern_reader *reader)
{
    reader->source.origin->in_use = false;
    reader->source = reader->suspended.items[--reader->suspended.count];
}

/* A $ that ends a definition is an anchor only if the rule ends there too. */
static bool rule_ends_after_source(const pattern_reader *reader)
{
    for (size_t i = reader->suspended.count; i-- > 0;)
        if (!strchr(" \t\r\f\v\n", *reader->suspended.items[i].cursor))
            return false;
    return true;
}

/* The next lexeme that means something. The cursor is left at its start. */
static lexeme peek(pattern_reader *reader)
{
    for (;;) {
        lexeme next = scan_pattern(reader->source.cursor, reader->in->file->set.utf8);
        const bool is_space = next.kind == LEX_BLANKS || next.kind == LEX_NEWLINE;
        const lexeme comment = reader->flags.extended ? scan_word(next.start) : next;
        if (next.kind == LEX_REMARK || (is_space && reader->flags.extended))
            reader->source.cursor = next.end;
        else if (comment.kind == LEX_COMMENT)
            reader->source.cursor = comment.end;
        else if (next.kind == LEX_REFERENCE && is_anchored(definition_of(reader, next)))
            enter_definition(reader, next);
        else if (next.kind == LEX_END && reader->source.origin && !reader->source.enclosed)
            leave_definition(reader);
        else if (next.kind == LEX_LINE_END &&
                 (reader->depth > 0 || !rule_ends_after_source(reader)))
            return (lexeme){LEX_CHARACTER, next.start, next.end};
        else
            return next;
    }
}

static bool is_operator(lexeme next, char symbol)
{
    return next.kind == LEX_OPERATOR && *next.start == symbol;
}

static bool take_operator(pattern_reader *reader, char symbol)
{
    const bool found = is_operator(peek(reader), symbol);
    reader->source.cursor += found;
    return found;
}

/* Explains why the pattern cannot go on with what comes next. */
static _Noreturn void stumble(pattern_reader *reader, size_t opening)
{
    const lexeme next = peek(reader);
    if (next.kind == LEX_BLANKS && reader->source.origin)
        BAD_PATTERN(reader, here(reader),
                    "a definition runs to the end of its line, so it can have no comment, and its "
                    "blanks need quotes");
    if (is_operator(next, '/') || next.kind == LEX_LINE_END)
        BAD_PATTERN(reader, here(reader),
                    "trailing context stands once in a rule, outside parentheses; write \\%c to "
                    "match the character",
                    *next.start);
    if (is_operator(next, ')'))
        BAD_PATTERN(reader, here(reader), "this ) closes no group");
    BAD_PATTERN(reader, opening, "this group lacks its ); a blank in a pattern needs quotes");
}

static void change_flags(pattern_flags *flags, lexeme opening)
{
    bool on = true;
    for (const char *at = opening.start + 2; *at != ':'; at++)
        if (*at == '-')
            on = false;
        else
            *(*at == 'i' ? &flags->caseless : *at == 's' ? &flags->dot_all : &flags->extended) = on;
}

static uint32_t group_number(pattern_reader *reader, lexeme opening)
{
    name_list *names = &reader->in->file->set.group_names;
    const char *name = strchr(opening.start, '<') + 1;
    const size_t length = (size_t)(opening.end - 1 - name);
    const size_t index = find_name(*names, name, length);
    if (index == LIMIT_GROUPS)
        fail(memory_of(reader)->on_failure, CALCE_ERROR_LIMIT, here(reader),
             "the file is past the limit of %d names of groups", LIMIT_GROUPS);
    if (index == names->count)
        LIST_PUSH(memory_of(reader), *names, copy_name(memory_of(reader), name, length));
    reader->has_groups = true;
    return (uint32_t)index + 1;
}

static const node *read_group(pattern_reader *reader, lexeme opening)
{
    const size_t position = here(reader);
    if (opening.kind == LEX_OPERATOR && *opening.end == '?')
        BAD_PATTERN(reader, position,
                    "(? must start (?<name>...), (?#...) or flags as in (?i:...)");
    const pattern_flags outer = reader->flags;
    const uint32_t group = opening.kind == LEX_NAMED_GROUP ? group_number(reader, opening) : 0;
    if (opening.kind == LEX_FLAGS)
        change_flags(&reader->flags, opening);
    reader->source.cursor = opening.end;
    descend(reader);
    const node *inside = read_union(reader);
    if (!take_operator(reader, ')'))
        stumble(reader, position);
    reader->depth--;
    reader->flags = outer;
    return group > 0 ? tree_group(memory_of(reader), inside, group) : inside;
}

static const node *read_reference(pattern_reader *reader, lexeme reference)
{
    descend(reader);
    enter_definition(reader, reference);
    const node *inside = read_union(reader);
    if (peek(reader).kind != LEX_END)
        stumble(reader, here(reader));
    leave_definition(reader);
    reader->depth--;
    return inside;
}

static const node *read_string(pattern_reader *reader)
{
    const size_t opening = here(reader);
    node_list letters = {0};
    for (reader->source.cursor++; *reader->source.cursor != '"';) {
        if (*reader->source.cursor == '\0' || *reader->source.cursor == '\n')
            BAD_PATTERN(reader, opening, "this string lacks its closing quote");
        const node *letter = tree_set(memory_of(reader), read_member(reader, true));
        LIST_PUSH(memory_of(reader), letters, letter);
    }
    reader->source.cursor++;
    charge(reader, letters.count);
    return tree_concat(memory_of(reader), letters.items, letters.count);
}

static charset read_classes(pattern_reader *reader)
{
    charset set = read_class(reader);
    for (lexeme next = peek(reader); next.kind == LEX_SET_OPERATOR; next = peek(reader)) {
        reader->source.cursor = next.end;
        if (!is_operator(peek(reader), '['))
            BAD_PATTERN(reader, here(reader), "a class in brackets must follow %.*s", QUOTED(next));
        set = class_combination(&reader->classes, set,
                                next.start[1] == '-' ? SET_DIFFERENCE : SET_UNION,
                                read_class(reader));
    }
    return set;
}

static const node *read_atom(pattern_reader *reader)
{
    const lexeme next = peek(reader);
    reader->classes.position = here(reader);
    charge(reader, 1);
    if (next.kind == LEX_REFERENCE)
        return read_reference(reader, next);
    if (next.kind == LEX_FLAGS || next.kind == LEX_NAMED_GROUP || is_operator(next, '('))
        return read_group(reader, next);
    if (is_operator(next, '"'))
        return read_string(reader);
    if (is_operator(next, '['))
        return tree_set(memory_of(reader), read_classes(reader));
    if (take_operator(reader, '.'))
        return tree_set(memory_of(reader), dot_class(reader));
    if (next.kind == LEX_OPERATOR)
        BAD_PATTERN(reader, here(reader),
                    "braces hold a name, a repeat or a budget; write \\%c to match one",
                    *next.start);
    if (next.kind == LEX_REPEAT || next.kind == LEX_BUDGET || next.kind == LEX_SET_OPERATOR)
        BAD_PATTERN(reader, here(reader), "%.*s has nothing to apply to; quote it to match it",
                    QUOTED(next));
    return tree_set(memory_of(reader), read_member(reader, false));
}

static uint32_t take_count(const pattern_reader *reader, const char **at)
{
    uint32_t count = 0;
    for (; **at >= '0' && **at <= '9'; (*at)++) {
        count = 10 * count + (uint32_t)(**at - '0');
        if (count > LIMIT_REPEAT_COUNT)
            fail(memory_of(reader)->on_failure, CALCE_ERROR_LIMIT, here(reader),
                 "this repeat is past the limit of %d", LIMIT_REPEAT_COUNT);
    }
    return count;
}

static repeat counts_of(const pattern_reader *reader, const char *at)
{
    if (*at != '{')
        return (repeat){.min = *at == '+', .max = *at == '?' ? 1 : UNBOUNDED};
    at++;
    repeat counts = {.min = take_count(reader, &at)};
    counts.max = *at++ == '}' ? counts.min : *at == '}' ? UNBOUNDED : take_count(reader, &at);
    if (counts.max < counts.min)
        BAD_PATTERN(reader, here(reader), "the bounds of this repeat are the wrong way round");
    return counts;
}

typedef struct budget_request {
    arena *memory;
    lexeme text;
    const node *result;
} budget_request;

static void parse_budget(void *argument)
{
    budget_request *request = argument;
    char *pattern = ARENA_RESERVE(request->memory, char, size_of(request->text) + 3);
    memcpy(pattern, (char[]){'(', 'a', ')'}, 3);
    memcpy(pattern + 3, request->text.start, size_of(request->text));
    request->result = parse_pattern(request->memory, pattern, size_of(request->text) + 3,
                                    (parse_options){.syntax = CALCE_SYNTAX_PERL})
                          .root;
}

/* Budgets are spelt as in the Perl syntax, so its parser reads them. */
static NEVER_INLINE const node *with_budget(pattern_reader *reader, const node *inside, lexeme text)
{
    if (inside->budget_edits > 0)
        BAD_PATTERN(reader, here(reader), "a budget cannot stand inside another");
    workshop shop = {.memory = memory_of(reader)};
    budget_request request = {shop.memory, text, NULL};
    calce_error error;
    if (!try_in(&shop, parse_budget, &request, &error))
        fail(shop.memory->on_failure, error.code, here(reader), "%s", error.message);
    const bool allows_edits = request.result->kind == NODE_BUDGET;
    return allows_edits ? tree_budget(shop.memory, inside, request.result->budget) : inside;
}

static const node *read_repeated(pattern_reader *reader)
{
    const node *result = read_atom(reader);
    const size_t depth = reader->depth;
    for (lexeme next = peek(reader); next.kind == LEX_REPEAT || next.kind == LEX_BUDGET;) {
        descend(reader);
        const size_t size = result->size;
        result = next.kind == LEX_BUDGET
                     ? with_budget(reader, result, next)
                     : tree_repeat(memory_of(reader), result, counts_of(reader, next.start));
        if (result->budget_edits == UNBOUNDED)
            BAD_PATTERN(reader, here(reader), "a budget cannot stand under an unbounded repeat");
        charge(reader, result->size - min_size(size, result->size));
        reader->source.cursor = next.end;
        next = peek(reader);
    }
    reader->depth = depth;
    return result;
}

static bool ends_sequence(lexeme next)
{
    return next.kind == LEX_END || next.kind == LEX_BLANKS || next.kind == LEX_NEWLINE ||
           next.kind == LEX_LINE_END || (next.kind == LEX_OPERATOR && strchr("|)/", *next.start));
}

static const node *read_sequence(pattern_reader *reader)
{
    node_list parts = {0};
    while (!ends_sequence(peek(reader))) {
        const node *part = read_repeated(reader);
        LIST_PUSH(memory_of(reader), parts, part);
    }
    if (parts.count == 0)
        BAD_PATTERN(reader, here(reader), "a pattern is missing here; \"\" is the empty string");
    return tree_concat(memory_of(reader), parts.items, parts.count);
}

static const node *read_union(pattern_reader *reader)
{
    node_list choices = {0};
    do {
        const node *choice = read_sequence(reader);
        LIST_PUSH(memory_of(reader), choices, choice);
    } while (take_operator(reader, '|'));
    return tree_union(memory_of(reader), choices.items, choices.count);
}

void read_pattern(spec_reader *in, rule *result)
{
    static const char_range newline = {'\n', '\n'};
    pattern_reader reader = {
        .in = in,
        .source.cursor = in->cursor,
        .flags.caseless = is_on(&in->file->options, SWITCH_CASELESS),
        .classes.memory = in->memory,
    };
    result->at_line_start = spells(peek(&reader), "^");
    reader.source.cursor += result->at_line_start;
    result->head = read_union(&reader);
    if (take_operator(&reader, '/')) {
        result->tail = read_union(&reader);
    } else if (peek(&reader).kind == LEX_LINE_END) {
        result->tail = tree_set(in->memory, (charset){&newline, 1});
        reader.source.cursor++;
    }
    const lexeme next = peek(&reader);
    if (reader.source.origin || next.kind == LEX_OPERATOR || next.kind == LEX_LINE_END)
        stumble(&reader, here(&reader));
    result->has_groups = reader.has_groups;
    in->cursor = reader.source.cursor;
}
