/* The spelling of Flex files. */
#include "lexgen/spec/lexemes.h"

#define FOUND(kind) return (lexeme){kind, at, cursor}

/*!re2c
    re2c:yych:conversion = 1;
    re2c:define:YYCTYPE = "unsigned char";
    re2c:define:YYCURSOR = cursor;
    re2c:define:YYMARKER = marker;
    re2c:define:YYCTXMARKER = context;
    re2c:yyfill:enable = 0;

    end = "\x00";
    any = [^\x00];
    blank = [ \t\r\f\v];
    rest = [^\n\x00]*;
    letter = [A-Za-z_];
    name = letter (letter | [0-9-])*;
    identifier = letter (letter | [0-9])*;
    hex = [0-9A-Fa-f];
    comment = "/*" ([^*\x00] | "*"+ [^*/\x00])* "*"+ "/";
*/

/*!rules:re2c:spacing
    end     { return (lexeme){LEX_END, at, at}; }
    blank+  { FOUND(LEX_BLANKS); }
    "\n"    { FOUND(LEX_NEWLINE); }
    comment { FOUND(LEX_COMMENT); }
    "/*"    { FOUND(LEX_UNCLOSED_COMMENT); }
*/

lexeme scan_declaration(const char *at)
{
    const char *cursor = at, *marker = at;
    /*!re2c
        !use:spacing;
        "%%" rest                  { FOUND(LEX_SECTION_END); }
        "%{" rest                  { FOUND(LEX_BLOCK_OPEN); }
        '%top' blank* "{"          { FOUND(LEX_TOP); }
        '%option' 's'?             { FOUND(LEX_OPTION); }
        "%array" | "%pointer"      { FOUND(LEX_STORAGE); }
        "%" [aeknopAEKNOP] blank* [0-9]+ rest | "#" blank* "line" blank rest
                                   { FOUND(LEX_IGNORED_LINE); }
        '%s' letter*               { FOUND(LEX_INCLUSIVE); }
        '%x' letter*               { FOUND(LEX_EXCLUSIVE); }
        "%" (name | "}")?          { FOUND(LEX_DIRECTIVE); }
        name                       { FOUND(LEX_NAME); }
        *                          { FOUND(LEX_OTHER); }
    */
}

lexeme scan_word(const char *at)
{
    const char *cursor = at, *marker = at;
    /*!re2c
        !use:spacing;
        (letter | [0-9]) (letter | [0-9+-])* { FOUND(LEX_NAME); }
        ["] [^"\n\x00]* ["]                  { FOUND(LEX_STRING); }
        *                                    { FOUND(LEX_OTHER); }
    */
}

lexeme scan_rule(const char *at)
{
    const char *cursor = at, *marker = at;
    /*!re2c
        !use:spacing;
        "%%" rest           { FOUND(LEX_SECTION_END); }
        "%{"                { FOUND(LEX_BLOCK_OPEN); }
        "{" / [^A-Za-z_0-9] { FOUND(LEX_SCOPE_OPEN); }
        "<<EOF>>"           { FOUND(LEX_END_OF_FILE); }
        "<<INVALID>>"       { FOUND(LEX_INVALID); }
        *                   { FOUND(LEX_OTHER); }
    */
}

lexeme scan_code(const char *at)
{
    const char *cursor = at, *marker = at;
    /*!re2c
        splice = "\\" "\r"? "\n";
        escape = "\\" any | splice;

        !use:spacing;
        splice                                  { FOUND(LEX_BLANKS); }
        "//" rest                               { FOUND(LEX_COMMENT); }
        "%}"                                    { FOUND(LEX_BLOCK_CLOSE); }
        ["] ([^"\\\n\x00] | escape)* ["]        { FOUND(LEX_STRING); }
        ['] ([^'\\\n\x00] | escape)* [']        { FOUND(LEX_STRING); }
        identifier | [0-9] ([']? [0-9A-Za-z_])* { FOUND(LEX_NAME); }
        "&&" | "||"                             { FOUND(LEX_OTHER); }
        *                                       { FOUND(LEX_OTHER); }
    */
}

/* Without `utf8`, Flex reads \p{L} as a p and a definition. */
static lexeme extension(lexeme found, bool utf8)
{
    return utf8 ? found : (lexeme){LEX_ESCAPE, found.start, found.start + 2};
}

lexeme scan_member(const char *at, bool utf8)
{
    const char *cursor = at, *marker = at;
    /*!re2c
        end                  { return (lexeme){LEX_END, at, at}; }
        "\r"? "\n"           { FOUND(LEX_NEWLINE); }
        "\\" [0-7]{1,3}      { FOUND(LEX_OCTAL); }
        "\\x" hex{1,2}       { FOUND(LEX_HEXADECIMAL); }
        "\\" [xu] "{" hex+ "}" | "\\u" hex{4}
                             { return extension((lexeme){LEX_CODE_POINT, at, cursor}, utf8); }
        "\\" [pP] ("{" [^}\n\x00]* "}" | [A-Z])
                             { return extension((lexeme){LEX_PROPERTY, at, cursor}, utf8); }
        "\\" [^\r\n\x00]     { FOUND(LEX_ESCAPE); }
        "[:" "^"? letter+ ":]" { FOUND(LEX_POSIX_CLASS); }
        *                    { FOUND(LEX_CHARACTER); }
    */
}

lexeme scan_pattern(const char *at, bool utf8)
{
    const char *cursor = at, *marker = at;
    /*!re2c
        end                                 { return (lexeme){LEX_END, at, at}; }
        blank+                              { FOUND(LEX_BLANKS); }
        "\n"                                { FOUND(LEX_NEWLINE); }
        "$" / (blank | "\n" | end)          { FOUND(LEX_LINE_END); }
        "(?" [isx]* ("-" [isx]*)? ":"       { FOUND(LEX_FLAGS); }
        "(?" "P"? "<" identifier ">"        { FOUND(LEX_NAMED_GROUP); }
        "(?#" [^)\x00]* ")"                 { FOUND(LEX_REMARK); }
        "{" [0-9]+ ("," [0-9]*)? "}"        { FOUND(LEX_REPEAT); }
        "{" [0-9eids,+]+ "<" [^}\n\x00]* "}" { FOUND(LEX_BUDGET); }
        "{" [+-] "}"                        { FOUND(LEX_SET_OPERATOR); }
        "{" name "}"                        { FOUND(LEX_REFERENCE); }
        [*+?]                               { FOUND(LEX_REPEAT); }
        [|()/."[{}]                         { FOUND(LEX_OPERATOR); }
        *                                   { return scan_member(at, utf8); }
    */
}
