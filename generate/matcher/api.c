/* calce_generate_matcher: checking the request, and putting the two files together. */
#include "generate/matcher/embedded.h"
#include "generate/matcher/matcher.h"
#include "runtime/regex.h"

enum {
    SPARE_STATES = 10000,
    MOST_PATTERNS_SHOWN = 20,
    MOST_COLUMNS_SHOWN = 80,
    KIB = 1024,
    STACK_FOR_CALLS = 2 * KIB,
    MOST_STACK = 1024 * KIB
};

typedef struct request {
    const calce_pattern *patterns;
    size_t count;
    const calce_options *options;
    const calce_code_options *code;
    calce_writer *write;
    void *source;
    void *header;
    const program *compiled;
} request;

static bool reorders_text(uint32_t code_point)
{
    return (code_point >= 0x202A && code_point <= 0x202E) ||
           (code_point >= 0x2066 && code_point <= 0x2069);
}

/* An #include has no escapes, and compilers warn of the characters that reorder text. */
static bool can_be_included(const char *name)
{
    static const char *const unfit[] = {"\"", "'", "\\", "??", "//", "/*"};
    for (size_t i = 0; i < COUNT_OF(unfit); i++)
        if (strstr(name, unfit[i]))
            return false;
    for (size_t at = 0, length = strlen(name); at < length;) {
        const utf8_character next = utf8_decode((const uint8_t *)name + at, length - at);
        if (next.code_point < ' ' || (next.code_point >= LAST_ASCII && next.code_point < 0xA0) ||
            next.code_point == INVALID_CODE_POINT || reorders_text(next.code_point))
            return false;
        at += next.length;
    }
    return *name;
}

static const char *fault_of(const request *asked)
{
    const calce_code_options *code = asked->code;
    if (!code || code->size != sizeof *code)
        return "the options for the code have the wrong size: start from CALCE_CODE_OPTIONS_INIT";
    if (!asked->write)
        return "the writer is NULL";
    if ((unsigned)code->style > CALCE_STYLE_SIMULATION)
        return "the style is not a calce_style";
    if (code->flags & ~(unsigned)CALCE_WITH_MAIN)
        return "the code's flags hold an unknown bit";
    if (!code->prefix || !is_c_identifier(code->prefix) || *code->prefix == '_')
        return "the prefix must be an ASCII letter followed by letters, digits and underscores";
    if (!code->header_name || !can_be_included(code->header_name))
        return "the header's name cannot stand in an #include; choose one without quotes, "
               "backslashes, \"?\?\" and unprintable characters";
    return NULL;
}

static void check(const workshop *shop, const request *asked)
{
    const char *fault = fault_of(asked);
    if (fault)
        REFUSE(shop, CALCE_ERROR_ARGUMENT, "%s", fault);
    if (asked->options && asked->options->flags & (CALCE_LINES | CALCE_NUL_LINES))
        REFUSE(shop, CALCE_ERROR_UNSUPPORTED,
               "generated code searches one text, so it takes neither CALCE_LINES nor "
               "CALCE_NUL_LINES; give it a line at a time");
    if (asked->options && asked->options->flags & CALCE_PER_PATTERN)
        REFUSE(shop, CALCE_ERROR_UNSUPPORTED,
               "generated code has no CALCE_PER_PATTERN; generate a matcher for each pattern");
}

static void write_edits(c_writer *out, const char *title, const calce_edits *edits)
{
    static const char *const kinds[] = {"insertion", "deletion", "substitution", "transposition"};
    if (!edits)
        return;
    const unsigned values[] = {edits->insertion, edits->deletion, edits->substitution,
                               edits->transposition};
    c_print(out, " * %s", title);
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        c_print(out, "%c %s %s", i == 0 ? ':' : ',', kinds[i],
                values[i] == CALCE_UNLIMITED ? "none" : c_format(out->memory, "%u", values[i]));
    c_put(out, ".\n");
}

static void write_errors(c_writer *out, const calce_options *options, unsigned max_cost)
{
    static const char *const distances[] = {"levenshtein", "hamming", "damerau",
                                            "indel",       "delta",   "gamma"};
    c_print(out, " * Errors: %s, at a cost of up to %u", distances[options->distance], max_cost);
    if (options->max_difference > 0)
        c_print(out, ", and %u for a character", options->max_difference);
    c_put(out, ".\n");
    write_edits(out, "Weights", options->weights);
    write_edits(out, "Limits", options->limits);
}

static void write_options(c_writer *out, const calce_options *options, const program *compiled)
{
    static const char *const syntaxes[] = {"perl", "ere", "bre", "literal", "textbook"};
    static const struct {
        unsigned bit;
        const char *name;
    } flags[] = {
        {CALCE_CASELESS, "caseless"},     {CALCE_BYTES, "bytes"},
        {CALCE_LONGEST, "longest"},       {CALCE_WHOLE_WORD, "whole words"},
        {CALCE_WHOLE_LINE, "whole text"},
    };
    c_print(out, " * Syntax: %s", syntaxes[options->syntax]);
    for (size_t i = 0; i < COUNT_OF(flags); i++)
        if (options->flags & flags[i].bit)
            c_print(out, ", %s", flags[i].name);
    c_put(out, ".\n");
    if (compiled->edits.max_cost > 0)
        write_errors(out, options, compiled->edits.max_cost);
    if (options->pair_cost_count > 0)
        c_line(out, " * Pairs of characters with costs of their own: %zu.",
               options->pair_cost_count);
}

