/* regcomp, regfree and regerror. */
#include "posix/pattern.h"

#include <langinfo.h>

enum { ALL_CFLAGS = REG_EXTENDED | REG_ICASE | REG_NEWLINE | REG_NOSUB | REG_LITERAL };

int regncomp(regex_t *regex, const char *pattern, size_t length, int cflags)
{
    *regex = (regex_t){0};
    if ((cflags & ~ALL_CFLAGS) || !pattern)
        return REG_INVARG;
    const bool utf8 = strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
    const int code = compile_variant((pattern_source){pattern, length, cflags, utf8}, &(setting){0},
                                     &regex->re_private);
    if (code == 0)
        regex->re_nsub = regex->re_private->group_count;
    return code;
}

int regcomp(regex_t *regex, const char *pattern, int cflags)
{
    return regncomp(regex, pattern, pattern ? strlen(pattern) : 0, cflags);
}

void regfree(regex_t *regex)
{
    free_variants(regex->re_private);
    *regex = (regex_t){0};
}

static const char *message_for(int code)
{
    switch (code) {
    case 0:
        return "success";
    case REG_NOMATCH:
        return "no match";
    case REG_BADPAT:
        return "the pattern is not valid in the locale's encoding";
    case REG_ECOLLATE:
        return "a collating element, [.x.] or [=x=], must be one character";
    case REG_ECTYPE:
        return "unknown name of a character class";
    case REG_EESCAPE:
        return "the pattern ends in a backslash";
    case REG_ESUBREG:
        return "back-references such as \\1 are not supported";
    case REG_EBRACK:
        return "a bracket expression is never closed";
    case REG_EPAREN:
        return "the parentheses are not balanced";
    case REG_EBRACE:
        return "the brace of a repeat is never closed";
    case REG_BADBR:
        return "a repeat's braces must hold one count or two in order, up to 32767";
    case REG_ERANGE:
        return "a range must go from one character up to another";
    case REG_ESPACE:
        return "out of memory";
    case REG_BADRPT:
        return "a repeat has nothing before it to repeat";
    case REG_ESIZE:
        return "the pattern, a cost or an offset is past its limit";
    case REG_INVARG:
        return "invalid argument: an unknown flag, a bad range, a cost below 1 or no pattern";
    default:
        return "unknown error code";
    }
}

size_t regerror(int code, const regex_t *regex, char *buffer, size_t size)
{
    (void)regex;
    const char *message = message_for(code);
    const size_t length = strlen(message);
    if (size > 0) {
        const size_t copied = min_size(length, size - 1);
        memcpy(buffer, message, copied);
        buffer[copied] = '\0';
    }
    return length + 1;
}
