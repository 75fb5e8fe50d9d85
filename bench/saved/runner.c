/* saved-runner ROUNDS [MAX_COST] < FILE: compiles a list of words under that bound, or without one
 * loads a saved file. Prints the nanoseconds of each round. */
#include <calce.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { MOST_BYTES = 16 << 20, MOST_WORDS = 1 << 20 };

static double now(void)
{
    struct timespec moment;
    clock_gettime(CLOCK_MONOTONIC, &moment);
    return (double)moment.tv_sec * 1e9 + (double)moment.tv_nsec;
}

int main(int argc, char **argv)
{
    static char input[MOST_BYTES + 1];
    static calce_pattern words[MOST_WORDS];
    if (argc < 2)
        return 2;
    const size_t length = fread(input, 1, MOST_BYTES, stdin);
    calce_options options = CALCE_OPTIONS_INIT;
    size_t count = 0;
    if (argc > 2) {
        options.max_cost = (unsigned)strtoul(argv[2], NULL, 10);
        for (char *word = strtok(input, "\n"); word && count < MOST_WORDS;
             word = strtok(NULL, "\n"))
            words[count++] = (calce_pattern){word, strlen(word)};
    }
    for (unsigned long left = strtoul(argv[1], NULL, 10); left > 0; left--) {
        calce_error error;
        const double start = now();
        calce_regex *regex = argc > 2 ? calce_compile_set(words, count, &options, &error)
                                      : calce_load(input, length, NULL, &error);
        const double elapsed = now() - start;
        if (!regex) {
            (void)fprintf(stderr, "%s\n", error.message);
            return 2;
        }
        printf("%.0f\n", elapsed);
        calce_regex_free(regex);
    }
    return 0;
}
