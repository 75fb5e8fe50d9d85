/* The spelling of the five syntaxes. What a lexeme means is in the actions of actions.h.
 *
 * No repetition in a rule takes in a zero byte: Flex rescans the lexeme at each one, which would
 * take quadratic time. */

%top{
#include "lexer/actions.h"

/* For Flex's own code. */
#pragma GCC diagnostic ignored "-Wconversion"
#pragma GCC diagnostic ignored "-Wsign-conversion"
#pragma GCC diagnostic ignored "-Wunused-function"
#pragma GCC diagnostic ignored "-Wunused-parameter"
}

%option reentrant prefix="calce_scanner_" extra-type="lexer *"
%option 8bit batch never-interactive nodefault nounistd warn
%option noyywrap noinput nounput noyyalloc noyyrealloc noyyfree
%option noyy_scan_bytes noyy_scan_string
%option noyyget_text noyyget_leng noyyget_lineno noyyset_lineno noyyget_column noyyset_column
%option noyyget_in noyyset_in noyyget_out noyyset_out noyyget_debug noyyset_debug

%{
#define YY_DECL token calce_scan_token(yyscan_t yyscanner)
#define YY_INPUT(buffer, count, room) ((count) = 0)
#define YY_FATAL_ERROR(message) \
    fail(yyget_extra(yyscanner)->memory->on_failure, CALCE_ERROR_MEMORY, CALCE_NONE, "%s", message)
#define YY_USER_ACTION in->lexeme = (location){in->lexeme.end, in->lexeme.end + (size_t)yyleng};

/* The scanner reads and writes no file, so the library need not refer to these. */
#undef stdin
#undef stdout
#define stdin NULL
#define stdout NULL

/* Returns a token whose action may have cut the lexeme short. */
#define RETURN_CUT(action)              \
    do {                                \
        const token kind = (action);    \
        yyless((int)lexeme_length(in)); \
        return kind;                    \
    } while (0)

#define RETURN_CHARACTER_AFTER(prefix) RETURN_CUT(character_token(in, take_character(in, prefix)))

static const char backtracking[] = "they need a backtracking engine";
%}

%x PERL PERL_CLASS QUOTED COMMENT ERE BRE BRACKET LITERAL TEXTBOOK

CHARACTER   [\0-\x7F]|[\x80-\xFF][\x80-\xBF]{0,3}
BLANK       [ \t\n\v\f\r]
HEX         [0-9A-Fa-f]
NAME        [A-Za-z_\x80-\xFF][A-Za-z0-9_.\[\]\x80-\xFF]*

COUNT       " "*[0-9]+" "*
PERL_REPEAT [*+?]|"{"({COUNT}|{COUNT}","({COUNT}|" "*)|" "*","{COUNT})"}"
BUDGET      [0-9eids<=,+ ]*
INTERVAL    [0-9]+|[0-9]*","[0-9]*

%%
    lexer *const in = yyextra;

 /* perl */

<PERL>{
    [^\\.\[()|*+?{^$# \t\n\v\f\r\0]+ return TOKEN_TEXT;
    {BLANK}+                    if (!(in->flags & FLAG_EXTENDED)) return TOKEN_TEXT;
    "|"                         return TOKEN_BAR;
    [$^]                        return line_anchor(in);
    "[""^"?                     BEGIN(PERL_CLASS); return open_class(in);
    "\\Q"                       BEGIN(QUOTED);

    {PERL_REPEAT}"?"?           return perl_repeat(in);
    {PERL_REPEAT}"+"            refuse(in, "possessive repeats", "drop the last +");
    "{"{BUDGET}[eids]" "*"="?"<"[^}]*"}"? return budget_token(in);

    "("                         return open_group(in);
    ")"                         return close_group(in);
    "(?""P"?"<"{NAME}">"        return open_named_group(in);
    "(?"[A-Za-z-]*":"           return open_group_with_flags(in);
    "(?"[A-Za-z-]+")"           change_flags(in);
    "(?"[=!]                    refuse(in, "look-ahead assertions", backtracking);
    "(?<"[=!]                   refuse(in, "look-behind assertions", backtracking);
    "(?>"                       refuse(in, "atomic groups", "use (?: instead");
    "(?"([+-]?[0-9]+")"|"R)"[*+?|)]|"&"|"P>")|"\\g"[<'] {
        refuse(in, "recursion and subroutine calls", backtracking);
    }
    "(?("                       refuse(in, "conditional groups", backtracking);
    "(?|"                       refuse(in, "branch resets", "use (?: instead");
    "(?#"                       refuse(in, "comment groups", "use (?x) and # instead");
    "(*"[A-Z]+[:)]              refuse(in, "backtracking verbs", backtracking);
    "(?""P"?"<" {
        MALFORMED(in, "a group's name must start with a letter or _, go on with "
                      "letters, digits or _, and end at >");
    }
    "(?" {
        MALFORMED(in, "(? must start (?:...), (?<name>...) or flags as in (?i)");
    }

    "\\A"                       return assertion_token(in, ASSERT_TEXT_START);
    "\\z"                       return assertion_token(in, ASSERT_TEXT_END);
    "\\b{start}"                return assertion_token(in, ASSERT_WORD_START);
    "\\b{end}"                  return assertion_token(in, ASSERT_WORD_END);
    "\\b{start-half}"           return assertion_token(in, ASSERT_NO_WORD_BEFORE);
    "\\b{end-half}"             return assertion_token(in, ASSERT_NO_WORD_AFTER);
    "\\b{"[A-Za-z-]+"}"         MALFORMED(in, "\\b{...} takes start, end, start-half or end-half");
    "\\"[1-9gk]|"(?P="          refuse(in, "back-references", backtracking);
    "\\Z"                       refuse(in, "anchors", "write \\z, or \\n?\\z");
    "\\"[CGHKNRXh]              refuse(in, "escapes", "spell out a class or a group instead");
}

