/* Graphviz's dot, run as a child process. */
#ifndef CALCE_CLI_AUTOMATON_GRAPHVIZ_H
#define CALCE_CLI_AUTOMATON_GRAPHVIZ_H

/* The SVG document for a graph in the DOT language; the caller frees it. Dies on failure. */
char *lay_out(const char *graph);

#endif
