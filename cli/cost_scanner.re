/* An entry is CHARACTER SEPARATOR CHARACTER SEPARATOR COST. Each field has a scanner of its own, so
 * that a comma or a digit means what its place asks for. */
#include "cli/cost_scanner.h"

#include "cli/cost_options.h"
#include "cli/message.h"

#include <stdlib.h>

/*!re2c
    re2c:define:YYCTYPE = "unsigned char";
    re2c:define:YYCURSOR = "scanner->rest.start";
    re2c:define:YYMARKER = marker;
    re2c:define:YYCTXMARKER = context;
    re2c:yych:conversion = 1;
    re2c:yyfill:enable = 0;
    re2c:sentinel = 0;

    blank = [ \t];
    newline = "\r\n" | [\r\n];
    stop = [\r\n\x00];
    comment = "#" [^\r\n\x00]*;
    mark = [,;];
    hex = [0-9A-Fa-f];
    tail = [\x80-\xBF];
    wide = [\xC2-\xDF] tail
         | ("\xE0" [\xA0-\xBF] | [\xE1-\xEC\xEE\xEF] tail | "\xED" [\x80-\x9F]) tail
         | ("\xF0" [\x90-\xBF] | [\xF1-\xF3] tail | "\xF4" [\x80-\x8F]) tail tail;
    bare = [!-~] \ [#] | wide;
    quoted = bare | blank | "#";
    separator = blank+ | mark blank*;
*/

enum { LAST_CODE_POINT = 0x10FFFF, FIRST_SURROGATE = 0xD800, LAST_SURROGATE = 0xDFFF };

static const char incomplete[] =
    "the line ends early; give two characters and a cost, as in '0 O 1'";

static size_t column_at(const cost_scanner *scanner, const char *at)
{
    return 1 + count_characters((slice){scanner->line_start, at});
}

static _Noreturn void reject(const cost_scanner *scanner, const char *at, const char *reason)
{
    die("%s:%zu:%zu: %s", scanner->name, scanner->line, column_at(scanner, at), reason);
}

/* Passes over empty lines, comments, and the empty rows of a spreadsheet. */
static bool find_entry(cost_scanner *scanner)
{
    for (;;) {
        const char *start = scanner->rest.start, *marker = NULL, *context = NULL;
        /*!re2c
            blank+ | comment { continue; }
            mark+ / blank* stop { continue; }
            newline {
                scanner->line++;
                scanner->line_start = scanner->rest.start;
                continue;
            }
            * {
                scanner->rest.start = start;
                return start < scanner->rest.end;
            }
        */
    }
}

static uint32_t checked(const cost_scanner *scanner, const char *at, unsigned long code)
{
    if (code > LAST_CODE_POINT || (code >= FIRST_SURROGATE && code <= LAST_SURROGATE))
        reject(scanner, at, "no character has this number");
    if (scanner->bytes && code > 0x7F)
        reject(scanner, at, "with --bytes a character is one byte; write one past ASCII as \\xE9");
    return (uint32_t)code;
}

static uint32_t written_at(const cost_scanner *scanner, const char *at)
{
    return checked(scanner, at, code_point(first_character((slice){at, scanner->rest.end})));
}

static uint32_t scan_character(cost_scanner *scanner)
{
    const char *start = scanner->rest.start, *marker = NULL;
    /*!re2c
        bare { return written_at(scanner, start); }
        "'" quoted "'" | ["] quoted ["] | ["]{4} { return written_at(scanner, start + 1); }
        'U+' hex+ { return checked(scanner, start, strtoul(start + 2, NULL, 16)); }
        "\\x" hex{2} { return (uint32_t)strtoul((char[]){start[2], start[3], 0}, NULL, 16); }
        "#" { reject(scanner, start, "# starts a comment; write the character as '#'"); }
        [\r\n] { reject(scanner, start, incomplete); }
        [\x80-\xFF] { reject(scanner, start, "this is not UTF-8; save the table as UTF-8"); }
        * {
            if (start == scanner->rest.end)
                reject(scanner, start, incomplete);
            reject(scanner, start, "write a control character by its number, as U+001B");
        }
    */
}

/* `field` is the start of the character that should have ended. */
static void scan_separator(cost_scanner *scanner, const char *field)
{
    const char *start = scanner->rest.start;
    /*!re2c
        separator { return; }
        stop { reject(scanner, start, incomplete); }
        "\xCC" tail | "\xCD" [\x80-\xAF] {
            reject(scanner, field,
                   "a letter and a combining accent are two characters; write the composed one, "
                   "as U+00E9");
        }
        * {
            reject(scanner, field,
                   "one character is expected here, then a space; a line is like '0 O 1' or "
                   "'0 -> O 1', and a comment starts with #");
        }
    */
}

/* Returns whether the pair holds in both directions. */
static bool scan_direction(cost_scanner *scanner, const char *field)
{
    const char *start = scanner->rest.start, *marker = NULL;
    /*!re2c
        blank* "->" blank* | mark "->" mark { return false; }
        blank* "<->" blank* | mark "<->" mark { return true; }
        * {
            scanner->rest.start = start;
            scan_separator(scanner, field);
            return true;
        }
    */
}

static unsigned scan_cost(cost_scanner *scanner)
{
    const char *start = scanner->rest.start, *marker = NULL;
    /*!re2c
        [0-9]+ | ["] [0-9]+ ["] {
            const unsigned long cost = strtoul(start + (*start == '"'), NULL, 10);
            if (cost > HIGHEST_COST)
                reject(scanner, start, "this cost is past the limit of 10000");
            return (unsigned)cost;
        }
        ["]? [0-9]* [.,] [0-9] | [0-9]+ [eE] [-+0-9] {
            reject(scanner, start, "a cost is a whole number; scale all costs up, and -k too");
        }
        stop | "#" { reject(scanner, start, incomplete); }
        * { reject(scanner, start, "a cost is expected here, as a whole number from 0 up"); }
    */
}

static void scan_line_end(cost_scanner *scanner)
{
    scanner->rest.start += strspn(scanner->rest.start, " \t,;");
    const char *at = scanner->rest.start;
    if (at < scanner->rest.end && *at != '#' && *at != '\r' && *at != '\n')
        reject(scanner, at, "only a comment, which starts with #, may follow the cost");
}

bool scan_cost_entry(cost_scanner *scanner, cost_entry *entry)
{
    if (!find_entry(scanner))
        return false;
    const char *first = scanner->rest.start;
    entry->pair.in_pattern = scan_character(scanner);
    entry->both_ways = scan_direction(scanner, first);
    const char *second = scanner->rest.start;
    entry->pair.in_text = scan_character(scanner);
    scan_separator(scanner, second);
    entry->line = scanner->line;
    entry->column = column_at(scanner, scanner->rest.start);
    entry->pair.cost = scan_cost(scanner);
    scan_line_end(scanner);
    if (entry->pair.in_pattern == entry->pair.in_text)
        reject(scanner, second, "both characters are the same; pair two different ones");
    return true;
}
