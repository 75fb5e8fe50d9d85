/* A line is taken in pieces, one for each block that it lies in, since it may be a chromosome. */
#include "cli/locate/records.h"

#include "cli/locate/words.h"
#include "cli/message.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

enum { BLOCK_SIZE = 128 << 10 };

/* Keeps the first fault, which is the cause of any other. Returns false. */
__attribute__((format(printf, 3, 4))) static bool fail(record_reader *source, uint64_t line,
                                                       const char *format, ...)
{
    if (source->faulty_line == 0) {
        source->faulty_line = line;
        va_list arguments;
        va_start(arguments, format);
        (void)vsnprintf(source->fault, sizeof source->fault, format, arguments);
        va_end(arguments);
    }
    return false;
}

static void copy_original(record_reader *source)
{
    if (source->keeper)
        buffer_add(&source->keeper->originals, (slice){source->uncopied, source->unread.start});
}

static bool read_block(record_reader *source)
{
    if (!source->block)
        return false;
    copy_original(source);
    if (source->keeper && !source->cannot_spill)
        source->cannot_spill = !spill_original(source->keeper);
    source->unread = slice_at(source->block, gzip_read(&source->stream, source->block, BLOCK_SIZE));
    source->uncopied = source->block;
    if (length_of(source->unread) == 0 && source->stream.error)
        fail(source, source->line, "%s", source->stream.error);
    return length_of(source->unread) > 0;
}

static inline int peek(record_reader *source)
{
    if (source->unread.start == source->unread.end && !read_block(source))
        return EOF;
    return (unsigned char)*source->unread.start;
}

/* More of the line, without a newline. `inside_line` tells whether the line goes on. */
static inline slice take_piece(record_reader *source)
{
    const bool at_end = peek(source) == EOF;
    const text_line piece = first_line(source->unread, '\n');
    const bool has_newline = piece.next > piece.stop;
    source->unread.start = piece.next;
    source->line += has_newline;
    source->inside_line = !has_newline && !at_end;
    return (slice){piece.start, piece.stop};
}

/* Returns the length of the line without the blanks at its end. */
static size_t skip_line(record_reader *source)
{
    size_t passed = 0;
    size_t length = 0;
    do {
        const slice piece = take_piece(source);
        const size_t filled = length_of(without_last_blanks(piece));
        length = filled > 0 ? passed + filled : length;
        passed += length_of(piece);
    } while (source->inside_line);
    return length;
}

static bool read_header(record_reader *source, buffer *headers)
{
    const uint64_t line = source->line;
    const size_t start = headers->length;
    do
        buffer_add(headers, take_piece(source));
    while (source->inside_line);
    const slice header =
        without_last_blanks(slice_at(headers->data + start, headers->length - start));
    return find_byte(header, '\r') == header.end ||
           fail(source, line, "a line ends in a bare carriage return; convert them to newlines");
}

static bool copy_without_blanks(record_reader *source, uint64_t line, buffer *sequences, slice text)
{
    for (const char *at = text.start; at < text.end; at++) {
        if (copy_residues(buffer_room(sequences, 1), at, 1, source->letters))
            sequences->length++;
        else if (*at > ' ' && *at <= '~')
            return fail(source, line, "a sequence cannot hold '%c'", *at);
        else if (!is_blank(*at))
            return fail(source, line, "a sequence cannot hold the byte 0x%02X", (uint8_t)*at);
    }
    return true;
}

/* Takes lines that are like the last in width and ending, without a search for their ends. Returns
 * false, with none taken, if there are none or they need a closer look. */
static bool take_alike_lines(record_reader *source, buffer *sequences, size_t width, size_t stride)
{
    char joined[4096];
    size_t length = 0;
    uint64_t count = 0;
    const char *line = source->unread.start;
    for (; length + width <= sizeof joined && stride <= (size_t)(source->unread.end - line) &&
           is_residue(*line) && line[stride - 1] == '\n' &&
           (stride == width + 1 || line[width] == '\r');
         line += stride, length += width, count++)
        memcpy(joined + length, line, width);
    if (count == 0 ||
        !copy_residues(buffer_room(sequences, length), joined, length, source->letters))
        return false;
    sequences->length += length;
    source->unread.start = line;
    source->line += count;
    return true;
}

static bool take_residues(record_reader *source, buffer *sequences)
{
    const uint64_t line = source->line;
    const slice piece = take_piece(source);
    const size_t stride = length_of(piece) + 1;
    const size_t width = length_of(without_last_blanks(piece));
    if (!copy_residues(buffer_room(sequences, width), piece.start, width, source->letters))
        return copy_without_blanks(source, line, sequences, piece);
    sequences->length += width;
    while (width > 0 && stride <= width + strlen("\r\n") &&
           take_alike_lines(source, sequences, width, stride))
        continue;
    return true;
}

static void settle_alphabet(record_reader *source, const buffer *sequences)
{
    if (source->letters != ALPHABET_UNKNOWN)
        return;
    source->letters = guess_alphabet(slice_at(sequences->data, sequences->length));
    if (source->letters == ALPHABET_DNA)
        replace_uracil(sequences->data, sequences->length);
}

