/* The frame around random rules. It scans each text of standard input in a buffer of its exact size,
 * or with an argument, in pieces of a few bytes. */
%option noyywrap nowarn
%x C1 C2 C3 C4 C5 C6 C7 C8 C9 C10 C11 C12 C13 C14 C15 C16

%{
static char *pending;
static size_t pending_length;

static int take_piece(char *into, size_t most)
{
    size_t count = 1 + pending_length % 3;
    count = count < most ? count : most;
    count = count < pending_length ? count : pending_length;
    memcpy(into, pending, count);
    pending += count;
    pending_length -= count;
    return (int)count;
}

#undef YY_BUF_SIZE
#define YY_BUF_SIZE 2
#define YY_INPUT(into, count, most) ((count) = take_piece(into, (size_t)(most)))
#define TOKEN(rule) printf("%d:%d:%d ", rule, yytext[yyleng] == 0 ? yyleng : -1, yycost)
#define ECHO TOKEN(-1)
%}

%%

"defines yycost"{s<=1} ;
RANDOM_RULES

%%

int main(int argc, char **argv)
{
    (void)argv;
    for (int condition; (condition = getchar()) != EOF;) {
        const size_t length = (size_t)getchar();
        char *text = calloc(length + 2, 1);
        pending = text;
        pending_length = fread(text, 1, length, stdin);
        if (argc == 1)
            yy_scan_buffer(text, length + 2);
        BEGIN(condition);
        yylex();
        printf("in C%d\n", condition);
        yylex_destroy();
        free(text);
    }
    return 0;
}
