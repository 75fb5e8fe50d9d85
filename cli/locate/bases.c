/* Compilers make vector code of a loop that has no branch and runs over whole blocks. One more
 * block, which overlaps the others, takes the rest. */
#include "cli/locate/bases.h"

/* The loader picks a clone, which it would do before the thread sanitizer is ready. */
#if defined __x86_64__ && defined __GLIBC__ && !defined __SANITIZE_THREAD__
#define CLONED __attribute__((target_clones("avx2", "default")))
#else
#define CLONED
#endif

#define INLINED __attribute__((always_inline)) inline

enum {
    BLOCK = 32,
    RUN = 4096,
    /* A third of a usual protein is letters that no nucleotide has. */
    LETTERS_FOR_EACH_AMINO_ACID = 20
};

static INLINED size_t whole_blocks(size_t length)
{
    return length / BLOCK * BLOCK;
}

/* Returns 0 if all of the text is residues. */
static INLINED uint8_t fold(char *restrict copy, const char *restrict text, size_t length,
                            char for_u)
{
    uint8_t strays = 0;
    for (size_t i = 0; i < length; i++) {
        const char capital = capital_of(text[i]);
        copy[i] = (char)(capital == 'U' ? for_u : capital);
        strays |= (uint8_t)!is_residue(text[i]);
    }
    return strays;
}

CLONED static uint8_t fold_blocks(char *restrict copy, const char *restrict text, size_t length,
                                  char for_u)
{
    const uint8_t strays = fold(copy, text, whole_blocks(length), for_u);
    return strays | fold(copy + length - BLOCK, text + length - BLOCK, BLOCK, for_u);
}

bool copy_residues(char *restrict copy, const char *restrict text, size_t length, alphabet letters)
{
    const char for_u = letters == ALPHABET_DNA ? 'T' : 'U';
    return (length < BLOCK ? fold(copy, text, length, for_u)
                           : fold_blocks(copy, text, length, for_u)) == 0;
}

alphabet guess_alphabet(slice sequences)
{
    if (length_of(sequences) > SAMPLE_SIZE)
        sequences.end = sequences.start + SAMPLE_SIZE;
    size_t amino_acids = 0;
    for (const char *letter = "EFIJLOPQZ"; *letter; letter++)
        amino_acids += count_byte(sequences, *letter);
    const size_t letters = length_of(sequences) - count_byte(sequences, '\n') -
                           count_byte(sequences, '-') - count_byte(sequences, '.');
    return amino_acids * LETTERS_FOR_EACH_AMINO_ACID > letters ? ALPHABET_PROTEIN : ALPHABET_DNA;
}

void replace_uracil(char *bases, size_t length)
{
    for (size_t i = 0; i < length; i++)
        bases[i] = (char)(bases[i] == 'U' ? 'T' : bases[i]);
}

/* The bits that turn one of the pair into the other, or 0 for any other base. */
static INLINED int swap(char base, char one, char other)
{
    return -((base == one) | (base == other)) & (one ^ other);
}

static INLINED char complement_of(char base)
{
    return (char)(base ^ (swap(base, 'A', 'T') | swap(base, 'C', 'G') | swap(base, 'R', 'Y') |
                          swap(base, 'K', 'M') | swap(base, 'B', 'V') | swap(base, 'D', 'H')));
}

static INLINED void turn(char *restrict copy, const char *restrict bases, size_t length)
{
    for (size_t i = 0; i < length; i++)
        copy[i] = complement_of(bases[length - 1 - i]);
}

/* The same in a third of the steps. Returns 0 if it was right: if there are only A, C, G and T. */
static INLINED uint8_t turn_plain(char *restrict copy, const char *restrict bases, size_t length)
{
    uint8_t others = 0;
    for (size_t i = 0; i < length; i++) {
        const char base = bases[length - 1 - i];
        const uint8_t change = (uint8_t)(swap(base, 'A', 'T') | swap(base, 'C', 'G'));
        copy[i] = (char)(base ^ change);
        others |= (uint8_t)(change == 0);
    }
    return others;
}

CLONED static void turn_blocks(char *restrict copy, const char *restrict bases, size_t length)
{
    const char *blocks = bases + length % BLOCK;
    if (turn_plain(copy, blocks, whole_blocks(length)))
        turn(copy, blocks, whole_blocks(length));
    if (turn_plain(copy + length - BLOCK, bases, BLOCK))
        turn(copy + length - BLOCK, bases, BLOCK);
}

/* A rare code slows only its own run. */
void copy_reverse_complement(char *restrict copy, const char *restrict bases, size_t length)
{
    for (; length >= 2 * RUN; copy += RUN, length -= RUN)
        turn_blocks(copy, bases + length - RUN, RUN);
    if (length < BLOCK)
        turn(copy, bases, length);
    else
        turn_blocks(copy, bases, length);
}

/* The two ends change places, a stretch at a time. */
void reverse_complement(char *bases, size_t length)
{
    char front[RUN];
    for (; length >= 2 * sizeof front; bases += sizeof front, length -= 2 * sizeof front) {
        char *back = bases + length - sizeof front;
        memcpy(front, bases, sizeof front);
        copy_reverse_complement(bases, back, sizeof front);
        copy_reverse_complement(back, front, sizeof front);
    }
    char middle[2 * sizeof front];
    memcpy(middle, bases, length);
    copy_reverse_complement(bases, middle, length);
}