/* Reads lines up to one that starts with `stop`. */
static bool read_sequence(record_reader *source, buffer *sequences, int stop)
{
    for (int next; (next = peek(source)) != EOF;) {
        const int first = source->inside_line ? EOF : next;
        if (first == stop)
            break;
        if (first == FASTQ && stop == QUALITIES)
            return fail(source, source->line, "a header comes before the last record's '+' line");
        if (first == COMMENT && stop == FASTA) {
            source->has_comments = true;
            skip_line(source);
        } else if (!take_residues(source, sequences)) {
            return false;
        }
        if (sequences->length >= SAMPLE_SIZE)
            settle_alphabet(source, sequences);
    }
    return true;
}

/* A line of qualities may start with '@' or '+', so only their number tells where they end. */
static bool skip_qualities(record_reader *source, uint64_t header_line, size_t bases)
{
    if (peek(source) == EOF)
        return fail(source, header_line, "the record is truncated: it has no '+' line");
    skip_line(source);
    if (bases == 0 && (peek(source) == '\n' || peek(source) == '\r'))
        skip_line(source);
    for (size_t count = 0; count < bases;) {
        const int next = peek(source);
        if (next == EOF)
            return fail(source, header_line,
                        "the record is truncated: it has %zu bases but %zu qualities", bases,
                        count);
        const size_t more = skip_line(source);
        const bool was_header = next == FASTQ && count > 0 && count + more > bases;
        count += was_header ? 0 : more;
        if (was_header || count > bases)
            return fail(source, header_line, "the record has %zu bases but %zu qualities", bases,
                        count);
    }
    return true;
}

/* Passes over blank lines and comments. */
static bool find_header(record_reader *source)
{
    for (int next; (next = peek(source)) != EOF;) {
        if (!source->marker && (next == FASTA || next == FASTQ))
            source->marker = (char)next;
        if (source->marker && next == source->marker)
            return true;
        const uint64_t line = source->line;
        if (next == COMMENT && !source->marker)
            skip_line(source);
        else if (!(is_blank((char)next) || next == '\n') || skip_line(source) > 0)
            return fail(source, line, "%s",
                        source->marker ? "a FASTQ record must start with '@'"
                                       : "not FASTA or FASTQ, which start with '>' or '@'; for "
                                         "other text use 'calce search'");
    }
    return false;
}

static bool read_record(record_reader *source, batch *records)
{
    buffer *sequences = &records->sequences;
    const size_t start = sequences->length;
    const uint64_t line = source->line;
    const bool has_qualities = source->marker == FASTQ;
    source->keeper = source->keeps_originals ? records : NULL;
    source->uncopied = source->unread.start;
    if ((source->inside_line || read_header(source, &records->headers)) &&
        read_sequence(source, sequences, has_qualities ? QUALITIES : FASTA) && has_qualities)
        skip_qualities(source, line, sequences->length - start);
    buffer_add_byte(sequences, '\n');
    copy_original(source);
    source->keeper = NULL;
    return source->faulty_line == 0;
}

static void add_record(record_reader *source, batch *records)
{
    records->records[records->count].line = source->line;
    if (read_record(source, records))
        finish_record(records);
    else
        drop_unfinished(records);
}

bool read_batch(record_reader *source, batch *records)
{
    clear_batch(records);
    while (source->faulty_line == 0 && !is_full(records) && find_header(source))
        add_record(source, records);
    if (records->count > 0)
        settle_alphabet(source, &records->sequences);
    return records->count > 0;
}

bool read_text(record_reader *source, batch *records, bool continues)
{
    clear_batch(records);
    if (continues) {
        source->marker = FASTA;
        source->inside_line = true;
        add_record(source, records);
    }
    while (source->faulty_line == 0 && find_header(source))
        add_record(source, records);
    return source->faulty_line == 0;
}

static bool starts_with(slice text, const char *prefix)
{
    return length_of(text) >= strlen(prefix) && memcmp(text.start, prefix, strlen(prefix)) == 0;
}

void skip_byte_order_mark(record_reader *source)
{
    static const char byte_order_mark[] = "\xEF\xBB\xBF";
    if (starts_with(source->unread, byte_order_mark))
        source->unread.start += strlen(byte_order_mark);
    else if (starts_with(source->unread, "\xFF\xFE") || starts_with(source->unread, "\xFE\xFF"))
        fail(source, 1, "the text is UTF-16; save it as UTF-8");
}

record_reader reader_of_text(slice text, alphabet letters, bool keeps_originals)
{
    return (record_reader){.letters = letters,
                           .keeps_originals = keeps_originals,
                           .unread = text,
                           .uncopied = text.start,
                           .line = 1};
}

void records_open(record_reader *source, int descriptor, uint64_t line, alphabet letters,
                  bool keeps_originals)
{
    *source = (record_reader){.letters = letters, .keeps_originals = keeps_originals, .line = line};
    source->block = resize(NULL, BLOCK_SIZE, 1);
    gzip_open(&source->stream, descriptor);
    read_block(source);
    skip_byte_order_mark(source);
}

void records_close(record_reader *source)
{
    gzip_close(&source->stream);
    free(source->block);
}
