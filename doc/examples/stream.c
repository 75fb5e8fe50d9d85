/* Searches standard input, of any length, for a pattern with one error at most.
 *
 *     $ cc stream.c $(pkg-config --cflags --libs calce) -o stream
 *     $ ./stream 'neighbou?rhood' < letter.txt
 *     49: neighbourhood
 */
#include <calce.h>
#include <stdio.h>
#include <string.h>

static calce_status search(calce_matcher *matcher, FILE *input)
{
    char chunk[64 * 1024];
    size_t length = 0;
    calce_status status = CALCE_NO_MATCH;
    calce_begin_stream(matcher, CALCE_REPORT_DEFAULT, 1 << 20);
    do {
        length = fread(chunk, 1, sizeof chunk, input);
        status = length > 0 ? calce_feed(matcher, chunk, length) : calce_finish(matcher);
        calce_match match;
        while (status == CALCE_OK && (status = calce_next(matcher, &match)) == CALCE_OK)
            printf("%zu: %.*s\n", match.start, (int)(match.end - match.start),
                   calce_text_at(matcher, match.start));
    } while (length > 0 && status == CALCE_NO_MATCH);
    return status;
}

int main(int argc, char **argv)
{
    calce_options options = CALCE_OPTIONS_INIT;
    options.max_cost = 1;
    calce_error error;
    calce_regex *regex =
        argc == 2 ? calce_compile(argv[1], strlen(argv[1]), &options, &error) : NULL;
    if (!regex) {
        (void)fprintf(stderr, "%s\n", argc == 2 ? error.message : "usage: stream PATTERN < FILE");
        return 2;
    }
    calce_matcher *matcher = calce_matcher_new(regex);
    const calce_status status = matcher ? search(matcher, stdin) : CALCE_ERROR_MEMORY;
    calce_matcher_free(matcher);
    calce_regex_free(regex);
    if (status == CALCE_NO_MATCH && !ferror(stdin))
        return 0;
    (void)fprintf(stderr, "%s\n", ferror(stdin) ? "cannot read" : calce_status_message(status));
    return 2;
}
