/* Validates a date, or finds the dates in a text, with a generated matcher and no library.
 *
 *     $ calce compile '([0-9]{4})-(0[1-9]|1[0-2])-([0-3][0-9])' -o date.c
 *     $ cc dates.c date.c -o dates
 *     $ ./dates 2024-02-29 'from 1999-12-31 to 2000-13-01'
 *     a date
 *     5..15, in the year 1999
 */
#include "date.h"

#include <stdio.h>
#include <string.h>

static void list_dates(const char *text, size_t length)
{
    date_cursor cursor;
    date_begin(&cursor, text, length);
    for (date_match match; date_next(&cursor, &match);) {
        date_span groups[DATE_GROUPS + 1];
        date_groups(text, length, &match, groups, DATE_GROUPS + 1);
        printf("%zu..%zu, in the year %.4s\n", match.start, match.end, text + groups[1].start);
    }
}

int main(int argc, char **argv)
{
    for (int i = 1; i < argc; i++) {
        if (date_matches(argv[i], strlen(argv[i]), NULL))
            puts("a date");
        else
            list_dates(argv[i], strlen(argv[i]));
    }
    return 0;
}
