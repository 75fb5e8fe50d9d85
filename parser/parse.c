#include "parser/parse.h"

#include "generated/grammar.h"

parsed_pattern parse_pattern(arena *memory, const char *pattern, size_t length,
                             parse_options options)
{
    builder work = {.memory = memory, .classes = {.memory = memory}, .pattern = pattern};
    work.tokens = lexer_new(&work.classes, pattern, length, options);
    calce_grammar_parse(&work); /* leaves the tree as the one pending node */
    return lexer_finish(work.tokens, work.pending.items[0]);
}
