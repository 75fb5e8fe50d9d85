/* calce locate: the search on FASTA and FASTQ records. A large plain file is searched in parts. Of
 * any other input one thread reads batches of records, and all of them search. */
#include "cli/commands.h"
#include "cli/locate/batches.h"
#include "cli/locate/cuts.h"
#include "cli/locate/parts.h"
#include "cli/message.h"
#include "cli/output.h"
#include "cli/pages.h"
#include "cli/walk.h"
#include "cli/workers.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <unistd.h>

enum { BYTES_OF_BATCHES_FOR_A_THREAD = 24 << 20 };

typedef struct job {
    task search; /* without records, the job stands for the end of a file */
    const char *path;
    bool ends_batch;
} job;

typedef struct locating {
    locate_options options;
    regexes patterns;
    results out;
    walk files;
    locator *locators; /* for each thread */
    parts *in_parts;
    batch_store batches;
    workers *pool;
    buffer cuts;
} locating;

/* Jobs */

static void work_on(void *context, void *item, size_t thread)
{
    locating *run = context;
    job *next = item;
    if (!next->search.records)
        return;
    const hit_printer printer = printer_for_batch(&run->out, next->path, next->search.records);
    run_task(&run->locators[thread], &next->search, run->options.threads == 1 ? &printer : NULL);
}

static void finish(void *context, void *item)
{
    locating *run = context;
    job *done = item;
    batch *records = done->search.records;
    if (!records) {
        print_count(&run->out, done->path);
        return;
    }
    const hit_printer printer = printer_for_batch(&run->out, done->path, records);
    finish_task(run->locators, &done->search, &printer);
    if (done->ends_batch) {
        select_records(&run->out, records, records->records, last_record(records) + 1);
        run->files.stopped = is_settled(&run->out);
        return_batch(&run->batches, records);
    }
}

static void release_job(void *item)
{
    release_hits(&((job *)item)->search.found);
}

static void submit(locating *run, job next)
{
    job *slot = workers_next_job(run->pool);
    next.search.found = slot->search.found;
    *slot = next;
    if (next.search.kind == LONG_RECORD)
        workers_submit(run->pool);
    else
        workers_submit_if_slow(run->pool);
}

static void submit_stretches(locating *run, job next)
{
    const size_t *cuts = BUFFER_ITEMS(&run->cuts, size_t);
    const size_t count = BUFFER_COUNT(&run->cuts, size_t) - 1;
    const bool has_minus = searches_strand(&run->options, next.search.letters, MINUS);
    next.search.kind = STRETCH;
    for (strand side = PLUS; side <= MINUS; side++) {
        if (!searches_strand(&run->options, next.search.letters, side))
            continue;
        for (size_t i = 0; i < count; i++) {
            const size_t *cut = &cuts[side == PLUS ? i : count - 1 - i];
            next.search.side = side;
            next.search.stretch = (calce_span){cut[0], cut[1]};
            next.ends_batch = i == count - 1 && (side == MINUS || !has_minus);
            submit(run, next);
        }
    }
}

static void submit_batch(locating *run, batch *records, alphabet letters, const char *path)
{
    const bool has_long = has_long_record(records);
    job next = {.search = {.kind = SHORT_RECORDS,
                           .records = records,
                           .first = records->records,
                           .end = last_record(records) + !has_long,
                           .letters = letters},
                .path = path,
                .ends_batch = !has_long};
    if (!has_long || records->count > 1)
        submit(run, next);
    if (!has_long)
        return;
    next.search.first = last_record(records);
    if (find_cuts(run->locators, records, letters, &run->cuts)) {
        submit_stretches(run, next);
        return;
    }
    next.search.kind = LONG_RECORD;
    next.ends_batch = true;
    submit(run, next);
}

/* Inputs */

static batch *next_batch(locating *run, record_reader *source)
{
    while ((run->options.threads == 1 || has_lent_enough(&run->batches)) &&
           workers_finish_one(run->pool))
        continue;
    return run->files.stopped ? NULL : borrow_batch(&run->batches, source);
}

static const char *objection_to_proteins(const locate_options *options)
{
    if (options->strands == MINUS)
        return "proteins have no minus strand; leave out --strand, or add --alphabet=dna";
    if (options->ambiguous)
        return "proteins have no ambiguity codes; leave out --ambiguous, or add --alphabet=dna";
    return NULL;
}