static void write_method(c_writer *out, const char *job, const dfa_table *dfa, bool direct,
                         bool has_bits)
{
    if (dfa)
        c_line(out, " * %s: a minimal DFA of %u state%s, as %s.", job, dfa->state_count - 1,
               dfa->state_count == 2 ? "" : "s", direct ? "direct code" : "a table");
    else
        c_line(out, " * %s: a simulation of the NFA%s.", job, has_bits ? ", with bit vectors" : "");
}

static void write_heading(c_writer *out, const request *asked, const matcher_draft *draft)
{
    c_put(out, "/* Generated by calce; do not edit. A matcher for:\n *\n");
    for (size_t i = 0; i < min_size(asked->count, MOST_PATTERNS_SHOWN); i++) {
        const calce_pattern pattern = asked->patterns[i];
        c_print(out, " * %4zu:%s", i, pattern.length > 0 ? " " : "");
        c_comment_text(out, pattern.text, pattern.length, MOST_COLUMNS_SHOWN);
        c_put(out, "\n");
    }
    if (asked->count > MOST_PATTERNS_SHOWN)
        c_line(out, " *       and %zu more", asked->count - MOST_PATTERNS_SHOWN);
    c_put(out, " *\n");
    write_options(out, asked->options ? asked->options : &(calce_options)CALCE_OPTIONS_INIT,
                  draft->compiled);
    write_method(out, "Whole text", draft->whole, draft->has[WITH_DIRECT_WHOLE],
                 draft->has[WITH_BITS]);
    write_method(out, "Search", draft->forward, draft->has[WITH_DIRECT_SEARCH],
                 draft->has[WITH_BITS]);
    c_line(out,
           " * The functions keep no state, allocate nothing and take under %zu KiB of stack. */",
           divide_up(draft->stack_bytes + STACK_FOR_CALLS, KIB));
}

static void add_with_prefix(c_writer *out, const matcher_draft *draft, const char *prefix)
{
    arena *memory = out->memory;
    /* C++ reserves the names with two underscores in a row. */
    const char *start =
        prefix[strlen(prefix) - 1] == '_' ? prefix : c_format(memory, "%s_", prefix);
    char *capitals = arena_copy(memory, start, strlen(start) + 1, 1);
    for (char *letter = capitals; *letter; letter++)
        *letter = (char)(*letter >= 'a' && *letter <= 'z' ? *letter - 'a' + 'A' : *letter);
    const renaming renamings[] = {
        {"name_", start},
        {"NAME_", capitals},
        {"VALUE_OF_MAX_COST", c_format(memory, "%uU", draft->compiled->edits.max_cost)},
        {"VALUE_OF_GROUPS", c_format(memory, "%uU", draft->compiled->most_groups)},
    };
    c_renamed(out, draft->out->text.items, draft->out->text.count,
              &(part_setting){renamings, COUNT_OF(renamings), NULL, 0});
}

static void generate(workshop *shop, void *argument)
{
    const request *asked = argument;
    const calce_code_options *code = asked->code;
    check(shop, asked);
    shop->max_states = code->max_states > 0
                           ? code->max_states
                           : SPARE_STATES + 2 * (size_t)asked->compiled->thompson->state_count;
    c_writer body = {.memory = shop->memory};
    matcher_draft draft = {.shop = shop, .compiled = asked->compiled, .out = &body};
    draft.has[WITH_MAIN] = code->flags & CALCE_WITH_MAIN;
    choose_methods(&draft, code->style);
    write_source(&draft);
    if (draft.stack_bytes + STACK_FOR_CALLS > MOST_STACK)
        REFUSE(shop, CALCE_ERROR_LIMIT,
               "the generated code would take %zu KiB of stack, past the limit of %d; %s",
               divide_up(draft.stack_bytes + STACK_FOR_CALLS, KIB), MOST_STACK / KIB,
               draft.whole && draft.forward ? "write the groups as (?:...), which need none"
                                            : "compile fewer or shorter patterns at a time");

    c_writer source = {.memory = shop->memory};
    write_heading(&source, asked, &draft);
    c_line(&source, "#include \"%s\"", code->header_name);
    add_with_prefix(&source, &draft, code->prefix);

    c_writer header = {.memory = shop->memory};
    write_heading(&header, asked, &draft);
    body.text.count = 0;
    write_fixed_part(&draft, interface_h);
    add_with_prefix(&header, &draft, code->prefix);

    if (asked->write(asked->header, header.text.items, header.text.count) != 0 ||
        asked->write(asked->source, source.text.items, source.text.count) != 0)
        REFUSE(shop, CALCE_ERROR_CANCELLED, "the writer stopped the job");
}

calce_status calce_generate_matcher(const calce_pattern *patterns, size_t count,
                                    const calce_options *options, const calce_code_options *code,
                                    calce_writer *write, void *source, void *header,
                                    calce_error *error)
{
    calce_error ignored;
    error = error ? error : &ignored;
    calce_regex *regex = calce_compile_set(patterns, count, options, error);
    if (!regex)
        return error->code;
    request asked = {patterns, count, options, code, write, source, header, &regex->compiled};
    const calce_status status =
        in_workshop(generate, &asked, options ? options->resources : NULL, error);
    calce_regex_free(regex);
    return status;
}
