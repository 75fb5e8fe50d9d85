#include "cli/locate/parts.h"

#include "cli/cuts.h"
#include "cli/locate/split_record.h"
#include "cli/message.h"
#include "cli/spool.h"
#include "cli/workers.h"

#include <stdatomic.h>
#include <stdlib.h>
#include <unistd.h>

enum {
    /* Enough for the sample that tells the alphabet, even of short reads with long headers. */
    OPENING_SIZE = 8 * SAMPLE_SIZE,
    PARTS_WORTH_THREADS = 8
};

/* The records between two borders. The first lacks its start if `from` is a cut, and the last its
 * end if `to` is. A record that lacks both is only the head. */
typedef struct job {
    uint64_t offset;

    bool usable;
    border from;
    border to;
    uint64_t newlines;    /* up to the start of the next part */
    uint64_t last_header; /* its offset */
    batch records;
    task head[BOTH_STRANDS];
    task body;
    task tail[BOTH_STRANDS];
} job;

struct parts {
    results *out;
    workbench *benches; /* for each thread */
    workers *pool;
    uint64_t bytes_seen;

    const plain_file *file;
    const char *path;
    atomic_bool stopped;
    file_position next;     /* the start of the next part */
    file_position reported; /* the start of the first record that is not */
    split_record split;
};

/* In any thread */

static bool ends_in_head(const job *share)
{
    return is_cut(share->from) && is_cut(share->to) && share->records.count == 1;
}

static bool has_tail(const job *share)
{
    return is_cut(share->to) && !ends_in_head(share);
}

/* A part that starts at a true border and has no fault ends between two records, or inside one. */
static bool confirms_cut(const job *share, const record_reader *source)
{
    return !source->has_comments && share->records.count > 0 &&
           record_length(last_record(&share->records)) >= share->to.bases_seen;
}

static bool read_records(const parts *run, workbench *bench, job *share)
{
    const plain_file *file = run->file;
    slice text;
    if (!find_border(bench, file, share->offset, &share->from) ||
        !find_border(bench, file, share->offset + file->part_size, &share->to) ||
        share->to.start < share->from.end ||
        !read_range(bench, file, share->from.start, share->to.end, &text))
        return false;
    record_reader source =
        reader_of_text(text, file->letters, run->out->options->output == LOCATE_RECORDS);
    if (share->offset == file->start)
        skip_byte_order_mark(&source);
    if (!read_text(&source, &share->records, is_cut(share->from)))
        return false;
    share->newlines = source.line - 1 - share->to.newlines;
    share->last_header = share->from.start + (size_t)(source.uncopied - text.start);
    return !is_cut(share->to) || confirms_cut(share, &source);
}

static bool search_stretch(const parts *run, locator *finder, job *share, record *entry,
                           task strands[BOTH_STRANDS])
{
    const bool lacks_start = is_cut(share->from) && entry == share->records.records;
    const bool lacks_end = is_cut(share->to) && entry == last_record(&share->records);
    for (strand side = PLUS; side <= MINUS; side++) {
        task *search = &strands[side];
        *search = (task){.kind = STRETCH,
                         .records = &share->records,
                         .first = entry,
                         .letters = run->file->letters,
                         .side = side,
                         .stretch = {lacks_start, record_length(entry) - lacks_end},
                         .found = search->found};
        clear_hits(&search->found);
        if (searches_strand(run->out->options, search->letters, side))
            run_task(finder, search, NULL);
        if (search->gave_up || search->status != CALCE_OK)
            return false;
    }
    return true;
}

static bool search_records(const parts *run, locator *finder, job *share)
{
    batch *records = &share->records;
    share->body = (task){.kind = SHORT_RECORDS,
                         .records = records,
                         .first = records->records + is_cut(share->from),
                         .end = records->records + records->count - has_tail(share),
                         .letters = run->file->letters,
                         .found = share->body.found};
    run_task(finder, &share->body, NULL);
    return (!is_cut(share->from) ||
            search_stretch(run, finder, share, records->records, share->head)) &&
           (!has_tail(share) ||
            search_stretch(run, finder, share, last_record(records), share->tail));
}

static void work(void *context, void *item, size_t thread)
{
    const parts *run = context;
    workbench *bench = &run->benches[thread];
    job *share = item;
    share->usable = !run->stopped && read_records(run, bench, share) &&
                    search_records(run, bench->finder, share);
}

/* In order */

