/* Writing a text as the pattern that matches it alone. */
#include "support/compiler.h"

#include <calce.h>
#include <stdbool.h>
#include <string.h>

/* Perl's include those that are special only under (?x) or in a class. */
static const char *const special_bytes[] = {
    [CALCE_SYNTAX_PERL] = "\\.[](){}|*+?^$#&~- \t\n\v\f\r",
    [CALCE_SYNTAX_ERE] = "\\.[(){|*+?^$",
    [CALCE_SYNTAX_BRE] = "\\.[*^$",
    [CALCE_SYNTAX_LITERAL] = "",
    [CALCE_SYNTAX_TEXTBOOK] = "\\()|*+",
};

static bool starts_with(const char *text, size_t length, const char *prefix)
{
    return length >= strlen(prefix) && memcmp(text, prefix, strlen(prefix)) == 0;
}

static bool is_special(calce_syntax syntax, const char *text, size_t length)
{
    if (*text != '\0' && strchr(special_bytes[syntax], *text))
        return true;
    return syntax == CALCE_SYNTAX_TEXTBOOK &&
           (starts_with(text, length, "ε") || starts_with(text, length, "∅"));
}

size_t calce_escape(calce_syntax syntax, const char *text, size_t length, char *pattern,
                    size_t size)
{
    if ((unsigned)syntax >= COUNT_OF(special_bytes) || (!text && length > 0))
        return CALCE_NONE;
    size_t needed = length;
    for (size_t i = 0; i < length; i++)
        needed += is_special(syntax, text + i, length - i);
    for (size_t i = 0; needed < size && i < length; i++) {
        if (is_special(syntax, text + i, length - i))
            *pattern++ = '\\';
        *pattern++ = text[i];
    }
    if (size > 0)
        *pattern = '\0';
    return needed;
}
