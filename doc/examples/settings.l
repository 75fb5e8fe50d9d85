/* Reads settings in any script, and forgives a misspelt keyword.
 *
 *     $ calce lexer settings.l -o settings.c
 *     $ cc settings.c -o settings
 *     $ printf 'include\ninculde größe=12\n' | ./settings
 *     include
 *     'inculde' is taken for include, at a cost of 2
 *     größe is 12
 */
%option utf8 main nodefault

%%

"include"{e<=2}     {
                        if (yycost > 0)
                            printf("'%s' is taken for include, at a cost of %d\n", yytext, yycost);
                        else
                            puts("include");
                    }
(?<key>\p{L}+)=(?<value>[0-9]+) {
                        const yy_span key = yygroup(key), value = yygroup(value);
                        printf("%.*s is %.*s\n", key.length, key.text, value.length, value.text);
                    }
.|\n                ;
<<INVALID>>         puts("that is not UTF-8");
