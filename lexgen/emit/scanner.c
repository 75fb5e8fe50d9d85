/* The order of things in a scanner and in its header. Flex files count on it: their declarations
 * see the interface, and may define the macros that the rest uses. */
#include "lexgen/emit/direct.h"
#include "lexgen/emit/parts.h"

static const char *prefix_of(const emitter *work)
{
    const char *prefix = work->file->options.settings[SETTING_PREFIX];
    return prefix ? prefix : "yy";
}

static void write_banner(emitter *work, const char *what)
{
    c_print(&work->out, "/* %s, written by calce from ", what);
    c_comment_text(&work->out, work->spec_name, strlen(work->spec_name), SIZE_MAX);
    c_put(&work->out, ". Do not edit it. */\n");
}

static void write_renamings(emitter *work)
{
    static const char functions[] =
        "lex lex_destroy restart wrap alloc realloc free _create_buffer _delete_buffer "
        "_flush_buffer _switch_to_buffer _scan_buffer _scan_bytes _scan_string push_buffer_state "
        "pop_buffer_state get_text get_leng get_lineno set_lineno get_in set_in get_out set_out "
        "get_debug set_debug ";
    static const char reentrant[] = "lex_init lex_init_extra get_extra set_extra get_column "
                                    "set_column get_lval set_lval get_lloc set_lloc ";
    static const char variables[] = "text leng lineno in out _flex_debug ";
    const char *names = c_format(work->out.memory, "%s%s", functions,
                                 has_option(work, SWITCH_REENTRANT) ? reentrant : variables);
    for (int length = 0; *names; names += length + 1) {
        length = (int)strcspn(names, " ");
        c_line(&work->out, "#define yy%.*s %s%.*s", length, names, prefix_of(work), length, names);
    }
}

/* As with Flex, the option holds over a macro of an earlier header. */
static void write_extra_type(emitter *work)
{
    const char *type = work->file->options.settings[SETTING_EXTRA_TYPE];
    if (!has_option(work, SWITCH_REENTRANT))
        return;
    if (type)
        c_line(&work->out, "\n#undef YY_EXTRA_TYPE\n#define YY_EXTRA_TYPE %s", type);
    else
        c_line(&work->out, "\n#ifndef YY_EXTRA_TYPE\n#define YY_EXTRA_TYPE void *\n#endif");
}

static void write_conditions(emitter *work)
{
    const name_list conditions = work->file->set.conditions;
    for (size_t i = 0; i < conditions.count; i++)
        c_line(&work->out, "#define %s %zu", conditions.items[i], i);
}

static void write_yylex(emitter *work)
{
    c_writer *out = &work->out;
    work->is_jumped_to = ARENA_NEW(out->memory, bool, work->file->set.rules.count);
    const direct_code *direct =
        has_option(work, SWITCH_COMPACT) ? NULL : plan_direct_code(out->memory, work->machine);
    if (direct)
        write_direct_support(work, direct);
    write_part(work, scanner_opening_h);
    write_passages(work, work->file->prologue);
    write_part(work, scanner_loop_h);
    out->depth = 2;
    if (direct)
        write_direct_states(work, direct);
    write_part(work, scanner_dispatch_h);
    out->depth = 3;
    write_actions(work);
    while (out->depth > 0)
        c_close(out);
}

/* It is not in the skeleton, where its members would be renamed. */
static void write_span_type(c_writer *out)
{
    c_line(out, "\ntypedef struct yy_span {");
    c_line(out, "    const char *text; /* NULL if the group took no part; no zero ends it */");
    c_line(out, "    int length;\n} yy_span;");
}

void write_scanner(emitter *work)
{
    const bool reentrant = has_option(work, SWITCH_REENTRANT);
    choose_features(work);
    write_banner(work, "A scanner");
    write_passages(work, work->file->top);
    c_line(&work->out, "\n#undef %sHEADER_H\n#define %sHEADER_H 1 /* this file has all of that */",
           prefix_of(work), prefix_of(work));
    if (strcmp(prefix_of(work), "yy") != 0)
        write_renamings(work);
    write_part(work, scanner_interface_h);
    write_part(work, scanner_macros_h);
    c_line(&work->out, "\n#define YY_NUM_RULES %zu", work->file->set.rules.count);
    write_table_types(work);
    if (work->file->set.group_names.count > 0)
        write_span_type(&work->out);
    write_part(work, scanner_search_h);
    if (work->machine->parts.state_count > 0)
        write_part(work, scanner_dissect_h);
    if (!reentrant)
        write_part(work, scanner_state_h);

    write_passages(work, work->file->declarations);

    c_put(&work->out, "\n");
    write_conditions(work);
    write_extra_type(work);
    write_part(work, scanner_typed_interface_h);
    if (reentrant)
        write_part(work, scanner_state_h);
    write_tables(work);
    write_part(work, scanner_buffers_h);
    write_part(work, scanner_reading_h);
    write_part(work, scanner_services_h);
    write_part(work, scanner_accessors_h);
    write_yylex(work);
    write_part(work, scanner_closing_h);
    write_passage(work, work->file->epilogue);
}

void write_header(emitter *work)
{
    c_writer *out = &work->out;
    const char *prefix = prefix_of(work);
    const renaming renamings[] = {
        {"yyscan", "yyscan"}, {"yy_size_t", "yy_size_t"}, {"yy_buffer_state", "yy_buffer_state"},
        {"yylval", "yylval"}, {"yylloc", "yylloc"},       {"yy", prefix},
    };
    choose_features(work);
    work->setting.renamings = renamings;
    work->setting.renaming_count = COUNT_OF(renamings);
    write_banner(work, "The interface of a scanner");
    c_line(out, "#ifndef %sHEADER_H\n#define %sHEADER_H 1", prefix, prefix);
    write_passages(work, work->file->top);
    write_part(work, scanner_interface_h);
    write_extra_type(work);
    write_part(work, scanner_typed_interface_h);
    c_line(out, "\n#ifdef YY_HEADER_EXPORT_START_CONDITIONS");
    write_conditions(work);
    c_line(out, "#endif\n\n#endif");
    work->setting = (part_setting){0};
}
