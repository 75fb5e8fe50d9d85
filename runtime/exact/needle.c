/* A guess at how common each byte is. It only steers the choice of what to look for first, so it
 * need not be exact. It supposes that a text is in the script of the pattern: the bytes of ASCII
 * are rated for English prose and source code, and the others for Cyrillic, Greek or CJK. */
#include "runtime/exact/needle.h"

/* In ten thousandths. */
static const uint16_t letter_shares[26] = {
    /* a */ 560, 110, 220, 280, 850, 170, 140, 320, 500, 12,  60, 310, 180,
    /* n */ 480, 530, 160, 8,   450, 470, 630, 210, 75,  130, 25, 140, 9,
};

static unsigned ten_thousandths(uint8_t byte)
{
    if (byte >= 'a' && byte <= 'z')
        return letter_shares[byte - 'a'];
    if (byte >= 'A' && byte <= 'Z')
        return 5U + letter_shares[byte - 'A'] / 16U;
    if (byte >= '0' && byte <= '9')
        return byte <= '2' ? 60 : 30;
    if (byte >= 0xC2 && byte <= 0xEF) /* a few lead bytes start all of a script's letters */
        return byte <= 0xDF ? 2000 : 600;
    if (byte >= 0x80 && byte <= 0xBF) /* the middle is Cyrillic's capitals */
        return byte >= 0x90 && byte <= 0xAF ? 50 : 150;
    switch (byte) {
    case ' ':
        return 1700;
    case '\n':
        return 250;
    case '.':
    case ',':
    case '_':
    case '\0':
        return 120;
    case '(':
    case ')':
    case '\'':
    case '"':
    case '-':
    case '/':
    case ':':
    case ';':
    case '=':
    case '\t':
        return 70;
    default:
        return byte > ' ' && byte < 0x7F ? 20 : 3;
    }
}

double byte_share(uint8_t value, uint8_t mask)
{
    const unsigned free_bits = (uint8_t)~mask;
    unsigned total = ten_thousandths(value);
    for (unsigned bits = free_bits; bits != 0; bits = (bits - 1) & free_bits)
        total += ten_thousandths((uint8_t)(value | bits));
    return total < 10000 ? total / 10000.0 : 1;
}
