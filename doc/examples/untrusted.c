/* Tries a stranger's pattern, within four megabytes and a second.
 *
 *     $ cc untrusted.c $(pkg-config --cflags --libs calce) -o untrusted
 *     $ ./untrusted '(a+)+b' aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa
 *     no match
 *     $ ./untrusted '(a{1000}){1000}' a
 *     past the memory budget of 4194304 bytes
 */
#include <calce.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

static int is_overdue(void *deadline)
{
    return clock() > *(const clock_t *)deadline;
}

int main(int argc, char **argv)
{
    if (argc != 3) {
        (void)fputs("usage: untrusted PATTERN TEXT\n", stderr);
        return 2;
    }
    clock_t deadline = clock() + CLOCKS_PER_SEC;
    calce_resources resources = CALCE_RESOURCES_INIT;
    resources.max_memory = 4 << 20;
    resources.should_stop = is_overdue;
    resources.context = &deadline;
    calce_options options = CALCE_OPTIONS_INIT;
    options.resources = &resources;

    calce_error error;
    calce_regex *regex = calce_compile(argv[1], strlen(argv[1]), &options, &error);
    calce_matcher *matcher = calce_matcher_new(regex);
    const calce_status status =
        matcher ? calce_find(matcher, argv[2], strlen(argv[2]), NULL) : CALCE_ERROR_MEMORY;
    puts(regex ? calce_status_message(status) : error.message);
    calce_matcher_free(matcher);
    calce_regex_free(regex);
    return 0;
}
