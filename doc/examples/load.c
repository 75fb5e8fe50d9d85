/* Searches with patterns that were compiled beforehand, and so needs no pattern compiler.
 *
 *     $ calce compile -k 1 'colou?r' 'gr[ae]y' -o words.calce
 *     $ cc load.c $(pkg-config --cflags --libs calce-runtime) -o load
 *     $ ./load 'a grey kolor' < words.calce
 *     pattern 1 at 2..6 costs 0
 *     pattern 0 at 7..12 costs 1
 */
#include <calce.h>
#include <stdio.h>
#include <string.h>

int main(int argc, char **argv)
{
    if (argc != 2) {
        (void)fputs("usage: load TEXT < NAME.calce\n", stderr);
        return 2;
    }
    static char bytes[1 << 20]; /* a longer file is refused as truncated */
    const size_t length = fread(bytes, 1, sizeof bytes, stdin);
    calce_error error;
    calce_regex *regex = calce_load(bytes, length, NULL, &error);
    if (!regex) {
        (void)fprintf(stderr, "%s\n", error.message);
        return 2;
    }

    calce_matcher *matcher = calce_matcher_new(regex);
    calce_match match;
    calce_status status =
        matcher ? calce_find(matcher, argv[1], strlen(argv[1]), &match) : CALCE_ERROR_MEMORY;
    for (; status == CALCE_OK; status = calce_next(matcher, &match))
        printf("pattern %zu at %zu..%zu costs %u\n", match.pattern, match.start, match.end,
               match.cost);
    calce_matcher_free(matcher);
    calce_regex_free(regex);
    return status == CALCE_NO_MATCH ? 0 : 2;
}
