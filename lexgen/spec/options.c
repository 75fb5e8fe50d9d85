#include "lexgen/spec/reader.h"

#include "support/bits.h"

typedef struct known_switch {
    const char *name;
    bool by_default;
} known_switch;

static const known_switch switches[] = {
    [SWITCH_ALWAYS_INTERACTIVE] = {"always-interactive", false},
    [SWITCH_BISON_BRIDGE] = {"bison-bridge", false},
    [SWITCH_BISON_LOCATIONS] = {"bison-locations", false},
    [SWITCH_CASELESS] = {"caseless", false},
    [SWITCH_COMPACT] = {"compact", false},
    [SWITCH_DEBUG] = {"debug", false},
    [SWITCH_DEFAULT] = {"default", true},
    [SWITCH_INTERACTIVE] = {"interactive", false},
    [SWITCH_LINE] = {"line", true},
    [SWITCH_MAIN] = {"main", false},
    [SWITCH_NEVER_INTERACTIVE] = {"never-interactive", false},
    [SWITCH_REENTRANT] = {"reentrant", false},
    [SWITCH_REJECT] = {"reject", true},
    [SWITCH_STDOUT] = {"stdout", false},
    [SWITCH_UTF8] = {"utf8", false},
    [SWITCH_WARN] = {"warn", true},
    [SWITCH_YYLINENO] = {"yylineno", false},
    [SWITCH_YYMORE] = {"yymore", false},
    [SWITCH_YYWRAP] = {"yywrap", true},
    /* clang-format off */
    {"array", false}, {"read", false}, {"stack", false}, {"unistd", true},
    /* Functions that can be left out. */
    {"input", true}, {"unput", true}, {"yyalloc", true}, {"yyrealloc", true}, {"yyfree", true},
    {"yy_push_state", true}, {"yy_pop_state", true}, {"yy_top_state", true},
    {"yy_scan_buffer", true}, {"yy_scan_bytes", true}, {"yy_scan_string", true},
    {"yyget_column", true}, {"yyset_column", true}, {"yyget_debug", true}, {"yyset_debug", true},
    {"yyget_extra", true}, {"yyset_extra", true}, {"yyget_in", true}, {"yyset_in", true},
    {"yyget_leng", true}, {"yyget_lineno", true}, {"yyset_lineno", true}, {"yyget_lloc", true},
    {"yyset_lloc", true}, {"yyget_lval", true}, {"yyset_lval", true}, {"yyget_out", true},
    {"yyset_out", true}, {"yyget_text", true},
    /* clang-format on */
};
_Static_assert(COUNT_OF(switches) <= WORD_BITS, "a switch is a bit of a word");

static const struct {
    const char *name;
    const char *meaning;
    bool opposite;
} synonyms[] = {
    {"batch", "interactive", true},       {"case-insensitive", "caseless", false},
    {"case-sensitive", "caseless", true}, {"caseful", "caseless", true},
    {"header", "header-file", false},     {"C++", "c++", false},
    {"pointer", "array", true},
};

static const char *const settings[SETTING_COUNT] = {
    [SETTING_EXTRA_TYPE] = "extra-type",
    [SETTING_HEADER_FILE] = "header-file",
    [SETTING_OUTFILE] = "outfile",
    [SETTING_PREFIX] = "prefix",
};

/* They tune Flex's tables or ask for its reports, and change no token. */
static const char *const ignored[] = {
    "7bit", "8bit", "align", "ansi-definitions", "ansi-prototypes", "backup",
    "ecs",  "fast", "full",  "meta-ecs",         "perf-report",     "verbose",
};

static const char cxx_remedy[] = "a C scanner compiles as C++, and 'reentrant' gives it instances";
static const char lex_remedy[] = "drop it, and write (ab){2} where ab{2} meant that";
static const char tables_remedy[] = "the tables are always part of the scanner";

