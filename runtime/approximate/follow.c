#include "runtime/approximate/follow.h"

typedef struct construction {
    arena *memory;
    follow_word *words;
    jump *jumps;
    LIST(word_of_bits) targets;
} construction;

static void add_target(construction *work, jump *from, state_id target)
{
    const size_t index = target / WORD_BITS;
    if (from->target_count == 0 || work->targets.items[work->targets.count - 1].index != index) {
        LIST_PUSH(work->memory, work->targets, (word_of_bits){index, 0});
        from->target_count++;
    }
    work->targets.items[work->targets.count - 1].bits |= bit_in_word(target);
}

static bool same_targets(const construction *work, const jump *a, const jump *b)
{
    if (a->target_count != b->target_count)
        return false;
    for (size_t i = 0; i < a->target_count; i++) {
        const word_of_bits of_a = work->targets.items[a->first_target + i];
        const word_of_bits of_b = work->targets.items[b->first_target + i];
        if (of_a.index != of_b.index || of_a.bits != of_b.bits)
            return false;
    }
    return true;
}

/* Positions are taken from the lowest up, so it is enough that a jump knows its later twins. */
static void share_jump(construction *work, state_id source)
{
    jump *own = &work->jumps[source];
    follow_word *word = &work->words[source / WORD_BITS];
    const uint32_t first_target = own->first_target;
    FOR_EACH_BIT (bit, word->jumping) {
        jump *earlier = &work->jumps[source - source % WORD_BITS + bit];
        if (same_targets(work, earlier, own)) {
            earlier->sources |= bit_in_word(source);
            own->first_target = earlier->first_target;
            work->targets.count = first_target;
        }
    }
    word->jumping |= bit_in_word(source);
}

follow_table follow_table_new(arena *memory, const automaton *glushkov)
{
    construction work = {
        .memory = memory,
        .words = ARENA_NEW(memory, follow_word, words_for(glushkov->state_count)),
        .jumps = ARENA_RESERVE(memory, jump, glushkov->state_count),
    };
    for (state_id source = 0; source < glushkov->state_count; source++) {
        work.jumps[source] = (jump){bit_in_word(source), (uint32_t)work.targets.count, 0};
        FOR_EACH_EDGE (out, glushkov, source) {
            follow_word *word = &work.words[out->target / WORD_BITS];
            if (out->target == source + 1)
                word->shifted_into |= bit_in_word(out->target);
            else if (out->target == source)
                word->looping |= bit_in_word(source);
            else
                add_target(&work, &work.jumps[source], out->target);
        }
        if (work.jumps[source].target_count > 0)
            share_jump(&work, source);
    }
    return (follow_table){work.words, work.jumps, work.targets.items};
}
