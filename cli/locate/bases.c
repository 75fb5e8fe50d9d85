/* Each inner loop has a fixed count and no branch, so that compilers make vector code of it. */
#include "cli/locate/bases.h"

/* The loader picks a clone, which it would do before the thread sanitizer is ready. */
#if defined __x86_64__ && defined __GLIBC__ && !defined __SANITIZE_THREAD__
#define CLONED __attribute__((target_clones("avx2", "default")))
#else
#define CLONED
#endif

#define INLINED __attribute__((always_inline)) inline

enum {
    BLOCK = BASES_IN_BLOCK,
    SAMPLE_SIZE = 16 << 10,
    /* A third of a usual protein is letters that no nucleotide has. */
    LETTERS_FOR_EACH_AMINO_ACID = 20
};

CLONED static bool copy_blocks(char *restrict copy, const char *restrict text, size_t length)
{
    static const uint8_t lanes[BLOCK] = {0,  1,  2,  3,  4,  5,  6,  7,  8,  9,  10,
                                         11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21,
                                         22, 23, 24, 25, 26, 27, 28, 29, 30, 31};
    uint8_t strays[BLOCK] = {0};
    for (size_t done = 0; done < length; done += BLOCK) {
        const uint8_t used = (uint8_t)(length - done < BLOCK ? length - done : BLOCK);
        for (size_t i = 0; i < BLOCK; i++) {
            copy[done + i] = capital_of(text[done + i]);
            strays[i] |= (uint8_t)((lanes[i] < used) & !is_residue(text[done + i]));
        }
    }
    uint64_t words[BLOCK / sizeof(uint64_t)];
    memcpy(words, strays, sizeof words);
    return (words[0] | words[1] | words[2] | words[3]) == 0;
}

bool copy_residues(char *restrict copy, const char *restrict text, size_t length)
{
    return copy_blocks(copy, text, length);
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

CLONED static void replace_in_blocks(char *bases, size_t length)
{
    for (char *block = bases; block < bases + length; block += BLOCK)
        for (size_t i = 0; i < BLOCK; i++)
            block[i] = (char)(block[i] == 'U' ? 'T' : block[i]);
}

void replace_uracil(char *bases, size_t length)
{
    if (memchr(bases, 'U', length))
        replace_in_blocks(bases, length);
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

/* The last block overlaps the one before it. */
CLONED static void turn_blocks(char *restrict copy, const char *restrict bases, size_t length)
{
    for (size_t done = 0; done + BLOCK < length; done += BLOCK)
        turn(copy + done, bases + length - done - BLOCK, BLOCK);
    turn(copy + length - BLOCK, bases, BLOCK);
}

void copy_reverse_complement(char *restrict copy, const char *restrict bases, size_t length)
{
    if (length < BLOCK)
        turn(copy, bases, length);
    else
        turn_blocks(copy, bases, length);
}

/* The two ends change places, a stretch at a time. */
void reverse_complement(char *bases, size_t length)
{
    char front[4096];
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
