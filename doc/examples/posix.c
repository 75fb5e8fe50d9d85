/* Finds the settings in a text with regexec, and then a misspelt word with regaexec.
 *
 *     $ cc posix.c $(pkg-config --cflags --libs calce-posix) -o posix
 *     $ ./posix 'width=80 kolor=red'
 *     width is 80
 *     kolor is red
 *     colour is at 9..14, with 1 substitution and 1 deletion
 */
#include <calce/regex.h>

#include <stdio.h>

static int compile(regex_t *regex, const char *pattern)
{
    int code = regcomp(regex, pattern, REG_EXTENDED);
    if (code != 0) {
        char message[128];
        regerror(code, regex, message, sizeof message);
        (void)fprintf(stderr, "%s: %s\n", pattern, message);
    }
    return code;
}

static void print_settings(const regex_t *regex, const char *text)
{
    regmatch_t groups[3];
    for (int flags = 0; regexec(regex, text, 3, groups, flags) == 0; flags = REG_NOTBOL) {
        printf("%.*s is %.*s\n", (int)(groups[1].rm_eo - groups[1].rm_so), text + groups[1].rm_so,
               (int)(groups[2].rm_eo - groups[2].rm_so), text + groups[2].rm_so);
        text += groups[0].rm_eo;
    }
}

static void print_closest(const regex_t *regex, const char *text)
{
    regaparams_t params;
    regaparams_default(&params);
    params.max_cost = 2;
    regmatch_t span;
    regamatch_t match = {1, &span, 0, 0, 0, 0};
    if (regaexec(regex, text, &match, params, 0) == 0)
        printf("colour is at %d..%d, with %d substitution and %d deletion\n", (int)span.rm_so,
               (int)span.rm_eo, match.num_subst, match.num_del);
}

int main(int argc, char **argv)
{
    regex_t setting;
    regex_t word;
    if (argc != 2 || compile(&setting, "([a-z]+)=([^ ]*)") != 0)
        return 2;
    print_settings(&setting, argv[1]);
    regfree(&setting);
    if (compile(&word, "colour") != 0)
        return 2;
    print_closest(&word, argv[1]);
    regfree(&word);
    return 0;
}
