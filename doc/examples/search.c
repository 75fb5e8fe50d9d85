/* Prints the matches of a pattern in a text, with one error at most.
 *
 *     $ cc search.c $(pkg-config --cflags --libs calce) -o search
 *     $ ./search 'colou?r' 'a kolor, a colour'
 *     2..7 costs 1
 *     11..17 costs 0
 */
#include <calce.h>
#include <stdio.h>
#include <string.h>

int main(int argc, char **argv)
{
    if (argc != 3) {
        (void)fputs("usage: search PATTERN TEXT\n", stderr);
        return 2;
    }
    calce_options options = CALCE_OPTIONS_INIT;
    options.max_cost = 1;
    calce_error error;
    calce_regex *regex = calce_compile(argv[1], strlen(argv[1]), &options, &error);
    if (!regex) {
        (void)fprintf(stderr, "%s\n", error.message);
        return 2;
    }

    calce_status status = CALCE_ERROR_MEMORY;
    calce_matcher *matcher = calce_matcher_new(regex);
    if (matcher) {
        calce_begin(matcher, argv[2], strlen(argv[2]));
        calce_match match;
        while ((status = calce_next(matcher, &match)) == CALCE_OK)
            printf("%zu..%zu costs %u\n", match.start, match.end, match.cost);
    }
    if (status != CALCE_NO_MATCH)
        (void)fprintf(stderr, "%s\n", calce_status_message(status));
    calce_matcher_free(matcher);
    calce_regex_free(regex);
    return status == CALCE_NO_MATCH ? 0 : 2;
}
