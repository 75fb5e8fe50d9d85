/* Direct code reads bytes, and decodes a character only in a state that can read one beyond ASCII.
 *
 * The text has no terminator, yet most states do not test for its end. One that does asks for all
 * the bytes that the nearest match needs, and the states after it know that those are there. A
 * stretch without a choice is tested at once, and a state that loops is a skip loop. */
#include "generate/matcher/direct.h"

#include "generate/matcher/flow.h"
#include "generate/matcher/skips.h"

enum { FEWEST_CASES = 4, MOST_BYTES_IN_CASE = 2 };

/* The dead state needs no label, so its number serves for the leap that all the starts go to. */
enum { IDLE = DEAD_STATE };

typedef struct block {
    state_id label;
    c_writer code;
} block;

typedef struct coder {
    byte_tester *tester;
    c_writer *out;
    const alphabet *symbols;
    const dfa_table *dfa;
    dfa_flow flow;
    bool searching;
    bool leaps;
    const char *give_up;

    uint32_t *known; /* for each state, the bytes that every way into it has shown to be left */
    bool *is_done;
    uint32_t *jumps; /* to each state, and to IDLE */
} coder;

static const char *jump_to_label(coder *work, state_id state)
{
    work->jumps[state]++;
    return state == IDLE ? "goto idle;" : c_format(work->out->memory, "goto state_%u;", state);
}

static const char *jump_to(coder *work, state_id target, uint32_t bytes_left)
{
    if (target == DEAD_STATE)
        return work->give_up;
    work->known[target] = (uint32_t)min_size(work->known[target], bytes_left);
    return jump_to_label(work, work->leaps && work->flow.states[target].is_start ? IDLE : target);
}

static bool accepts_alike(const dfa_table *dfa, state_id state)
{
    const uint32_t *accepts = dfa_accepts(dfa, state);
    return memcmp(accepts, accepts + 1, (dfa->side_count - 1) * sizeof *accepts) == 0;
}

/* The bytes that the state can pass without a look at what it accepts before them. */
static byte_set looping_bytes(const coder *work, state_id state)
{
    byte_set loop = {0};
    if (work->leaps && work->flow.states[state].is_start)
        return loop;
    const bool alike = accepts_alike(work->dfa, state);
    for (uint32_t byte = 0; byte < narrow_limit(work->symbols); byte++) {
        const uint32_t symbol = work->symbols->of_byte[byte];
        if (dfa_next(work->dfa, state, symbol) == state &&
            (alike || dfa_accepts(work->dfa, state)[work->symbols->sides[symbol]] == NO_PATTERN))
            add_bytes(&loop, byte, byte);
    }
    if (alike && work->flow.states[state].wide_target == state)
        add_bytes(&loop, LAST_ASCII + 1, LAST_BYTE);
    return loop;
}

static void note_matches(const coder *work, state_id state)
{
    const uint32_t *accepts = dfa_accepts(work->dfa, state);
    if (accepts_alike(work->dfa, state)) {
        c_line(work->out, "found = %u;\n*end = at;", accepts[0] + 1);
        return;
    }
    for (uint32_t first = 0; first < SIDE_COUNT; first++) {
        unsigned sides = 0;
        for (uint32_t kind = 0; kind < SIDE_COUNT; kind++)
            sides |= (unsigned)(accepts[kind] == accepts[first]) << kind;
        if (accepts[first] == NO_PATTERN || lowest_bit(sides) < first)
            continue;
        c_open(work->out, "if (0x%02X >> name_side(name_at(text, length, at)) & 1) {", sides);
        c_line(work->out, "found = %u;\n*end = at;", accepts[first] + 1);
        c_close(work->out);
    }
}

/* Makes sure of `wanted` bytes, and returns how many are then known to be left. */
static uint32_t check_room(const coder *work, state_id state, uint32_t known, uint32_t wanted)
{
    const uint32_t distance = work->flow.states[state].distance;
    if (known >= wanted)
        return known;
    if (distance == 0 && !work->searching)
        c_line(work->out, "if (at == length)\n    return %u;", *dfa_accepts(work->dfa, state) + 1);
    else if (distance <= 1)
        c_line(work->out, "if (at == length)\n    %s", work->give_up);
    else
        c_line(work->out, "if (length - at < %u)\n    %s", distance, work->give_up);
    return distance > 0 ? distance : 1;
}

/* A sum, because a compiler would turn | into a branch for each strand. */
static void write_braid_test(const coder *work, const braid *tested)
{
    for (uint32_t strand = 0; strand < tested->strand_count; strand++) {
        c_put(work->out, strand > 0 ? " +\n      (" : "if (!((");
        for (uint32_t i = 0; i < tested->length; i++) {
            const char *test = byte_test(work->tester, byte_ahead(work->out, tested->offset + i),
                                         &tested->strands[strand][i], NULL);
            c_print(work->out, *test == '(' ? "%s(%s != 0)" : "%s(%s)", i > 0 ? " & " : "", test);
        }
        c_put(work->out, ")");
    }
    c_line(work->out, "))\n    %s", work->give_up);
}

