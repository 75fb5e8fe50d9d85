/* The files of lexgen/skeleton/, which the build embeds. */
#ifndef CALCE_LEXGEN_EMIT_PARTS_H
#define CALCE_LEXGEN_EMIT_PARTS_H

extern const unsigned char scanner_accessors_h[], scanner_buffers_h[], scanner_closing_h[],
    scanner_dispatch_h[], scanner_dissect_h[], scanner_interface_h[], scanner_loop_h[],
    scanner_macros_h[], scanner_opening_h[], scanner_reading_h[], scanner_search_h[],
    scanner_services_h[], scanner_state_h[], scanner_typed_interface_h[], scanner_vectors_h[],
    scanner_words_h[];

#endif