/* The input has the record as far as the part's own copy of it. */
static void end_split_record(parts *run, const job *share)
{
    split_record_print(&run->split);
    if (!select_record(run->out, run->split.has_match))
        return;
    print_range(run->file->descriptor, run->path, run->reported.offset, share->from.start);
    print_with_newline(record_original(&share->records, share->records.records));
}

static void take_part(parts *run, job *share)
{
    const batch *records = &share->records;
    hit_printer printer = printer_for_batch(run->out, run->path, records);
    printer.lines_before = run->next.line - 1;
    run->next = (file_position){share->to.start, run->next.line + share->newlines};

    if (is_cut(share->from))
        split_record_add(&run->split, share->head, printer);
    if (ends_in_head(share))
        return;
    if (is_cut(share->from))
        end_split_record(run, share);

    finish_task(run->benches->finder, &share->body, &printer);
    select_records(run->out, records, share->body.first, share->body.end);
    run->reported = run->next;
    if (!has_tail(share))
        return;

    const record *last = last_record(records);
    run->reported = (file_position){share->last_header, printer.lines_before + last->line};
    split_record_start(&run->split, record_id(records, last), run->reported.line);
    split_record_add(&run->split, share->tail, printer);
}

/* The threads on the two sides of a border disagree only if the file has changed. */
static void finish(void *context, void *item)
{
    parts *run = context;
    job *share = item;
    if (run->stopped || !share->usable || share->from.start != run->next.offset ||
        (is_cut(share->from) && holds_too_much(&run->split))) {
        run->stopped = true;
        return;
    }
    take_part(run, share);
    if (is_settled(run->out))
        run->stopped = true;
}

static void release(void *item)
{
    job *share = item;
    batch_release(&share->records);
    release_hits(&share->body.found);
    for (strand side = PLUS; side <= MINUS; side++) {
        release_hits(&share->head[side].found);
        release_hits(&share->tail[side].found);
    }
}

/* Handing out the work */

parts *parts_new(results *out, locator *locators)
{
    static const job_type jobs = {sizeof(job), work, finish, release};
    const size_t threads = out->options->threads;
    parts *run = zeros(1, sizeof(parts));
    run->out = out;
    run->benches = zeros(threads, sizeof(workbench));
    for (size_t i = 0; i < threads; i++)
        run->benches[i].finder = &locators[i];
    run->pool = workers_new(threads, &jobs, run);
    return run;
}

void parts_free(parts *run)
{
    workers_free(run->pool);
    for (size_t i = 0; i < run->out->options->threads; i++)
        workbench_release(&run->benches[i]);
    free(run->benches);
    split_record_release(&run->split);
    free(run);
}

/* Learns the format and the alphabet as the first batch of the whole input would. */
static bool read_opening(workbench *bench, plain_file *file)
{
    const bool is_all = file->end - file->start <= OPENING_SIZE;
    slice text;
    if (!read_range(bench, file, file->start, is_all ? file->end : file->start + OPENING_SIZE,
                    &text))
        return false;
    const bool is_given = file->letters != ALPHABET_UNKNOWN;
    record_reader source = reader_of_text(text, file->letters, false);
    skip_byte_order_mark(&source);
    if (!read_batch(&source, &bench->window))
        return false;
    file->marker = source.marker;
    file->letters = source.letters;
    return is_given || is_all || bench->window.sequences.length > SAMPLE_SIZE;
}

bool has_parts(parts *run, const input *opened, plain_file *file)
{
    if (!S_ISREG(opened->status.st_mode))
        return false;
    const off_t start = opened->is_standard ? lseek(opened->descriptor, 0, SEEK_CUR) : 0;
    *file = (plain_file){.descriptor = opened->descriptor,
                         .start = (uint64_t)start,
                         .end = (uint64_t)opened->status.st_size,
                         .part_size = stretch_size(),
                         .letters = run->out->options->letters};
    return start >= 0 && file->end > file->start + 2 * file->part_size &&
           read_opening(run->benches, file);
}

file_position search_parts(parts *run, const plain_file *file, const char *path)
{
    run->file = file;
    run->path = path;
    run->bytes_seen += file->end - file->start;
    run->stopped = is_settled(run->out);
    run->next = run->reported = (file_position){file->start, 1};
    for (uint64_t offset = file->start; offset < file->end && !run->stopped;
         offset += file->part_size) {
        job *share = workers_next_job(run->pool);
        share->offset = offset;
        if (run->bytes_seen >= PARTS_WORTH_THREADS * file->part_size)
            workers_submit(run->pool);
        else
            workers_submit_if_slow(run->pool);
    }
    workers_finish_all(run->pool);
    return run->reported;
}
