/* The tables that turn characters into the symbols of the program's alphabet. */
#include "generate/matcher/embedded.h"
#include "generate/matcher/matcher.h"

enum { FIRST_OF_THREE_BYTES = 0x800, RUNS_WORTH_A_TABLE = 16 };

void write_symbols(matcher_draft *draft)
{
    arena *memory = draft->shop->memory;
    const alphabet *symbols = &draft->compiled->symbols;
    number_list starts = {0};
    number_list of_run = {0};
    size_t two_byte_runs = 0;
    for (uint32_t run = narrow_limit(symbols); run < symbols->run_count; run++) {
        if (of_run.count > 0 && of_run.items[of_run.count - 1] == symbols->run_symbols[run])
            continue;
        LIST_PUSH(memory, starts, symbols->run_starts[run]);
        LIST_PUSH(memory, of_run, symbols->run_symbols[run]);
        two_byte_runs += symbols->run_starts[run] < FIRST_OF_THREE_BYTES;
    }
    draft->has[WITH_TWO_BYTE_TABLE] =
        symbols->utf8 && two_byte_runs > 1 && starts.count >= RUNS_WORTH_A_TABLE;

    number_list direct = {0};
    const uint32_t limit =
        draft->has[WITH_TWO_BYTE_TABLE] ? FIRST_OF_THREE_BYTES : narrow_limit(symbols);
    for (uint32_t code_point = 0; code_point < limit; code_point++)
        LIST_PUSH(memory, direct, symbols->run_symbols[alphabet_run_of(symbols, code_point)]);
    write_table(draft, "The symbols of the first characters.", "name_symbols", direct);
    if (symbols->utf8) {
        write_table(draft, "Beyond ASCII, where each run of characters with one symbol starts.",
                    "name_runs", starts);
        c_table(draft->out, "name_run_symbols", of_run.items, of_run.count);
    }
    if (symbols->has_assertions) {
        number_list sides = {0};
        for (uint32_t symbol = 0; symbol < symbols->count; symbol++)
            LIST_PUSH(memory, sides, symbols->sides[symbol]);
        write_table(draft, "For each symbol, its kind of character.", "name_sides", sides);
    }
    write_fixed_part(draft, characters_h);
}
