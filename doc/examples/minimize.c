/* Prints a pattern's minimal DFA, and the shortest word of its letters that it lacks:
 *
 *     $ cc minimize.c $(pkg-config --cflags --libs calce) -o minimize
 *     $ ./minimize 'a*b*' ab
 *     0 -a-> 0
 *     0 -b-> 1
 *     1 -b-> 1
 *     it lacks "ba"
 */
#include <calce/automaton.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(int argc, char **argv)
{
    if (argc != 3)
        return 2;
    const calce_pattern pattern = {argv[1], strlen(argv[1])};
    calce_automaton_options options = CALCE_AUTOMATON_OPTIONS_INIT;
    options.alphabet.text = argv[2];
    options.alphabet.length = strlen(argv[2]);

    calce_error error;
    calce_word missing = {NULL, 0};
    calce_automaton *nfa = calce_automaton_build("thompson", &pattern, 1, NULL, &options, &error);
    calce_automaton *dfa = nfa ? calce_automaton_apply(nfa, "minimize", NULL, &error) : NULL;
    calce_automaton *rest = dfa ? calce_automaton_apply(dfa, "complement", NULL, &error) : NULL;
    if (rest && calce_automaton_inspect(rest, NULL, &missing, &error) == CALCE_OK) {
        calce_edge edge;
        for (size_t i = 0; calce_automaton_edge(dfa, i, &edge); i++)
            printf("%zu -%s-> %zu\n", edge.from, edge.label, edge.to);
        if (missing.text)
            printf("it lacks \"%s\"\n", missing.text);
    } else {
        (void)fprintf(stderr, "%s\n", error.message);
    }
    free(missing.text);
    calce_automaton_free(rest);
    calce_automaton_free(dfa);
    calce_automaton_free(nfa);
    return error.code == CALCE_OK ? 0 : 2;
}
