#include "cli/locate/split_record.h"

#include "cli/output.h"

#include <stdlib.h>

enum { MOST_BYTES_HELD = 24 << 20 };

void split_record_start(split_record *whole, slice id, uint64_t line)
{
    whole->id.length = whole->minus_starts.length = 0;
    whole->output[PLUS].length = whole->output[MINUS].length = 0;
    buffer_add(&whole->id, id);
    whole->line = line;
    whole->bases = 0;
    whole->has_match = false;
}

void split_record_add(split_record *whole, task strands[BOTH_STRANDS], hit_printer printer)
{
    const calce_span stretch = strands->stretch;
    const slice id = buffer_text(&whole->id);
    printer.id = &id;
    printer.lines_before = whole->line - strands->first->line;
    printer.bases_before = whole->bases - stretch.start;
    for (strand side = PLUS; side <= MINUS; side++) {
        if (strands[side].found.hits.length == 0)
            continue;
        whole->has_match = true;
        if (side == MINUS)
            BUFFER_ADD(&whole->minus_starts, whole->output[MINUS].length);
        output_divert(&whole->output[side]);
        take_hits(&printer, &strands[side].found);
        output_divert(NULL);
    }
    whole->bases += stretch.end - stretch.start;
}

bool holds_too_much(const split_record *whole)
{
    return whole->output[PLUS].length + whole->output[MINUS].length > MOST_BYTES_HELD;
}

static void print_held(const buffer *held, size_t start, size_t end)
{
    if (start < end)
        output_text(slice_at(held->data + start, end - start));
}

void split_record_print(const split_record *whole)
{
    print_held(&whole->output[PLUS], 0, whole->output[PLUS].length);
    size_t end = whole->output[MINUS].length;
    for (size_t i = BUFFER_COUNT(&whole->minus_starts, size_t); i-- > 0;) {
        const size_t start = BUFFER_ITEMS(&whole->minus_starts, size_t)[i];
        print_held(&whole->output[MINUS], start, end);
        end = start;
    }
    if (output_is_terminal())
        output_flush();
}

void split_record_release(split_record *whole)
{
    free(whole->id.data);
    free(whole->output[PLUS].data);
    free(whole->output[MINUS].data);
    free(whole->minus_starts.data);
}