<PERL,ERE,BRE>{
    "."                         return dot(in);
    "\\b"                       return assertion_token(in, ASSERT_WORD_BOUNDARY);
    "\\B"                       return assertion_token(in, ASSERT_NOT_WORD_BOUNDARY);
    "\\<"                       return assertion_token(in, ASSERT_WORD_START);
    "\\>"                       return assertion_token(in, ASSERT_WORD_END);
}

<PERL_CLASS>{
    "[""^"?                     return open_class(in);
    "]" {
        const token kind = close_class(in);
        BEGIN(in->open_classes > 0 ? PERL_CLASS : PERL);
        return kind;
    }
    "[:""^"?[A-Za-z]+":]"       return posix_class(in);
    "-"                         return class_dash(in);
    "&&"                        RETURN_CUT(class_operator(in, SET_INTERSECTION));
    "--"                        RETURN_CUT(class_operator(in, SET_DIFFERENCE));
    "~~"                        RETURN_CUT(class_operator(in, SET_SYMMETRIC_DIFFERENCE));
    {BLANK}                     if (!(in->flags & FLAG_EXTENDED)) RETURN_CHARACTER_AFTER(0);
    "\\"[ABEQbz1-9]             MALFORMED(in, "%s cannot stand in a class", yytext);
}

<PERL,PERL_CLASS>{
    "#" {
        if (!(in->flags & FLAG_EXTENDED))
            return character_token(in, '#');
        BEGIN(COMMENT);
    }
    "\\"[dDsSwW]                return class_escape(in);
    "\\"[pP]([A-Za-z]|"{"[^}\0]*"}") return property_escape(in);
    "\\"[afnrtv]                return control_escape(in);
    "\\"("0"[0-7]{0,2}|[1-3][0-7]{2}) return octal_escape(in);
    "\\"("x"{HEX}{2}|"u"{HEX}{4}|"U"{HEX}{8}|[xuU]"{"{HEX}+"}") return hexadecimal_escape(in);
    "\\"[pP] {
        MALFORMED(in, "%s needs a letter or a name in braces, as in %sL or "
                      "%s{Greek}", yytext, yytext, yytext);
    }
    "\\"[xuU] {
        MALFORMED(in, "%s needs hexadecimal digits, as in \\x41, \\u0041, "
                      "\\U00000041 or \\x{41}", yytext);
    }
    "\\"[A-Za-z0-9] {
        MALFORMED(in, "%s is not an escape; write \\\\ to match a backslash", yytext);
    }
}

<QUOTED>{
    [^\\\0]+                    return TOKEN_TEXT;
    "\\E"                       BEGIN(PERL);
}

<COMMENT>{
    [^\n\0]+|\0                 ;
    \n                          BEGIN(in->open_classes > 0 ? PERL_CLASS : PERL);
}

 /* ere and bre */

