/* RE2 with its default memory budget, asked for no more groups than the model needs. */
#include <re2/re2.h>
#include <vector>

extern "C" {
#include "bench/harness/engine.h"
#include "bench/harness/iterate.h"
}

struct searcher {
    RE2 regex;
    std::vector<re2::StringPiece> groups;
    bool unicode;
};

namespace
{

re2::StringPiece piece(text whole)
{
    return {whole.bytes, whole.length};
}

searcher *compile(const workload *work)
{
    text pattern = only_pattern(work);
    if (work->errors > 0)
        decline("errors");
    RE2::Options options(RE2::Quiet);
    options.set_case_sensitive(!work->caseless);
    options.set_encoding(work->unicode ? RE2::Options::EncodingUTF8 : RE2::Options::EncodingLatin1);
    auto *self = new searcher{{piece(pattern), options}, {}, work->unicode};
    if (!self->regex.ok())
        die("cannot compile: %s", self->regex.error().c_str());
    int inner_groups = wants_groups(work) ? self->regex.NumberOfCapturingGroups() : 0;
    self->groups.resize(1 + static_cast<size_t>(inner_groups));
    return self;
}

void release(searcher *self)
{
    delete self;
}

bool find(searcher *self, text haystack, size_t from, span *found)
{
    if (!self->regex.Match(piece(haystack), from, haystack.length, RE2::UNANCHORED,
                           self->groups.data(), static_cast<int>(self->groups.size())))
        return false;
    found->start = static_cast<size_t>(self->groups[0].data() - haystack.bytes);
    found->end = found->start + self->groups[0].size();
    return true;
}

uint64_t weigh_groups(const searcher *self, span /* found */)
{
    uint64_t count = 0;
    for (const re2::StringPiece &group : self->groups)
        count += group.data() != nullptr;
    return count;
}

uint64_t has_match(searcher *self, text haystack)
{
    return self->regex.Match(piece(haystack), 0, haystack.length, RE2::UNANCHORED, nullptr, 0);
}

template <weigher *weigh> uint64_t count(searcher *self, text haystack)
{
    return sum_matches(self, haystack, self->unicode, find, weigh);
}

} // namespace

const engine runner_engine = {
    .name = "re2",
    .version = BENCH_RE2_VERSION,
    .compile = compile,
    .release = release,
    .has_match = has_match,
    .count_matches = count<weigh_one>,
    .count_spans = count<weigh_length>,
    .count_captures = count<weigh_groups>,
    .count_ends = nullptr,
    .count_lines = nullptr,
};