static void write_stretch(coder *work, state_id first, uint32_t known, const stretch *ahead)
{
    const uint32_t left = check_room(work, first, known, ahead->length);
    write_shape_test(work->tester, work->out, ahead->sets, ahead->length, work->give_up);
    for (size_t i = 0; i < ahead->braids.count; i++)
        write_braid_test(work, &ahead->braids.items[i]);
    c_line(work->out, "at += %u;", ahead->length);
    c_line(work->out, "%s", jump_to(work, ahead->end, left - ahead->length));
}

static void write_cases(coder *work, const byte_move *moves, size_t count, uint32_t left)
{
    c_open(work->out, "switch (c) {");
    for (const byte_move *each = moves; each < moves + count; each++) {
        for (uint32_t byte = 0; byte < BYTE_COUNT; byte++)
            if (has_byte(&each->bytes, byte))
                c_label(work->out, "case %s:", c_byte(work->out, (uint8_t)byte));
        c_line(work->out, "%s", jump_to(work, each->target, left));
    }
    c_label(work->out, "default:");
    c_line(work->out, "break;");
    c_close(work->out);
}

/* Returns whether some byte is left without a move. */
static bool write_narrow_moves(coder *work, move_list moves, byte_set settled, uint32_t left)
{
    for (size_t i = 0; i < moves.count; i++) {
        const byte_move *next = &moves.items[i];
        if (count_bytes(&next->bytes) <= MOST_BYTES_IN_CASE && moves.count - i >= FEWEST_CASES) {
            write_cases(work, next, moves.count - i, left);
            break;
        }
        const byte_set before = settled;
        add_byte_set(&settled, &next->bytes);
        if (count_bytes(&settled) == BYTE_COUNT) {
            c_line(work->out, "%s", jump_to(work, next->target, left));
            return false;
        }
        const char *test = byte_test(work->tester, "c", &next->bytes, &before);
        c_line(work->out, *test == '(' ? "if %s" : "if (%s)", test);
        c_line(work->out, "    %s", jump_to(work, next->target, left));
    }
    return true;
}

static void write_wide_moves(coder *work, state_id state, uint32_t left)
{
    c_writer *out = work->out;
    c_line(out, "if (c < 0x80)\n    %s", work->give_up);
    c_line(out, "wide = name_wide_at(text, length, at - 1);\nat += wide.length - 1;");
    if (left > 0)
        c_line(out, "if (length - at < %u)\n    %s", left, work->give_up);
    if (work->flow.states[state].wide_target != NO_STATE) {
        c_line(out, "%s", jump_to(work, work->flow.states[state].wide_target, left));
        return;
    }
    c_open(out, "switch (wide.symbol) {");
    for (uint32_t symbol = 0; symbol < work->symbols->count; symbol++)
        if (work->flow.is_wide[symbol] && dfa_next(work->dfa, state, symbol) != DEAD_STATE) {
            c_label(out, "case %u:", symbol);
            c_line(out, "%s", jump_to(work, dfa_next(work->dfa, state, symbol), left));
        }
    c_label(out, "default:");
    c_line(out, "%s", work->give_up);
    c_close(out);
}

static move_list moves_beyond(const coder *work, move_list moves, const byte_set *loop)
{
    move_list rest = {0};
    for (size_t i = 0; i < moves.count; i++) {
        byte_set taken = other_bytes(&moves.items[i].bytes);
        add_byte_set(&taken, loop);
        if (count_bytes(&taken) < BYTE_COUNT)
            LIST_PUSH(work->out->memory, rest,
                      (byte_move){moves.items[i].target, other_bytes(&taken)});
    }
    return rest;
}

static void write_state(coder *work, state_id state)
{
    const state_flow *flow = &work->flow.states[state];
    const uint32_t known = flow->is_start || flow->is_reentered ? 0 : work->known[state];
    const stretch ahead = stretch_from(work->out->memory, &work->flow, state, work->is_done);
    if (ahead.length > 0) {
        write_stretch(work, state, known, &ahead);
        return;
    }
    const byte_set loop = looping_bytes(work, state);
    const move_list moves = moves_beyond(work, flow->moves, &loop);
    const bool reads_wide =
        work->flow.states[state].wide_target != DEAD_STATE && !has_byte(&loop, LAST_BYTE);
    const bool is_last = moves.count == 0 && !reads_wide;
    if (is_last && !work->searching) {
        c_line(work->out, "return %s ? %u : 0;", rest_test(work->tester, &loop),
               *dfa_accepts(work->dfa, state) + 1);
        return;
    }
    if (count_bytes(&loop) > 0)
        write_span(work->tester, work->out, &loop);
    if (work->searching && flow->distance == 0)
        note_matches(work, state);
    if (is_last) {
        c_line(work->out, "%s", work->give_up);
        return;
    }
    const uint32_t left = check_room(work, state, known, 1) - 1;
    byte_set covered = loop;
    if (moves.count > 0)
        add_byte_set(&covered, &moves.items[0].bytes);
    const bool looks = count_bytes(&covered) < BYTE_COUNT;
    c_line(work->out, looks ? "c = text[at++];" : "at++;");
    if (!write_narrow_moves(work, moves, loop, left))
        return;
    if (reads_wide)
        write_wide_moves(work, state, left);
    else
        c_line(work->out, "%s", work->give_up);
}

