/* The rules section of a Flex file. */
#include "lexgen/spec/reader.h"

#include "support/limits.h"

/* The start conditions that a rule or a scope names; NULL stands for naming none. */
typedef const bool *selection;

typedef struct scope {
    selection conditions;
    const char *opening;
} scope;

typedef struct section {
    spec_reader *in;
    LIST(scope) scopes;
    uint32_t general_end; /* the clause of the <<EOF>> rule that names no condition */
} section;

static size_t condition_count(const spec_reader *in)
{
    return in->file->set.conditions.count;
}

static void skip_blanks(spec_reader *in)
{
    const lexeme found = scan_word(in->cursor);
    if (found.kind == LEX_BLANKS)
        in->cursor = found.end;
}

/* Adds the conditions of a list such as <A,B> or <*> to those of the scope. */
static selection read_selection(spec_reader *in, selection outer)
{
    const size_t count = condition_count(in);
    bool *chosen = outer ? arena_copy(in->memory, outer, count, sizeof *outer)
                         : ARENA_NEW(in->memory, bool, count);
    in->cursor++;
    for (;;) {
        const lexeme name = take_word(in);
        const size_t index = find_name(in->file->set.conditions, name.start, size_of(name));
        if (spells(name, "*"))
            memset(chosen, true, count);
        else if (name.kind != LEX_NAME)
            MISTAKE(in, name.start, "a start condition was expected; write \\< to match a <");
        else if (index == count)
            MISTAKE(in, name.start, "the start condition %.*s is not declared; add %%x %.*s",
                    QUOTED(name), QUOTED(name));
        else
            chosen[index] = true;
        const lexeme separator = take_word(in);
        if (spells(separator, ">"))
            return chosen;
        if (!spells(separator, ","))
            MISTAKE(in, separator.start, "start conditions are listed as in <A,B>");
    }
}

static selection inclusive_conditions(const spec_reader *in)
{
    bool *chosen = ARENA_RESERVE(in->memory, bool, condition_count(in));
    for (size_t i = 0; i < condition_count(in); i++)
        chosen[i] = !in->exclusive.items[i];
    return chosen;
}

/* As in Flex, a condition keeps its first rule, so <*><<EOF>> can take those that are left. */
static void note_end_rule(section *rules, selection chosen, const char *at)
{
    spec *file = rules->in->file;
    const uint32_t index = (uint32_t)file->clauses.count;
    bool is_used = !chosen && rules->general_end == NO_RULE;
    if (is_used)
        rules->general_end = index;
    for (size_t i = 0; chosen && i < condition_count(rules->in); i++)
        if (chosen[i] && file->end_clauses[i] == NO_RULE) {
            file->end_clauses[i] = index;
            is_used = true;
        }
    if (!is_used)
        MISTAKE(rules->in, at, "there is already an <<EOF>> rule for each of its start conditions");
}

static uint32_t add_rule(spec_reader *in, selection chosen, const char *start)
{
    rule_set *set = &in->file->set;
    rule added = {.active = chosen ? chosen : inclusive_conditions(in),
                  .position = position_of(in, start)};
    const lexeme first = scan_rule(in->cursor);
    if (first.kind != LEX_INVALID) {
        read_pattern(in, &added);
    } else if (!set->utf8 || chosen || set->stray_rule != NO_RULE) {
        MISTAKE(in, start, "<<INVALID>> needs %%option utf8, and stands once, for all conditions");
    } else {
        in->cursor = first.end;
        added.head = tree_set(in->memory, (charset){0});
        set->stray_rule = (uint32_t)set->rules.count;
    }
    LIST_PUSH(in->memory, set->rules, added);
    return (uint32_t)set->rules.count - 1;
}

static void read_clause_action(spec_reader *in, clause *result)
{
    if (!strchr(" \t\r\f\v\n", *in->cursor))
        MISTAKE(in, in->cursor, "a blank must come between a pattern and its action");
    skip_blanks(in);
    const lexeme first = scan_rule(in->cursor);
    result->shares_next = *first.start == '|';
    if (first.kind == LEX_BLOCK_OPEN) {
        in->cursor = first.end;
        result->action = read_block(in, first.start);
    } else if (!result->shares_next) {
        result->action = read_action(in);
    }
    in->cursor = end_of_line(in->cursor);
    const char *reject = find_identifier(in->file, result->action, "REJECT");
    if (reject && is_on(&in->file->options, SWITCH_REJECT))
        UNSUPPORTED(in, reject, "REJECT is not supported; use yyless or a start condition instead");
}

