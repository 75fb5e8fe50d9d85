/* Times the matchers that it is linked with on the lines of standard input, in turns. For each it
 * prints the nanoseconds a line of its best round, and how many lines it accepts. */
#include <stdio.h>
#include <string.h>
#include <time.h>

enum { MOST_BYTES = 1 << 22, MOST_LINES = 1 << 16, MOST_MATCHERS = 8, ROUNDS = 25 };

typedef int matcher(const char *text, size_t length, void *match);

/* The driver writes this list, and ends it with NULL. */
extern matcher *const matchers[];

typedef struct line {
    const char *text;
    size_t length;
} line;

/* Each line gets a terminator, which re2c's matchers need. */
static size_t read_lines(line *lines)
{
    static char bytes[MOST_BYTES];
    const size_t length = fread(bytes, 1, sizeof bytes, stdin);
    size_t count = 0;
    char *end = NULL;
    for (char *start = bytes;
         count < MOST_LINES && (end = memchr(start, '\n', length - (size_t)(start - bytes)));
         start = end + 1) {
        *end = '\0';
        lines[count++] = (line){start, (size_t)(end - start)};
    }
    return count;
}

static double nanoseconds(void)
{
    struct timespec now;
    (void)timespec_get(&now, TIME_UTC);
    return (double)(now.tv_sec % 100000) * 1e9 + (double)now.tv_nsec;
}

int main(void)
{
    static line lines[MOST_LINES];
    const size_t count = read_lines(lines);
    double best[MOST_MATCHERS] = {0};
    size_t accepted[MOST_MATCHERS] = {0};
    for (int round = 0; round < ROUNDS; round++)
        for (size_t i = 0; i < MOST_MATCHERS && matchers[i]; i++) {
            matcher *const timed = matchers[i];
            size_t found = 0;
            const double start = nanoseconds();
            for (const line *next = lines; next < lines + count; next++)
                found += (size_t)timed(next->text, next->length, NULL);
            const double taken = nanoseconds() - start;
            best[i] = round == 0 || taken < best[i] ? taken : best[i];
            accepted[i] = found;
        }
    for (size_t i = 0; i < MOST_MATCHERS && matchers[i]; i++)
        printf("%f %zu\n", best[i] / (double)count, accepted[i]);
    return 0;
}
