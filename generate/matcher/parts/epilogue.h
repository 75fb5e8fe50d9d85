/* What a generated source ends with. */

int name_find(const char *text, size_t length, name_match *match)
{
    name_cursor cursor;
    name_begin(&cursor, text, length);
    return name_next(&cursor, match);
}

#if WITH_MAIN
#include <stdio.h>
#include <stdlib.h>

/* Returns NULL on failure. */
static char *name_read_input(size_t *length)
{
    char *text = NULL;
    *length = 0;
    for (size_t room = 65536; room != 0; room *= 2) {
        char *larger = (char *)realloc(text, room);
        if (!larger)
            break;
        text = larger;
        *length += fread(text + *length, 1, room - *length, stdin);
        if (ferror(stdin))
            break;
        if (*length < room)
            return text;
    }
    perror("cannot read standard input");
    free(text);
    return NULL;
}

/* Prints the start, end and cost of each match in standard input. The exit status is grep's. */
int main(void)
{
    size_t length;
    char *text = name_read_input(&length);
    if (!text)
        return 2;
    int status = 1;
    name_cursor cursor;
    name_begin(&cursor, text, length);
    for (name_match match = NAME_ZERO; name_next(&cursor, &match); status = 0)
        (void)printf("%zu %zu %u\n", match.start, match.end, match.cost);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        perror("cannot write to standard output");
        status = 2;
    }
    free(text);
    return status;
}
#endif
