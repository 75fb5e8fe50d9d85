/* Cuts a text into tokens by the rules that follow it.
 *
 *     $ cc tokenize.c $(pkg-config --cflags --libs calce) -o tokenize
 *     $ ./tokenize 'whle x1?' '(?:while){e<=1}' '\w+' ' +'
 *     whle: rule 0, cost 1
 *      : rule 2, cost 0
 *     x1: rule 1, cost 0
 *     ?: no rule
 */
#include <calce/lexer.h>

#include <stdio.h>
#include <string.h>

enum { MOST_RULES = 100 };

int main(int argc, char **argv)
{
    if (argc < 3 || argc - 2 > MOST_RULES) {
        (void)fputs("usage: tokenize TEXT RULE...\n", stderr);
        return 2;
    }
    const char *text = argv[1];
    calce_pattern rules[MOST_RULES];
    size_t count = 0;
    for (char **rule = argv + 2; *rule; rule++, count++) {
        rules[count].text = *rule;
        rules[count].length = strlen(*rule);
    }

    calce_error error;
    calce_lexer *lexer = calce_lexer_new(rules, count, NULL, &error);
    calce_tokenizer *tokenizer = calce_tokenizer_new(lexer);
    if (!tokenizer) {
        (void)fprintf(stderr, "%s\n", lexer ? "out of memory" : error.message);
        calce_lexer_free(lexer);
        return 2;
    }
    calce_tokenizer_begin(tokenizer, text, strlen(text));
    for (calce_match token; calce_tokenizer_next(tokenizer, &token) == CALCE_OK;) {
        printf("%.*s: ", (int)(token.end - token.start), text + token.start);
        if (token.pattern == CALCE_NONE)
            puts("no rule");
        else
            printf("rule %zu, cost %u\n", token.pattern, token.cost);
    }
    calce_tokenizer_free(tokenizer);
    calce_lexer_free(lexer);
    return 0;
}
