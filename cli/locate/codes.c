/* Costs of 0 for pairs of characters would save the rewriting, but get negated classes wrong:
 * [^A] holds R, and so would gain A. */
#include "cli/locate/codes.h"

#include "cli/locate/words.h"

#include <stdlib.h>

typedef struct rewriting {
    const rewriter *settings;
    slice rest;
    bool perl;
    bool extended;    /* the flag x is on */
    buffer enclosing; /* the same for each open group, or whether each open class is negated */
    const char *stray;
} rewriting;

const char *bases_of(char code)
{
    static const char *const bases['Z' + 1] = {
        ['A'] = "A",   ['C'] = "C",   ['G'] = "G",   ['T'] = "T",   ['U'] = "T",  ['R'] = "AG",
        ['Y'] = "CT",  ['S'] = "CG",  ['W'] = "AT",  ['K'] = "GT",  ['M'] = "AC", ['B'] = "CGT",
        ['D'] = "AGT", ['H'] = "ACT", ['V'] = "ACG", ['N'] = "ACGT"};
    return code >= 'A' && code <= 'Z' ? bases[(size_t)code] : NULL;
}

/* The character so far ahead, or 0 past the end. */
static char ahead(const rewriting *work, size_t distance)
{
    return (char)(distance < length_of(work->rest) ? work->rest.start[distance] : 0);
}

static bool is_one_of(char byte, const char *set)
{
    return byte != 0 && strchr(set, byte);
}

static void emit(const rewriting *work, const char *text)
{
    buffer_add(work->settings->output, slice_of(text));
}

static void keep(rewriting *work, size_t count)
{
    const size_t left = length_of(work->rest);
    const slice kept = slice_at(work->rest.start, count < left ? count : left);
    buffer_add(work->settings->output, kept);
    work->rest.start = kept.end;
}

static void keep_through(rewriting *work, char last)
{
    keep(work, (size_t)(find_byte(work->rest, last) - work->rest.start) + 1);
}

static void refuse_next(rewriting *work)
{
    work->stray = work->stray ? work->stray : work->rest.start;
    keep(work, 1);
}

/* A character that stands for itself, even if it is a code. */
static void take_plain(rewriting *work)
{
    const char capital = capital_of(*work->rest.start++);
    const bool is_uracil = capital == 'U' && work->settings->letters == ALPHABET_DNA;
    buffer_add_byte(work->settings->output, (char)(is_uracil ? 'T' : capital));
}

static void take_letter(rewriting *work, bool in_class)
{
    const char letter = capital_of(ahead(work, 0));
    const char *bases = bases_of(letter);
    /* X masks a base. */
    if (work->settings->letters != ALPHABET_DNA || letter == 'X' || (bases && !bases[1])) {
        take_plain(work);
        return;
    }
    if (!bases) {
        refuse_next(work);
        return;
    }
    const bool textbook = work->settings->syntax == CALCE_SYNTAX_TEXTBOOK;
    emit(work, in_class ? "" : textbook ? "(" : "[");
    for (; *bases; bases++) {
        buffer_add_byte(work->settings->output, *bases);
        emit(work, textbook && bases[1] ? "+" : "");
    }
    emit(work, in_class ? "" : textbook ? ")" : "]");
    work->rest.start++;
}

static void take_quotation(rewriting *work)
{
    keep(work, strlen("\\Q"));
    while (length_of(work->rest) > 0 && (ahead(work, 0) != '\\' || ahead(work, 1) != 'E'))
        take_plain(work);
    keep(work, strlen("\\E"));
}

static void take_escape(rewriting *work)
{
    const char kind = ahead(work, 1);
    if (work->perl && kind == 'Q')
        take_quotation(work);
    else if (work->perl ? is_one_of(kind, "xuUpP") && ahead(work, 2) == '{' : kind == '{')
        keep_through(work, '}');
    else if (work->perl && is_one_of(kind, "xuUpP"))
        keep(work, 2 + (kind == 'x' ? 2U : kind == 'u' ? 4U : kind == 'U' ? 8U : 1U));
    else
        keep(work, 2);
}

static void push(rewriting *work, bool value)
{
    buffer_add_byte(&work->enclosing, (char)value);
}

static bool pop(rewriting *work)
{
    return work->enclosing.length > 0 && work->enclosing.data[--work->enclosing.length];
}

