/* A pool of threads for jobs whose results are used in the order in which they were submitted.
 *
 * One thread owns the pool: it submits the jobs, finishes them, and works on them while it would
 * otherwise wait. So only `work` runs in parallel, and it must not print or die: it leaves results
 * and errors in the job. There are a few jobs for each thread, used in turn, which bounds memory.
 */
#ifndef CALCE_CLI_WORKERS_H
#define CALCE_CLI_WORKERS_H

#include <stdbool.h>
#include <stddef.h>

typedef struct job_type {
    size_t size; /* a job starts as zeros, and keeps its contents from one use to the next */
    /* `thread` is below the number of threads, and no two calls have the same one at a time. */
    void (*work)(void *context, void *job, size_t thread);
    void (*finish)(void *context, void *job);
    void (*release)(void *job); /* at the end, for unused jobs too; may be NULL */
} job_type;

typedef struct workers workers;

/* The cores that the process may run on: the default of -j. */
size_t available_threads(void);

/* The argument of -j. Dies on a mistake. */
size_t parse_threads(const char *argument);

/* `threads` counts the caller's. The others start only when several jobs are waiting. */
workers *workers_new(size_t threads, const job_type *type, void *context);

/* How many jobs are used in turn. */
size_t workers_job_count(const workers *pool);

/* The job to fill in and submit next. Finishes the oldest if all are in use. */
void *workers_next_job(workers *pool);
void workers_submit(workers *pool);

/* The same where quick jobs would gain nothing from threads: there are few of them, or the owner
 * has their data in its cache. While jobs are quick, this one is done and finished on the spot. */
void workers_submit_if_slow(workers *pool);

/* Finishes the oldest job. Returns false if there is none. */
bool workers_finish_one(workers *pool);
void workers_finish_all(workers *pool);

/* Finishes all the jobs first. */
void workers_free(workers *pool);

#endif
