/* POSIX's regcomp and regexec, and TRE's approximate calls, in time linear in the text.
 *
 * Include this in place of <regex.h>, and link with `pkg-config --libs calce-posix`. The flags, the
 * error codes and regmatch_t are libc's own. Macros turn regex_t and the functions into calce's, so
 * other files of the program can go on using libc's.
 *
 * Any number of threads may search with one regex_t, and none waits for another. */
#ifndef CALCE_REGEX_H
#define CALCE_REGEX_H

#include <regex.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Flags and codes that not every libc has. */
#ifndef REG_BASIC
#define REG_BASIC 0
#endif
#ifndef REG_NOSPEC
#define REG_NOSPEC REG_LITERAL
#endif
#ifndef REG_LITERAL
#define REG_LITERAL 0x1000 /* for regcomp: no character is special */
#endif
#ifndef REG_STARTEND
#define REG_STARTEND 0x1000 /* for regexec: pmatch[0] gives the part of the string to search */
#endif
#ifndef REG_OK
#define REG_OK 0
#endif
#ifndef REG_ESIZE
#define REG_ESIZE 64 /* the pattern, a cost or an offset is past a limit */
#endif
#ifndef REG_INVARG
#define REG_INVARG 65 /* a flag, range or cost has no meaning */
#endif

typedef struct calce_regex_t {
    size_t re_nsub; /* the number of groups */
    struct calce_posix_pattern *re_private;
} calce_regex_t;

/* Pattern and text are UTF-8 if the current locale's are, and bytes otherwise. A back-reference
 * gets REG_ESUBREG. */
int calce_regcomp(calce_regex_t *regex, const char *pattern, int cflags);

/* The same for a pattern that may hold zero bytes. */
int calce_regncomp(calce_regex_t *regex, const char *pattern, size_t length, int cflags);

/* Finds the leftmost longest match, and its groups by POSIX's rules. Returns 0, REG_NOMATCH or an
 * error, such as REG_ESPACE. */
int calce_regexec(const calce_regex_t *regex, const char *string, size_t nmatch, regmatch_t *pmatch,
                  int eflags);

/* The same for a string that may hold zero bytes. */
int calce_regnexec(const calce_regex_t *regex, const char *string, size_t length, size_t nmatch,
                   regmatch_t *pmatch, int eflags);

/* Copies as much of the code's message as fits, terminated, and returns the size of all of it. */
size_t calce_regerror(int code, const calce_regex_t *regex, char *buffer, size_t size);

/* Does nothing after a regcomp that failed, or a second time. */
void calce_regfree(calce_regex_t *regex);

/* The edits that a match may have. An insertion is an extra character in the text. */
typedef struct calce_regaparams_t {
    int cost_ins; /* 1 or more, for each kind that is allowed */
    int cost_del;
    int cost_subst;
    int max_cost;
    int max_ins;
    int max_del;
    int max_subst;
    int max_err; /* of all kinds together */
} calce_regaparams_t;

/* The caller sets the first two, and a match fills in the rest. */
typedef struct calce_regamatch_t {
    size_t nmatch;
    regmatch_t *pmatch;
    int cost;
    int num_ins;
    int num_del;
    int num_subst;
} calce_regamatch_t;

/* Sets each cost to 1 and each limit to INT_MAX. */
void calce_regaparams_default(calce_regaparams_t *params);

/* Finds the cheapest match; among those the leftmost, and then the longest. It may be empty. */
int calce_regaexec(const calce_regex_t *regex, const char *string, calce_regamatch_t *match,
                   calce_regaparams_t params, int eflags);

/* The same for a string that may hold zero bytes. */
int calce_reganexec(const calce_regex_t *regex, const char *string, size_t length,
                    calce_regamatch_t *match, calce_regaparams_t params, int eflags);

#ifdef __cplusplus
}
#endif

#define regex_t calce_regex_t
#define regamatch_t calce_regamatch_t
#define regaparams_t calce_regaparams_t

#define regaexec calce_regaexec
#define reganexec calce_reganexec
#define regaparams_default calce_regaparams_default
#define regcomp calce_regcomp
#define regerror calce_regerror
#define regexec calce_regexec
#define regfree calce_regfree
#define regncomp calce_regncomp
#define regnexec calce_regnexec

#define tre_regaexec calce_regaexec
#define tre_reganexec calce_reganexec
#define tre_regaparams_default calce_regaparams_default
#define tre_regcomp calce_regcomp
#define tre_regerror calce_regerror
#define tre_regexec calce_regexec
#define tre_regfree calce_regfree
#define tre_regncomp calce_regncomp
#define tre_regnexec calce_regnexec

#endif