static const char *jump_to_start(coder *work, state_id start)
{
    return start == DEAD_STATE ? work->give_up : jump_to_label(work, start);
}

static void write_entry(coder *work)
{
    const state_id *starts = work->dfa->starts;
    if (work->leaps)
        c_line(work->out, "at = name_leap(text, length, at);");
    for (uint32_t kind = 1; kind < work->dfa->start_count; kind++)
        if (starts[kind] != starts[0])
            c_line(work->out, "if (name_side(name_before(text, length, at)) == %u)\n    %s", kind,
                   jump_to_start(work, starts[kind]));
    c_line(work->out, "%s", jump_to_start(work, starts[0]));
}

/* Takes back the block's last line if it is a jump to the block after it. */
static void fall_through(coder *work, block *from, state_id next)
{
    const char *jump = c_format(from->code.memory, "\n    goto state_%u;\n", next);
    const size_t length = strlen(jump);
    const size_t count = from->code.text.count;
    const size_t compared = min_size(length, count);
    if (count + 1 >= length &&
        memcmp(from->code.text.items + count - compared, jump + length - compared, compared) == 0) {
        from->code.text.count -= length - 1;
        work->jumps[next]--;
    }
}

static void join_blocks(coder *work, block *blocks, size_t count, c_writer *body)
{
    for (size_t i = 0; i + 1 < count; i++)
        fall_through(work, &blocks[i], blocks[i + 1].label);
    for (const block *each = blocks; each < blocks + count; each++) {
        if (work->jumps[each->label] > 0 && each->label == IDLE)
            c_line(body, "idle:");
        else if (work->jumps[each->label] > 0)
            c_line(body, "state_%u:", each->label);
        c_verbatim(body, each->code.text.items, each->code.text.count);
    }
}

/* Compilers warn of what is declared and not used. */
static void write_with_declarations(const coder *work, c_writer *body, c_writer *out)
{
    c_verbatim(body, "", 1);
    const char *code = body->text.items;
    if (strstr(code, "c = text"))
        c_line(out, "unsigned char c;");
    if (strstr(code, "wide ="))
        c_line(out, "name_character wide;");
    static const char *const uses[][2] = {{"text", "text"}, {"length", "length"}, {"at", "at "}};
    for (size_t i = 0; i < COUNT_OF(uses); i++)
        if (!strstr(code, uses[i][1]))
            c_line(out, "(void)%s;", uses[i][0]);
    if (work->searching && !strstr(code, "*end"))
        c_line(out, "(void)end;");
    c_verbatim(out, code, body->text.count - 1);
    c_close(out);
}

static void write_body(coder *work, c_writer *out)
{
    arena *memory = out->memory;
    const size_t count = work->dfa->state_count;
    work->flow = flow_of(memory, work->dfa, work->symbols);
    work->known = memset(ARENA_RESERVE(memory, uint32_t, count), 0xFF, count * sizeof(uint32_t));
    work->is_done = ARENA_NEW(memory, bool, count);
    work->jumps = ARENA_NEW(memory, uint32_t, count);

    block *blocks = ARENA_RESERVE(memory, block, count);
    size_t block_count = 0;
    for (size_t i = 0; i <= work->flow.order.count; i++) {
        const state_id label = i == 0 ? IDLE : work->flow.order.items[i - 1];
        if (work->is_done[label])
            continue;
        blocks[block_count] = (block){label, {.memory = memory, .depth = 1}};
        work->out = &blocks[block_count++].code;
        if (label == IDLE)
            write_entry(work);
        else
            write_state(work, label);
    }
    c_writer body = {.memory = memory};
    join_blocks(work, blocks, block_count, &body);
    write_with_declarations(work, &body, out);
}

void write_direct_whole(byte_tester *tester, c_writer *out)
{
    const matcher_draft *draft = tester->draft;
    coder work = {.tester = tester,
                  .symbols = &draft->compiled->symbols,
                  .dfa = draft->whole,
                  .give_up = "return 0;"};
    c_line(out, "\n/* Returns the number of the pattern plus one, or 0. */");
    c_line(out, "static size_t name_whole(const unsigned char *text, size_t length)");
    c_open(out, "{");
    c_line(out, "size_t at = 0;");
    write_body(&work, out);
}

void write_direct_search(byte_tester *tester, c_writer *out)
{
    const matcher_draft *draft = tester->draft;
    coder work = {.tester = tester,
                  .symbols = &draft->compiled->symbols,
                  .dfa = draft->forward,
                  .searching = true,
                  .leaps = draft->has[WITH_LEAPS],
                  .give_up = "return found;"};
    c_line(out, "\n/* Finds where the leftmost match from `at` on ends. Returns its pattern plus "
                "one, or 0. */");
    c_line(out, "static size_t name_find_end(const unsigned char *text, size_t length, size_t at, "
                "size_t *end)");
    c_open(out, "{");
    c_line(out, "size_t found = 0;");
    write_body(&work, out);
}