static const struct {
    const char *name;
    const char *remedy;
} refused[] = {
    {"c++", cxx_remedy},
    {"yyclass", cxx_remedy},
    {"lex-compat", lex_remedy},
    {"posix", lex_remedy},
    {"posix-compat", lex_remedy},
    {"reject", "use yyless or a start condition in place of REJECT"},
    {"stdinit", "yylex sets yyin and yyout; set them yourself if you need them sooner"},
    {"tables-file", tables_remedy},
    {"tables-verify", tables_remedy},
};

bool is_given(const spec_options *options, switch_id which)
{
    return bits_contain(&options->given, which);
}

bool is_on(const spec_options *options, switch_id which)
{
    return is_given(options, which) ? bits_contain(&options->on, which)
                                    : switches[which].by_default;
}

void set_switch(spec_options *options, switch_id which, bool on)
{
    bits_add(&options->given, which);
    options->on = on ? options->on | bit_in_word(which) : options->on & ~bit_in_word(which);
}

static size_t switch_named(lexeme name)
{
    size_t index = 0;
    while (index < COUNT_OF(switches) && !spells(name, switches[index].name))
        index++;
    return index;
}

const char *switch_name(switch_id which)
{
    return which < COUNT_OF(switches) ? switches[which].name : NULL;
}

static void read_setting(spec_reader *in, setting_id which)
{
    const lexeme sign = take_word(in);
    lexeme value = spells(sign, "=") ? take_word(in) : sign;
    if (!spells(sign, "=") || (value.kind != LEX_STRING && value.kind != LEX_NAME))
        MISTAKE(in, value.start, "this option needs a value, as in %s=\"...\"", settings[which]);
    if (value.kind == LEX_STRING)
        value = (lexeme){LEX_STRING, value.start + 1, value.end - 1};
    if (size_of(value) == 0)
        MISTAKE(in, value.start, "the value of %s is empty", settings[which]);
    const lexeme as_code = scan_code(value.start);
    if (which == SETTING_PREFIX && (as_code.kind != LEX_NAME || as_code.end != value.end ||
                                    (*value.start >= '0' && *value.start <= '9')))
        MISTAKE(in, value.start, "the prefix '%.*s' is not a C identifier", QUOTED(value));
    in->file->options.settings[which] = copy_name(in->memory, value.start, size_of(value));
}

static void read_option(spec_reader *in, lexeme word)
{
    lexeme name = word;
    bool on = true;
    for (; size_of(name) > 2 && memcmp(name.start, "no", 2) == 0; name.start += 2)
        on = !on;
    for (size_t i = 0; i < COUNT_OF(synonyms); i++)
        if (spells(name, synonyms[i].name)) {
            name = (lexeme){LEX_NAME, synonyms[i].meaning, strchr(synonyms[i].meaning, '\0')};
            on ^= synonyms[i].opposite;
        }

    bool known = false;
    for (size_t i = 0; i < COUNT_OF(refused); i++) {
        known |= spells(name, refused[i].name);
        if (known && on)
            UNSUPPORTED(in, word.start, "the option %s is not supported; %s", refused[i].name,
                        refused[i].remedy);
    }
    for (size_t i = 0; i < COUNT_OF(ignored); i++)
        known |= spells(name, ignored[i]);
    for (setting_id which = 0; which < SETTING_COUNT; which++)
        if (on && spells(name, settings[which])) {
            read_setting(in, which);
            return;
        }
    const size_t index = switch_named(name);
    if (index < COUNT_OF(switches))
        set_switch(&in->file->options, (switch_id)index, on);
    else if (!known)
        UNSUPPORTED(in, word.start, "'%.*s' is not an option that calce knows", QUOTED(word));
}

void read_options(spec_reader *in)
{
    for (lexeme word = take_word(in); word.kind != LEX_NEWLINE && word.kind != LEX_END;
         word = take_word(in)) {
        if (word.kind != LEX_NAME)
            MISTAKE(in, word.start, "options are names, or NAME=\"VALUE\", with blanks between");
        read_option(in, word);
    }
}
