/* The tables that make_unicode_tables.py generates. Only unicode.c reads them. */
#ifndef CALCE_PARSER_UNICODE_TABLES_H
#define CALCE_PARSER_UNICODE_TABLES_H

#include "support/charset.h"

/* A stretch of calce_set_ranges. */
typedef struct range_slice {
    uint16_t start;
    uint16_t count;
} range_slice;

typedef struct set_entry {
    uint16_t key; /* offset in calce_set_keys of `family=name`, in lower case */
    range_slice exact;
    range_slice caseless;
} set_entry;

/* The characters that differ only in case form a cycle. */
typedef struct case_link {
    uint32_t character;
    uint32_t next; /* index in calce_case_links */
} case_link;

extern const char_range calce_set_ranges[];
extern const char calce_set_keys[];
extern const range_slice calce_word_slice;

extern const set_entry calce_set_entries[]; /* by key */
extern const size_t calce_set_entry_count;

extern const case_link calce_case_links[]; /* by character */
extern const size_t calce_case_link_count;

#endif
