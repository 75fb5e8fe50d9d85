/* Sequences as they are searched: in capitals, and with T for U in nucleotides. */
#ifndef CALCE_CLI_LOCATE_BASES_H
#define CALCE_CLI_LOCATE_BASES_H

#include "cli/text.h"
#include <calce.h>

#include <stdbool.h>

typedef enum alphabet { ALPHABET_DNA, ALPHABET_PROTEIN, ALPHABET_UNKNOWN } alphabet;

typedef enum strand { PLUS, MINUS, BOTH_STRANDS } strand;

/* From offsets along the forward strand to those along `side`, or back. */
static inline calce_span on_strand(strand side, calce_span span, size_t length)
{
    return side == PLUS ? span : (calce_span){length - span.end, length - span.start};
}

static inline bool is_letter(char byte)
{
    return (uint8_t)((byte | ('a' - 'A')) - 'a') <= 'z' - 'a';
}

static inline char capital_of(char byte)
{
    return (char)(byte - ((uint8_t)(byte - 'a') <= 'z' - 'a' ? 'a' - 'A' : 0));
}

/* A letter, a gap or a stop. */
static inline bool is_residue(char byte)
{
    return (int)is_letter(byte) | (byte == '-') | (byte == '.') | (byte == '*');
}

/* Copies the text in capitals, with T for U in DNA. Returns whether all of it is residues. */
bool copy_residues(char *restrict copy, const char *restrict text, size_t length, alphabet letters);

enum { SAMPLE_SIZE = 16 << 10 };

/* Takes capitals, and newlines between sequences. Looks at the first SAMPLE_SIZE only. */
alphabet guess_alphabet(slice sequences);

/* For what was copied before the alphabet was known. */
void replace_uracil(char *bases, size_t length);

/* Twice over, they give back the same bases. */
void copy_reverse_complement(char *restrict copy, const char *restrict bases, size_t length);
void reverse_complement(char *bases, size_t length);

#endif
