/* Threads only work ahead of the one searcher: they read parts of the inputs and record the matches
 * in them. The searcher takes the parts in order, as if it had read them, and does for itself
 * whatever they left undone. So the output does not depend on the number of threads. */
#include "cli/search/pass.h"

#include "cli/cuts.h"
#include "cli/pages.h"
#include "cli/walk.h"
#include "cli/workers.h"

#include <errno.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum {
    /* Less than this is searched before parts could repay their memory. */
    BYTES_WORTH_PARTS = 512 << 10,
    STRETCHES_WORTH_THREADS = 16,
    /* Under --whole a part is a file, and each job has room for one. */
    LARGEST_WHOLE_PART = 8 << 20
};

/* A regular file whose parts are on their way, which outlives its visit. */
typedef struct shared_file {
    input file;
    bool shows_name;
    off_t start;           /* standard input may not be at its beginning */
    uint64_t size;         /* from there */
    uint64_t taken;        /* by the searcher */
    atomic_bool abandoned; /* it will take no more */
    char name[];
} shared_file;

typedef struct job {
    shared_file *from; /* NULL for a part of a pipe, which is read before it is submitted */
    uint64_t offset;
    size_t size;
    bool last;
    const calce_regex *regex;

    bool usable;
    part piece;
    recording found;
} job;

typedef struct pass {
    const search_options *options;
    unsigned report;
    uint64_t most_matches;
    recorder *recorders; /* for each thread */
    workers *pool;
    char *parts; /* the memory of all the jobs */
    size_t parts_used;
    uint64_t bytes_seen;
    uint64_t bytes_worth_threads; /* however quick the search is */
    walk files;
    searcher search;
} pass;

/* In any thread */

/* A file that is not as long as it says, or that fails, is left to the searcher. */
static bool fetch(job *task)
{
    const shared_file *from = task->from;
    if (from->abandoned || !read_part(&task->piece, from->file.descriptor,
                                      from->start + (off_t)task->offset, task->size))
        return false;
    const uint64_t left = from->size - task->offset;
    task->piece.at_end = left < task->size;
    return length_of(task->piece.bytes) == (task->piece.at_end ? left : task->size);
}

static void work(void *context, void *argument, size_t thread)
{
    const pass *run = context;
    const search_options *options = run->options;
    job *task = argument;
    task->usable = !task->from || fetch(task);
    if (!task->usable)
        return;
    if (options->whole)
        find_whole_text(&task->piece);
    else
        find_lines(&task->piece, task->from && task->offset == 0, options->terminator,
                   !options->binary_as_text);
    const slice lines = task->piece.lines;
    record_matches(&task->found, &run->recorders[thread],
                   (query){task->regex, run->report, run->most_matches}, lines,
                   (calce_span){0, length_of(lines)});
}

/* In order */

static void end_input(pass *run, const input *file)
{
    searcher *search = &run->search;
    searcher_end(search);
    if (search->goal.costs) {
        run->files.stopped = survey_is_settled(search->goal.costs);
        return;
    }
    if (search->source.error)
        walk_fail(&run->files, file->name, strerror(search->source.error));
    if (search->now.withheld)
        complain("%s: binary file matches", file->name);
    print_summary(&search->out, search->now.selected);
    run->files.stopped = run->options->output == PRINT_NOTHING && search->any_selected;
}

static void take_part_of_file(pass *run, job *task)
{
    searcher *search = &run->search;
    shared_file *from = task->from;
    if (task->offset == 0)
        searcher_start(search, &from->file, from->shows_name);
    if (task->usable && !from->abandoned) {
        from->taken += length_of(task->piece.bytes);
        search_part(search, &task->piece, &task->found);
    }
    if (!task->usable || !wants_input(search))
        from->abandoned = true;
    if (!task->last)
        return;
    if (from->taken > 0 && (!search->source.at_end || from->file.is_standard))
        (void)lseek(from->file.descriptor, from->start + (off_t)from->taken, SEEK_SET);
    end_input(run, &from->file);
}

static void finish(void *context, void *argument)
{
    pass *run = context;
    job *task = argument;
    if (!task->from) {
        if (wants_input(&run->search))
            search_part(&run->search, &task->piece, &task->found);
        return;
    }
    if (run->files.stopped)
        task->from->abandoned = true;
    else
        take_part_of_file(run, task);
    if (task->last) {
        close(task->from->file.descriptor);
        free(task->from);
    }
}

static void release(void *argument)
{
    job *task = argument;
    recording_release(&task->found);
}

static const job_type search_job = {sizeof(job), work, finish, release};

/* Handing out the work */

static size_t memory_for_a_job(const pass *run)
{
    return part_memory(run->options->whole ? LARGEST_WHOLE_PART : READ_SIZE);
}

static bool reserve_parts(pass *run)
{
    size_t size = workers_job_count(run->pool) * memory_for_a_job(run);
    if (!run->parts)
        run->parts = reallocate_bytes(NULL, &size);
    return run->parts != NULL;
}

static job *next_job(pass *run)
{
    job *task = workers_next_job(run->pool);
    if (!task->piece.memory)
        task->piece.memory = run->parts + run->parts_used++ * memory_for_a_job(run);
    return task;
}

static void submit(pass *run, job *task, shared_file *from)
{
    task->from = from;
    task->regex = run->search.goal.regex;
    if (from && run->bytes_seen >= run->bytes_worth_threads)
        workers_submit(run->pool);
    else
        workers_submit_if_slow(run->pool);
}