/* Reads a rule, or opens a scope. */
static void read_clause(section *rules)
{
    spec_reader *in = rules->in;
    const char *start = in->cursor;
    const size_t depth = rules->scopes.count;
    selection chosen = depth > 0 ? rules->scopes.items[depth - 1].conditions : NULL;
    lexeme first = scan_rule(start);
    if (first.kind == LEX_SCOPE_OPEN)
        MISTAKE(in, start, "an action must start on the line of its pattern");
    if (spells(first, "<")) {
        chosen = read_selection(in, chosen);
        for (first = scan_rule(in->cursor); first.kind == LEX_BLANKS || first.kind == LEX_NEWLINE;)
            first = scan_rule(first.end);
        if (first.kind == LEX_SCOPE_OPEN) {
            LIST_PUSH(in->memory, rules->scopes, (scope){chosen, first.start});
            in->cursor = first.end;
            return;
        }
        first = scan_rule(in->cursor);
    }
    clause added = {.rule = NO_RULE};
    if (first.kind == LEX_END_OF_FILE) {
        note_end_rule(rules, chosen, start);
        in->cursor = first.end;
    } else {
        added.rule = add_rule(in, chosen, start);
    }
    added.pattern = passage_between(in, start, in->cursor);
    read_clause_action(in, &added);
    LIST_PUSH(in->memory, in->file->clauses, added);
}

static void add_code(const spec_reader *in, passage code)
{
    spec *file = in->file;
    const size_t count = file->clauses.count;
    passage_list *list = count > 0 ? &file->clauses.items[count - 1].sequel : &file->prologue;
    LIST_PUSH(in->memory, *list, code);
}

/* Returns false at the end of the section. */
static bool read_entry(section *rules)
{
    spec_reader *in = rules->in;
    const lexeme first = scan_rule(in->cursor);
    const bool in_prologue = in->file->clauses.count == 0 && rules->scopes.count == 0;
    in->cursor = first.end;
    switch (first.kind) {
    case LEX_END:
    case LEX_SECTION_END:
        return false;
    case LEX_NEWLINE:
    case LEX_COMMENT:
        break;
    case LEX_UNCLOSED_COMMENT:
        MISTAKE(in, first.start, "this comment lacks its */");
    case LEX_BLOCK_OPEN:
        add_code(in, read_block(in, first.start));
        break;
    case LEX_BLANKS: { /* Indented lines are code before the first rule, and rules after it. */
        lexeme next = first;
        while (in_prologue && (next.kind == LEX_BLANKS || next.kind == LEX_COMMENT))
            next = scan_rule(next.end);
        if (in_prologue && next.kind != LEX_NEWLINE && next.kind != LEX_BLOCK_OPEN) {
            in->cursor = end_of_line(next.start);
            add_code(in, passage_between(in, first.start, in->cursor));
        }
        break;
    }
    default:
        if (spells(first, "}") && rules->scopes.count > 0) {
            rules->scopes.count--;
        } else {
            in->cursor = first.start;
            read_clause(rules);
        }
    }
    return true;
}

static void study_actions(const spec_reader *in)
{
    spec *file = in->file;
    const clause *runs = NULL;
    for (size_t i = file->clauses.count; i-- > 0;) {
        clause *own = &file->clauses.items[i];
        runs = own->shares_next ? runs : own;
        if (!runs)
            MISTAKE(in, file->text + own->pattern.end, "the action | needs a rule after it");
        own->does_nothing = does_nothing(file, runs->action);
        if (own->rule != NO_RULE)
            file->set.rules.items[own->rule].effect = effect_of(file, runs->action);
    }
}

void read_rules(spec_reader *in)
{
    uint32_t *end_clauses = ARENA_RESERVE(in->memory, uint32_t, condition_count(in));
    for (size_t i = 0; i < condition_count(in); i++)
        end_clauses[i] = NO_RULE;
    in->file->end_clauses = end_clauses;

    section rules = {.in = in, .general_end = NO_RULE};
    while (read_entry(&rules))
        if ((in->file->clauses.count + rules.scopes.count) * condition_count(in) >
            LIMIT_CLASS_RANGES)
            fail(in->memory->on_failure, CALCE_ERROR_LIMIT, position_of(in, in->cursor),
                 "rules times start conditions are past the limit of %d", LIMIT_CLASS_RANGES);
    if (rules.scopes.count > 0)
        MISTAKE(in, rules.scopes.items[rules.scopes.count - 1].opening, "this scope lacks its }");
    for (size_t i = 0; i < condition_count(in); i++)
        if (end_clauses[i] == NO_RULE)
            end_clauses[i] = rules.general_end;
    study_actions(in);
}
