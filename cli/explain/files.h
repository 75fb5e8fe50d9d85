/* The files of cli/explain/page/, which the build turns into these strings. */
#ifndef CALCE_CLI_EXPLAIN_FILES_H
#define CALCE_CLI_EXPLAIN_FILES_H

extern const unsigned char page_html[];
extern const unsigned char page_css[];
extern const unsigned char views_js[];
extern const unsigned char steps_js[];

#endif