/* Threads share any other text in stretches. */
static bool is_whole_part(const search_options *options, off_t size)
{
    return size < LARGEST_WHOLE_PART && (options->recursive || options->operand_count > 1);
}

/* Returns NULL for a file that the searcher is to read alone. */
static shared_file *share(const pass *run, const input *file, bool shows_name)
{
    const off_t start = file->is_standard ? lseek(file->descriptor, 0, SEEK_CUR) : 0;
    const off_t size = file->status.st_size - start;
    if (start < 0 || size < 0 || (run->options->whole && !is_whole_part(run->options, size)))
        return NULL;
    const int descriptor = dup(file->descriptor);
    if (descriptor < 0)
        return NULL;
    const size_t name_size = strlen(file->name) + 1;
    shared_file *shared = resize(NULL, sizeof(shared_file) + name_size, 1);
    *shared = (shared_file){
        .file = *file, .shows_name = shows_name, .start = start, .size = (uint64_t)size};
    shared->file.name = memcpy(shared->name, file->name, name_size);
    shared->file.descriptor = descriptor;
    return shared;
}

static void submit_file(pass *run, shared_file *from)
{
    bool last = false;
    for (uint64_t offset = 0; !last;) {
        job *task = next_job(run);
        task->offset = offset;
        task->size = run->options->whole ? (size_t)from->size + 1 : read_size_at(offset);
        offset += task->size;
        last = task->last = offset >= from->size || from->abandoned;
        submit(run, task, from);
    }
}

static bool has_backlog(int descriptor, size_t backlog)
{
    int waiting = 0;
    return ioctl(descriptor, FIONREAD, &waiting) == 0 && (size_t)waiting >= backlog;
}

/* Returns false if reading fails. The searcher then meets the error for itself. */
static bool submit_part_of_pipe(pass *run, int descriptor)
{
    job *task = next_job(run);
    if (!wants_input(&run->search) || !read_part(&task->piece, descriptor, -1, READ_SIZE))
        return false;
    submit(run, task, NULL);
    return true;
}

/* Threads help only while the pipe fills faster than it is searched. Otherwise they would take the
 * writer's core, and results would wait for the writer. */
static void search_pipe(pass *run, const input *file)
{
    searcher *search = &run->search;
    while (wants_input(search) && search->source.offset + search->source.length < BYTES_WORTH_PARTS)
        search_next_block(search);
    if (!wants_input(search))
        return;
    const size_t backlog = widen_pipe(file) / 2;
    prefer_huge_heap(run->options->threads);
    if (run->options->threads == 1 || !reserve_parts(run))
        return;
    while (wants_input(search)) {
        if (has_backlog(file->descriptor, backlog) && submit_part_of_pipe(run, file->descriptor))
            continue;
        if (!workers_finish_one(run->pool) && wants_input(search))
            search_next_block(search);
    }
    workers_finish_all(run->pool);
}

static void settle(walk *files)
{
    const pass *run = files->context;
    workers_finish_all(run->pool);
}

/* Searching its own output could go on until the disk is full. */
static bool would_feed_on_itself(const search_options *options, const input *file)
{
    return prints_text(options) && options->max_count > 1 && output_goes_to(&file->status);
}

static void search_in_turn(pass *run, const input *file, bool shows_name)
{
    workers_finish_all(run->pool);
    if (run->files.stopped)
        return;
    if (would_feed_on_itself(run->options, file)) {
        walk_fail(&run->files, file->name, "input file is also the output");
        return;
    }
    searcher_start(&run->search, file, shows_name);
    const mode_t mode = file->status.st_mode;
    if (!run->options->whole && (S_ISFIFO(mode) || S_ISSOCK(mode)))
        search_pipe(run, file);
    end_input(run, file);
}

static void visit(walk *files, const input *file, bool nested)
{
    pass *run = files->context;
    const search_options *options = run->options;
    const bool several = nested || options->operand_count > 1;
    const bool shows_name =
        options->names == NAMES_IF_SEVERAL ? several : options->names == NAMES_ALWAYS;
    shared_file *shared = NULL;
    const bool is_regular = S_ISREG(file->status.st_mode);
    run->bytes_seen += is_regular ? (uint64_t)file->status.st_size : 0;
    if (is_regular && run->bytes_seen >= BYTES_WORTH_PARTS) {
        prefer_huge_heap(options->threads);
        if (options->threads > 1 && !output_goes_to(&file->status) && reserve_parts(run))
            shared = share(run, file, shows_name);
    }
    if (shared)
        submit_file(run, shared);
    else
        search_in_turn(run, file, shows_name);
}

int search_pass(const search_options *options, search_goal goal, spool *held)
{
    pass run = {.options = options,
                .files = {.recursive = options->recursive,
                          .silent = options->no_messages || goal.costs,
                          .visit = visit,
                          .settle = settle,
                          .context = &run,
                          .held = held}};
    searcher_open(&run.search, options, goal);
    run.bytes_worth_threads = STRETCHES_WORTH_THREADS * stretch_size();
    run.report = usual_report(&run.search);
    run.most_matches = most_matches_used(&run.search);
    run.recorders = zeros(options->threads, sizeof(recorder));
    run.pool = workers_new(options->threads, &search_job, &run);

    walk_operands(&run.files, options->operands, options->operand_count);

    workers_free(run.pool);
    free_recorders(run.recorders, options->threads);
    free(run.parts);
    searcher_close(&run.search);
    if (run.files.failed && !run.files.stopped)
        return EXIT_TROUBLE;
    return run.search.any_selected ? EXIT_FOUND : EXIT_NOT_FOUND;
}
