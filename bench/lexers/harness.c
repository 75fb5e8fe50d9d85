/* Times a lexer on a file in memory: harness FILE PASSES. It prints the CPU seconds of each pass,
 * after the number of tokens and a sum of their kinds and lengths. */
#include "bench/lexers/harness.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static char *read_all(FILE *file, size_t *length)
{
    const long size = fseek(file, 0, SEEK_END) == 0 ? ftell(file) : -1;
    if (size < 0 || fseek(file, 0, SEEK_SET) != 0)
        return NULL;
    char *text = calloc((size_t)size + 2, 1);
    *length = text ? fread(text, 1, (size_t)size, file) : 0;
    return text;
}

int main(int argc, char **argv)
{
    FILE *file = argc == 3 ? fopen(argv[1], "rb") : NULL;
    size_t length = 0;
    char *text = file ? read_all(file, &length) : NULL;
    if (!file || fclose(file) != 0 || !text) {
        (void)fputs("usage: harness FILE PASSES, with a file that can be read\n", stderr);
        free(text);
        return 2;
    }
    for (long passes = strtol(argv[2], NULL, 10); passes > 0; passes--) {
        const double start = now();
        size_t count = 0;
        size_t sum = 0;
        begin_text(text, length);
        for (int kind; (kind = yylex()) != 0; count++)
            sum += (size_t)kind * (size_t)yyleng + (unsigned char)*yytext;
        printf("%zu %zu %.9f\n", count, sum, now() - start);
    }
    free(text);
    return 0;
}