static bool accepts(const locate_options *options, alphabet letters)
{
    return letters != ALPHABET_PROTEIN || !objection_to_proteins(options);
}

static void search_batches(locating *run, record_reader *source, const char *path)
{
    for (batch *records; (records = next_batch(run, source));) {
        if (!accepts(&run->options, source->letters)) {
            return_batch(&run->batches, records);
            walk_fail(&run->files, path, objection_to_proteins(&run->options));
            return;
        }
        prepare_results(&run->out, source->letters);
        submit_batch(run, records, source->letters, path);
    }
    if (run->options.output == LOCATE_COUNT)
        submit(run, (job){.path = path});
    if (source->faulty_line > 0)
        workers_finish_all(run->pool);
    if (source->faulty_line > 0 && !run->files.stopped) {
        complain("%s:%" PRIu64 ": %s", path, source->faulty_line, source->fault);
        run->files.failed = true;
    }
}

static void search_input(locating *run, const input *file)
{
    alphabet letters = run->options.letters;
    file_position rest = {.line = 1};
    plain_file plain;
    if (has_parts(run->in_parts, file, &plain) && accepts(&run->options, plain.letters)) {
        letters = plain.letters;
        workers_finish_all(run->pool);
        prepare_results(&run->out, letters);
        rest = search_parts(run->in_parts, &plain, file->name);
        run->files.stopped = is_settled(&run->out);
        /* What has been appended since may start in the middle of a record. */
        const bool is_done = rest.offset == plain.end;
        if (lseek(file->descriptor, is_done ? 0 : (off_t)rest.offset,
                  is_done ? SEEK_END : SEEK_SET) < 0) {
            walk_fail(&run->files, file->name, strerror(errno));
            return;
        }
    }
    widen_pipe(file);
    record_reader source;
    records_open(&source, file->descriptor, rest.line, letters,
                 run->options.output == LOCATE_RECORDS);
    search_batches(run, &source, file->name);
    records_close(&source);
}

static void visit(walk *files, const input *file, bool nested)
{
    (void)nested;
    locating *run = files->context;
    if (S_ISDIR(file->status.st_mode))
        walk_fail(files, file->name, "is a directory; name the files in it");
    else if (run->options.output <= LOCATE_RECORDS && output_goes_to(&file->status))
        walk_fail(files, file->name, "input file is also the output");
    else
        search_input(run, file);
}

static void settle(walk *files)
{
    workers_finish_all(((locating *)files->context)->pool);
}

static void search_operands(locating *run)
{
    static const job_type jobs = {sizeof(job), work_on, finish, release_job};
    const locate_options *options = &run->options;
    run->locators = resize(NULL, options->threads, sizeof(locator));
    for (size_t i = 0; i < options->threads; i++)
        run->locators[i] = (locator){.patterns = &run->patterns};
    run->out = (results){.options = options, .patterns = &run->patterns};
    run->in_parts = parts_new(&run->out, run->locators);
    run->batches.budget = options->threads * BYTES_OF_BATCHES_FOR_A_THREAD;
    run->pool = workers_new(options->threads, &jobs, run);
    run->files = (walk){.visit = visit, .settle = settle, .context = run};

    if (options->letters != ALPHABET_UNKNOWN)
        prepare_results(&run->out, options->letters);
    walk_operands(&run->files, options->operands, options->operand_count);
    workers_free(run->pool);
    parts_free(run->in_parts);
    /* Without any record the patterns are still checked, by the more lenient alphabet. */
    if (!is_prepared(&run->out))
        prepare_results(&run->out, ALPHABET_PROTEIN);

    for (size_t i = 0; i < options->threads; i++)
        locator_release(&run->locators[i]);
    free(run->locators);
    free(run->cuts.data);
    release_batches(&run->batches);
    release_columns(&run->out.groups);
}

int locate_command(int argc, char **argv)
{
    locating run = {0};
    parse_locate_options(&run.options, argc, argv);
    int status = EXIT_SUCCESS;
    if (run.options.wants_help) {
        print_locate_help();
    } else {
        prefer_huge_heap(run.options.threads);
        regexes_open(&run.patterns, &run.options);
        search_operands(&run);
        regexes_close(&run.patterns);
        status = run.files.failed && !run.files.stopped ? EXIT_TROUBLE
                 : run.out.any_selected                 ? EXIT_FOUND
                                                        : EXIT_NOT_FOUND;
    }
    release_patterns(&run.options.patterns);
    return status;
}