<ERE>{
    [^\\.\[()|*+?{^$\0]+        return TOKEN_TEXT;
    "|"                         return TOKEN_BAR;
    "("                         return open_group(in);
    ")"                         return close_group(in);
    [$^]                        return line_anchor(in);
    [*+?]|"{"{INTERVAL}"}" {
        check_operand(in);
        if (!at_branch_start(in))
            return posix_repeat(in);
    }
    "{"|"{}"|"{"[0-9]*","[0-9]*"," {
        check_operand(in);
        if (!in->dialect && (yyleng == 1 || at_branch_start(in)))
            return TOKEN_TEXT;
        fail_for_interval(in);
    }
}

<BRE>{
    [^\\.\[*^$\0]+              return TOKEN_TEXT;
    "\\|"                       return TOKEN_BAR;
    "\\("                       return open_group(in);
    "\\)"                       return close_group(in);
    "^"                         return at_branch_start(in) ? line_anchor(in) : TOKEN_TEXT;
    "$" {
        const bool last = in->lexeme.end == in->length ||
                          followed_by(in, "\\)") || followed_by(in, "\\|");
        return last ? line_anchor(in) : TOKEN_TEXT;
    }
    "*"|"\\"[+?{]|"\\{"{INTERVAL}"\\}" {
        if (yytext[1] == '{' || !lacks_operand(in))
            check_operand(in);
        if (lacks_operand(in))
            RETURN_CHARACTER_AFTER(yytext[0] == '\\');
        if (yytext[yyleng - 1] == '{')
            fail_for_interval(in);
        return posix_repeat(in);
    }
}

<ERE,BRE>{
    "[""^"?                     BEGIN(BRACKET); return open_class(in);
    "[""^"?":"[A-Za-z]+":]" {
        if (!in->dialect)
            MALFORMED(in, "a named class goes inside brackets, as in [[:space:]]");
        in->lexeme.end = in->lexeme.start + 1 + (yytext[1] == '^');
        BEGIN(BRACKET);
        RETURN_CUT(open_class(in));
    }
    "\\"[sSwW]                  return class_escape(in);
    "\\`"                       return assertion_token(in, ASSERT_TEXT_START);
    "\\'"                       return assertion_token(in, ASSERT_TEXT_END);
    "\\"[1-9] {
        blame(in->dialect, FAULT_BACK_REFERENCE);
        refuse(in, "back-references", backtracking);
    }
}

<BRACKET>{
    "]" {
        const token kind = close_class(in);
        if (in->open_classes == 0)
            BEGIN(in->options.syntax == CALCE_SYNTAX_ERE ? ERE : BRE);
        return kind;
    }
    "-"                         return class_dash(in);
    "[:"[^:\]\0]*":]"           return posix_class(in);
    "[."{CHARACTER}".]"|"[="{CHARACTER}"=]" return collating_element(in);
    "[:" {
        MALFORMED_AS(lies_ahead(in, ":]") ? FAULT_CLASS_NAME : FAULT_BRACKET, in,
                     "this [: lacks its :]");
    }
    "["[.=] {
        const bool closed = lies_ahead(in, yytext[1] == '.' ? ".]" : "=]");
        MALFORMED_AS(closed ? FAULT_COLLATING_ELEMENT : FAULT_BRACKET, in,
                     "%s takes one character, as in %sa%c]", yytext, yytext, yytext[1]);
    }
}

 /* literal and textbook */

<LITERAL>[^\0]+             return TOKEN_TEXT;

<TEXTBOOK>{
    [+|]                        return textbook_union(in);
    "*"                         return perl_repeat(in);
    "("                         return open_plain_group(in);
    ")"                         return close_group(in);
    "\xCE\xB5"                  return TOKEN_EPSILON;
    "\xE2\x88\x85"              return set_token(in, (charset){0});
    "\\"[A-Za-z0-9] {
        MALFORMED(in, "%s is not an escape in the textbook syntax; write \\\\ "
                      "to match a backslash", yytext);
    }
}

 /* Whatever is left stands for itself. */

<PERL,PERL_CLASS,ERE,BRE,TEXTBOOK>{
    "\\"{CHARACTER}             RETURN_CHARACTER_AFTER(1);
    "\\" {
        MALFORMED_AS(FAULT_ESCAPE, in, "the pattern ends in a backslash; write \\\\ to match one");
    }
}

<*>{CHARACTER}              RETURN_CHARACTER_AFTER(0);
<*><<EOF>>                  in->lexeme.start = in->lexeme.end; return TOKEN_END;

%%

void calce_start_scanner(lexer *in)
{
    static const int conditions[] = {
        [CALCE_SYNTAX_PERL] = PERL,
        [CALCE_SYNTAX_ERE] = ERE,
        [CALCE_SYNTAX_BRE] = BRE,
        [CALCE_SYNTAX_LITERAL] = LITERAL,
        [CALCE_SYNTAX_TEXTBOOK] = TEXTBOOK,
    };
    /* Flex writes to its buffer, and wants two zeros after it. */
    char *buffer = ARENA_RESERVE(in->memory, char, in->length + 2);
    memcpy(buffer, in->pattern, in->length);
    memset(buffer + in->length, 0, 2);

    yylex_init_extra(in, &in->scanner);
    yy_scan_buffer(buffer, in->length + 2, in->scanner);
    struct yyguts_t *yyg = in->scanner;
    BEGIN(conditions[in->options.syntax]);
}

void *yyalloc(yy_size_t size, yyscan_t yyscanner)
{
    return arena_reserve(yyget_extra(yyscanner)->memory, size, 1);
}

/* Flex resizes only buffers that it reads files into, and a stack of several buffers. */
void *yyrealloc(void *block, yy_size_t size, yyscan_t yyscanner)
{
    YY_FATAL_ERROR("the scanner's buffer cannot grow");
}

/* The arena is released as a whole. */
void yyfree(void *block, yyscan_t yyscanner)
{
}
