/* The cases of the switch in yylex: for each rule, what makes a token of its match, and the action.
 */
#include "lexgen/emit/emitter.h"

enum { LONGEST_PATTERN_SHOWN = 70 };

static void write_cut(emitter *work, uint32_t index)
{
    c_writer *out = &work->out;
    const token_shape *shape = &work->machine->shapes[index];
    if (shape->dissection != NO_STATE)
        c_line(out, "%syy_find_tags(%u, %u, yy_token, yy_at, %s%s);",
               shape->cut == CUT_BY_TAG ? "yy_at = yy_token - 1 + " : "", index + 1,
               shape->dissection, work->machine->has_costs ? "yycost" : "0", and_scanner(work));
    if (shape->cut == CUT_FROM_START)
        c_line(out, "yy_at = yy_token + %u;", shape->distance);
    else if (shape->cut == CUT_FROM_END)
        c_line(out, "yy_at -= %u;", shape->distance);
    if (shape->cut != CUT_NONE)
        c_line(out, "yy_c = *yy_at;");
}

static void write_bookkeeping(emitter *work, const token_shape *shape)
{
    c_writer *out = &work->out;
    if (has_option(work, SWITCH_YYLINENO) && shape->may_hold_newline)
        c_line(out, "yylineno += yy_count_lines(yy_token, yy_at);");
    if (!work->machine->has_anchors)
        return;
    const bool may_be_empty = shape->may_be_empty && shape->cut != CUT_NONE;
    c_line(out, "%sYY_AT_BOL() = %s;", may_be_empty ? "if (yy_at > yy_token)\n    " : "",
           shape->may_hold_newline ? "yy_at[-1] == '\\n'" : "0");
}

static void write_taking(emitter *work, uint32_t index, passage pattern, bool passes_over)
{
    c_writer *out = &work->out;
    out->depth--;
    c_print(out, "case %u: /* ", index + 1);
    if (pattern.start < pattern.end)
        c_comment_text(out, work->file->text + pattern.start, pattern.end - pattern.start,
                       LONGEST_PATTERN_SHOWN);
    else
        c_put(out, "what no rule covers");
    c_put(out, " */\n");
    if (work->is_jumped_to[index])
        c_line(out, "yy_rule_%u:", index + 1);
    out->depth++;
    write_cut(work, index);
    write_bookkeeping(work, &work->machine->shapes[index]);
    if (passes_over)
        c_line(out, "YY_PASS_OVER");
    c_line(out, "YY_TAKE(%u);", index + 1);
    if (!has_option(work, SWITCH_DEBUG))
        return;
    c_line(out, "if (yy_flex_debug)");
    c_line(out, "    fprintf(stderr, \"--accepting %s (\\\"%%s\\\")\\n\", yytext);",
           pattern.start < pattern.end
               ? c_format(out->memory, "rule at line %zu", line_at(work->file, pattern.start))
               : "default rule");
}

/* Returns whether there are any. */
static bool write_end_cases(emitter *work, uint32_t clause_index)
{
    const name_list conditions = work->file->set.conditions;
    bool any = false;
    for (size_t i = 0; i < conditions.count; i++)
        if (work->file->end_clauses[i] == clause_index) {
            c_label(&work->out, "case YY_STATE_EOF(%zu): /* %s */", i, conditions.items[i]);
            any = true;
        }
    return any;
}

/* Whether a token whose action is empty need not even be put in yytext. Code between the rules
 * could change the macros that decide it. */
static bool may_pass_over(const emitter *work)
{
    for (size_t i = 0; i < work->file->clauses.count; i++)
        if (work->file->clauses.items[i].sequel.count > 0)
            return false;
    return !has_option(work, SWITCH_YYMORE) && !has_option(work, SWITCH_DEBUG);
}

static void write_clauses(emitter *work)
{
    c_writer *out = &work->out;
    const bool passes_over = may_pass_over(work);
    bool is_shared = false;
    size_t action = 1;
    for (uint32_t i = 0; i < work->file->clauses.count; i++) {
        const clause *own = &work->file->clauses.items[i];
        if (own->rule == NO_RULE) {
            write_end_cases(work, i);
        } else {
            write_taking(work, own->rule, own->pattern, passes_over && own->does_nothing);
            c_line(out, "YY_USER_ACTION");
        }
        if (own->shares_next) {
            c_line(out, "goto yy_action_%zu;", action);
        } else {
            if (is_shared)
                c_label(out, "yy_action_%zu:", action++);
            c_line(out, "{");
            write_passage(work, own->action);
            c_line(out, "}");
            c_line(out, "YY_BREAK");
        }
        is_shared = own->shares_next;
        write_passages(work, own->sequel);
    }
}

void write_actions(emitter *work)
{
    c_writer *out = &work->out;
    write_clauses(work);
    write_taking(work, default_rule(&work->file->set), (passage){0, 0}, false);
    c_line(out, "YY_USER_ACTION");
    c_line(out, has_option(work, SWITCH_DEFAULT)
                    ? "ECHO;"
                    : "YY_FATAL_ERROR(\"the scanner jammed: no rule covers its input\");");
    c_line(out, "YY_BREAK");
    /* Where all conditions have an <<EOF>> rule, yylex may return a type that has no 0. */
    if (write_end_cases(work, NO_RULE))
        c_line(out, "yyterminate();");
    c_label(out, "default:");
    c_line(out, "break;");
}