/* An ambiguous base may be one of those that a negated class excludes, so it is excluded too. */
static void open_class(rewriting *work)
{
    const bool negated = ahead(work, 1) == '^';
    const bool excludes_codes = negated && work->settings->letters == ALPHABET_DNA;
    push(work, excludes_codes && work->perl);
    emit(work, excludes_codes && work->perl ? "[" : "");
    keep(work, negated ? 2 : 1);
    if (is_one_of(ahead(work, 0), "]-"))
        keep(work, 1);
    emit(work, excludes_codes && !work->perl ? AMBIGUITY_CODES : "");
}

static void take_class_member(rewriting *work)
{
    const char next = ahead(work, 0);
    if (next == '[' && is_one_of(ahead(work, 1), work->perl ? ":" : ":.=")) {
        keep_through(work, ']');
    } else if (next == '[' && work->perl) {
        open_class(work);
    } else if (next == ']') {
        keep(work, 1);
        emit(work, pop(work) ? "--[" AMBIGUITY_CODES "]]" : "");
    } else if (next == '\\' && work->perl) {
        take_escape(work);
    } else if (next == '#' && work->extended) {
        keep_through(work, '\n');
    } else if (is_letter(next) && ahead(work, 1) == '-' && is_letter(ahead(work, 2))) {
        for (size_t i = 0; i < strlen("A-Z"); i++)
            buffer_add_byte(work->settings->output, capital_of(*work->rest.start++));
    } else if (is_letter(next)) {
        take_letter(work, true);
    } else {
        keep(work, 1);
    }
}

static void take_class(rewriting *work)
{
    const size_t depth = work->enclosing.length;
    open_class(work);
    while (work->enclosing.length > depth && length_of(work->rest) > 0)
        take_class_member(work);
}

/* Flags without a group hold to the end of the enclosing one. */
static void take_flags(rewriting *work)
{
    bool sets = true;
    for (; is_letter(ahead(work, 0)) || ahead(work, 0) == '-'; keep(work, 1)) {
        sets = sets && ahead(work, 0) != '-';
        work->extended = ahead(work, 0) == 'x' ? sets : work->extended;
    }
    if (ahead(work, 0) == ')')
        pop(work);
    keep(work, 1);
}

static void open_group(rewriting *work)
{
    push(work, work->extended);
    if (ahead(work, 1) != '?') {
        keep(work, 1);
        return;
    }
    keep(work, ahead(work, 2) == 'P' ? strlen("(?P") : strlen("(?"));
    if (ahead(work, 0) == '<')
        keep_through(work, '>');
    else
        take_flags(work);
}

/* Blanks and separators mostly come from a table that is mistaken for a list of patterns. */
static void take_symbol(rewriting *work)
{
    const char next = ahead(work, 0);
    const bool is_operator = (uint8_t)next > '~' && work->settings->syntax == CALCE_SYNTAX_TEXTBOOK;
    const bool is_ignored = work->extended && (is_blank(next) || next == '\n');
    if (is_operator || is_ignored || (next > ' ' && next <= '~' && !is_one_of(next, ",;\"'")))
        keep(work, 1);
    else
        refuse_next(work);
}

static void take_item(rewriting *work)
{
    const char next = ahead(work, 0);
    const calce_syntax syntax = work->settings->syntax;
    if (is_letter(next)) {
        take_letter(work, false);
    } else if (syntax == CALCE_SYNTAX_LITERAL && is_residue(next)) {
        emit(work, "\\");
        keep(work, 1);
    } else if (syntax == CALCE_SYNTAX_LITERAL) {
        refuse_next(work);
    } else if (next == '\\') {
        take_escape(work);
    } else if (next == '[' && syntax != CALCE_SYNTAX_TEXTBOOK) {
        take_class(work);
    } else if (next == '{' || (next == '#' && work->extended)) {
        keep_through(work, next == '{' ? '}' : '\n');
    } else if (next == '(' && work->perl) {
        open_group(work);
    } else {
        work->extended = next == ')' ? pop(work) : work->extended;
        take_symbol(work);
    }
}

const char *rewrite_pattern(const rewriter *settings, slice pattern)
{
    rewriting work = {settings, pattern, .perl = settings->syntax == CALCE_SYNTAX_PERL};
    while (length_of(work.rest) > 0)
        take_item(&work);
    free(work.enclosing.data);
    return work.stray;
}
