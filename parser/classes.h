/* What a literal, a named class or a negation means under the flags in force. */
#ifndef CALCE_PARSER_CLASSES_H
#define CALCE_PARSER_CLASSES_H

#include "parser/unicode.h"

typedef enum repertoire {
    REPERTOIRE_UNICODE,
    REPERTOIRE_ASCII, /* (?-u): ASCII classes and case over UTF-8 text */
    REPERTOIRE_BYTES
} repertoire;

typedef struct class_mode {
    repertoire characters;
    bool caseless;
} class_mode;

typedef enum set_operator {
    SET_UNION,
    SET_INTERSECTION,
    SET_DIFFERENCE,
    SET_SYMMETRIC_DIFFERENCE
} set_operator;

typedef struct class_maker {
    arena *memory;
    size_t position; /* blamed for passing the limit */
    size_t ranges_handled;
} class_maker;

/* The members as written, in any order. Keeps and reorders the array. */
charset class_of_ranges(class_maker *maker, char_range *ranges, size_t count, class_mode mode);

charset class_of_name(class_maker *maker, named_set named, class_mode mode);

charset class_negation(class_maker *maker, charset set, class_mode mode);

charset class_combination(class_maker *maker, charset left, set_operator operation, charset right);

#endif
