/* regexec. A caller who walks along a long string, a match at a time, would pay for a strlen of all
 * the rest at each call. So a string is searched in windows that grow, until one settles it. */
#include "posix/search.h"
#include "runtime/dfa/subsets.h"

enum { FIRST_WINDOW = 1024, WINDOW_GROWTH = 4, LONGEST_OVERLAP = 256, GLANCE = 16 };

static void open_lookout(void *argument)
{
    seat *place = argument;
    calce_matcher *matcher = place->matcher;
    const engine_setting plain = {
        .compiled = matcher->compiled, .input = &matcher->input, .memory = &matcher->home};
    place->lookout = lazy_dfa_new(plain, GOAL_LONGEST);
}

/* Whether all the threads that could make a better match end within the window. */
static bool rivals_die(seat *place, const calce_match *match)
{
    calce_matcher *matcher = place->matcher;
    const alphabet *symbols = &matcher->compiled->symbols;
    const haystack *input = &matcher->input;
    if (!place->lookout && !attempt(&matcher->on_failure, open_lookout, place))
        return false;
    size_t at = earliest_start(matcher->compiled, input, input->from, match->start);
    const side before = side_before(symbols, input, at);
    transition step = matcher->compiled->starts_at_edge ? lazy_dfa_anchored(place->lookout, before)
                                                        : place->lookout->idle[before];
    while (at < input->to && !(step & TAG_DEAD)) {
        const character next = character_at(symbols, input, at);
        step = lazy_dfa_step(place->lookout, untagged(step), next.symbol);
        at += next.length;
    }
    return step & TAG_DEAD;
}

/* Whether no text after the window can give a match that starts sooner or ends later. */
static bool is_settled(seat *place, const calce_match *match)
{
    const program *compiled = place->matcher->compiled;
    const haystack *input = &place->matcher->input;
    if (compiled->max_length != NO_LIMIT &&
        compiled->max_length <= (input->to - match->start) / UTF8_MAX_LENGTH)
        return true;
    const size_t near = min_size(input->to, match->end + GLANCE);
    for (size_t at = match->end; at < near; at++)
        if (compiled->foreign[input->text[at]])
            return true;
    return rivals_die(place, match);
}

/* Whether, with no match in the window, there is none after it. A tokenizer's patterns start with ^
 * and mostly fail. */
static bool is_hopeless(seat *place)
{
    const program *compiled = place->matcher->compiled;
    return compiled->min_length == NO_LIMIT ||
           (compiled->starts_at_edge &&
            (place->matcher->input.from > 0 || is_settled(place, &(calce_match){0})));
}

/* Where the search of the next window must start. */
static size_t resume_from(const calce_matcher *matcher)
{
    const haystack *input = &matcher->input;
    const size_t floor = input->to - min_size(input->to - input->from, LONGEST_OVERLAP);
    const size_t start = earliest_start(matcher->compiled, input, floor, input->to);
    return start > floor ? start : input->from;
}

static ALWAYS_INLINE calce_status first_match(calce_matcher *matcher, subject string, size_t to,
                                              unsigned mode, calce_match *match)
{
    calce_begin_range(matcher, string.text, string.length, string.from, to, mode);
    return calce_next(matcher, match);
}

static calce_status search_to_terminator(seat *place, const char *text, unsigned mode,
                                         calce_match *match)
{
    subject seen = {text, 0, 0};
    for (size_t window = FIRST_WINDOW;; window *= WINDOW_GROWTH) {
        seen.length += strnlen(text + seen.length, window);
        if (text[seen.length] == '\0')
            return first_match(place->matcher, seen, seen.length, mode, match);
        /* Assertions need all of the character after the window. */
        const calce_status status =
            first_match(place->matcher, seen, seen.length - UTF8_MAX_LENGTH, mode, match);
        if (status == CALCE_OK ? mode == CALCE_REPORT_LINES || is_settled(place, match)
                               : status != CALCE_NO_MATCH || is_hopeless(place))
            return status;
        seen.from = resume_from(place->matcher);
    }
}

static ALWAYS_INLINE int search(const regex_t *regex, subject string, size_t nmatch,
                                regmatch_t *pmatch, int eflags)
{
    if (UNLIKELY(!check_subject(regex, &string, pmatch, eflags)))
        return REG_INVARG;
    variant *pattern = regex->re_private;
    if (eflags & pattern->telling_eflags) {
        const setting wanted = {.eflags = eflags & pattern->telling_eflags};
        const int code = find_variant(pattern, &wanted, &pattern);
        if (code != 0)
            return code;
    }
    seat *place = take_seat(&pattern->matchers, pattern->regex);
    if (UNLIKELY(!place))
        return REG_ESPACE;
    nmatch = spans_wanted(pattern, nmatch, pmatch);
    const unsigned mode = nmatch > 0 ? CALCE_REPORT_DEFAULT : CALCE_REPORT_LINES;
    calce_match match;
    const calce_status status =
        string.length == CALCE_NONE
            ? search_to_terminator(place, string.text, mode, &match)
            : first_match(place->matcher, string, string.length, mode, &match);
    const int code = status == CALCE_OK && nmatch > 0 ? report_spans(place, &match, nmatch, pmatch)
                                                      : code_for(status);
    leave_seat(place);
    return code;
}

int regexec(const regex_t *regex, const char *string, size_t nmatch, regmatch_t *pmatch, int eflags)
{
    return search(regex, (subject){string, 0, CALCE_NONE}, nmatch, pmatch, eflags);
}

int regnexec(const regex_t *regex, const char *string, size_t length, size_t nmatch,
             regmatch_t *pmatch, int eflags)
{
    return search(regex, (subject){string, 0, length}, nmatch, pmatch, eflags);
}
