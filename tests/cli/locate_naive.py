"""Compares calce locate with a naive search, across the borders of blocks, batches and stretches;
and a file in tiny parts with the same bytes in a pipe."""
import gzip
import json
import os
import random
import re
import subprocess
import sys
import tempfile

CODES = dict(A="A", C="C", G="G", T="T", R="AG", Y="CT", S="CG", W="AT", K="GT", M="AC",
             B="CGT", D="AGT", H="ACT", V="ACG", N="ACGT")
COMPLEMENT = str.maketrans("ACGTRYKMBVDH", "TGCAYRMKVBHD")
STRETCH = 512 << 10
ROUNDS = int(os.environ.get("CALCE_TEST_ROUNDS", 40))
rng = random.Random(4)


def bases(length):
    return "".join(rng.choices("ACGT", k=length))


def turned(sequence):
    return sequence.translate(COMPLEMENT)[::-1]


def mutated(pattern, edits):
    word = [rng.choice(CODES[code]) for code in pattern]
    for _ in range(edits):
        at = rng.randrange(len(word))
        word[at:at + rng.choice([0, 1, 1, 1])] = rng.choice(["", "N", "R", *"ACGT"])
    return rng.choice([str, turned])("".join(word))


def lines(text, width):
    return [text[at:at + width] for at in range(0, len(text), width)] or [""]


def written(sequence, name, fastq, width, ending):
    if rng.random() < 0.3:
        sequence = sequence.lower().replace("t", "u")
    rows = [">@"[fastq] + name + " note", *lines(sequence, width)]
    if fastq:
        rows += ["+", *lines(("@+>I" * len(sequence))[:len(sequence)], width)]
    return (ending.join(rows) + ending).encode()


def spans_within(pattern, text, k, indels, ambiguous):
    """Every (start, end, cost), by the textbook table from each start."""
    def differs(code, base):
        return not set(CODES[code]) & set(CODES[base] if ambiguous else base)
    gap = 1 if indels else k + 1
    for start in range(len(text)):
        column = [gap * i for i in range(len(pattern) + 1)]
        for end in range(start, len(text)):
            last, column = column, [column[0] + gap]
            for i, code in enumerate(pattern):
                column.append(min(last[i] + differs(code, text[end]), last[i + 1] + gap,
                                  column[i] + gap))
            if column[-1] <= k:
                yield start, end + 1, column[-1]
            if min(column) > k:
                break


def cheapest_first(spans):
    taken = []
    for start, end, cost in sorted(spans, key=lambda span: (span[2], span[0], -span[1])):
        if all(end <= other[0] or other[1] <= start for other in taken):
            taken.append((start, end, cost))
    return taken


def for_each_end(spans):
    return {span[1]: span for span in sorted(spans, key=lambda s: (-s[2], -s[0]))}.values()


def expected_rows(records, patterns, find, overlapping=False, best=False):
    rows = []
    for number, sequence in enumerate(records):
        found = []
        for strand, text in ("+", sequence), ("-", turned(sequence)):
            spans = [(*span, index) for index, pattern in enumerate(patterns)
                     for span in find(pattern, text)]
            spans.sort(key=lambda s: (s[1], s[3]) if overlapping else (s[0], s[1], s[3]))
            for start, end, cost, index in spans:
                place = (start, end) if strand == "+" else (len(text) - end, len(text) - start)
                found.append((f"r{number}", *place, patterns[index], cost, strand, text[start:end]))
        lowest = min((row[4] for row in found), default=0)
        rows += [row for row in found if not best or row[4] == lowest]
    return rows


def from_pipe(arguments, data):
    return subprocess.run([sys.argv[1], "locate", *arguments], input=data, capture_output=True)


def from_file(arguments, data, stretch=0):
    """Standard input, so that its name is that of a pipe; and not at its beginning."""
    with tempfile.TemporaryFile(buffering=0) as file:
        file.write(b"passed" + data)
        file.seek(len("passed"))
        return subprocess.run([sys.argv[1], "locate", *arguments], stdin=file, capture_output=True,
                              env={**os.environ, "CALCE_STRETCH": str(stretch)})


def run(arguments, data, source=None):
    done = (source or rng.choice([from_pipe, from_file]))(arguments, data)
    assert done.returncode in (0, 1) and not done.stderr, (arguments, done.stderr)
    return done.stdout


def compare(records, patterns, options, rows, forms=("tsv", "json", "records")):
    layout = rng.random() < 0.5, rng.choice([7, 60, 1 << 30]), rng.choice(["\n", "\r\n"])
    originals = [written(sequence, f"r{i}", *layout) for i, sequence in enumerate(records)]
    data = b"".join(originals)
    data = gzip.compress(data, 1) if len(data) < 1 << 20 and rng.random() < 0.3 else data
    arguments = options + [f"-e{pattern}" for pattern in patterns]
    names = {row[0] for row in rows}
    if "tsv" in forms:
        table = ["\t".join(map(str, row)) for row in rows]
        for threads, source in zip(rng.sample(["-j1", "-j3"], 2), (from_pipe, from_file)):
            actual = run([threads, *arguments], data, source).decode().splitlines()[1:]
            assert actual == table, (threads, arguments, sorted(set(actual) ^ set(table))[:5])
    if "json" in forms:
        keys = "record", "start", "end", "name", "cost", "strand", "text"
        objects = map(json.loads, run(["-j2", "--json", *arguments], data).splitlines())
        assert [tuple(found[key] for key in keys) for found in objects] == rows, arguments
    if "records" in forms:
        for option, wanted in ("--records", True), ("-v", False):
            kept = [text for i, text in enumerate(originals) if (f"r{i}" in names) == wanted]
            assert run(["-j2", option, *arguments], data) == b"".join(kept), (option, arguments)


def with_errors():
    patterns = ["".join(rng.choices("ACGT" * 8 + "".join(CODES), k=rng.randint(6, 10)))
                for _ in range(rng.randint(1, 3))]
    records = ["".join(bases(rng.randrange(8)) + mutated(rng.choice(patterns), rng.randrange(4))
                       for _ in range(rng.randrange(4))) for _ in range(10)]
    k = rng.randrange(3)
    indels, ambiguous, overlapping, best = (rng.random() < p for p in (0.6, 0.3, 0.3, 0.3))
    options = [f"-k{k}"] + ["--distance=hamming"] * (not indels) + ["--ambiguous"] * ambiguous
    options += ["--overlapping"] * overlapping + ["--best"] * best
    report = for_each_end if overlapping else cheapest_first
    rows = expected_rows(records, patterns, lambda pattern, text: report(
        spans_within(pattern, text, k, indels, ambiguous)), overlapping, best)
    compare(records, patterns, options, rows)


def long_with_errors():
    """Planted matches, which chance cannot rival, lie across the places where it would be cut."""
    pattern = bases(40)
    text = list(bases(2 * STRETCH + 1001))
    windows = [(at - 30, at + 30) for at in (100, STRETCH, STRETCH + 85, 2 * STRETCH)]
    for start, _ in windows:
        word = mutated(pattern, rng.randint(1, 3))
        text[start + 8:start + 8 + len(word)] = word
    sequence = "".join(text)

    def find(_, strand):
        starts = [start if strand == sequence else len(strand) - end for start, end in windows]
        return [(at + start, at + end, cost) for at in starts for start, end, cost
                in cheapest_first(spans_within(pattern, strand[at:at + 60], 3, True, False))]
    compare([sequence], [pattern], ["-k3"], expected_rows([sequence], [pattern], find), ("tsv",))
    best = expected_rows([sequence], [pattern], find, best=True)
    for options in ["--best"], ["--best", "-k3"]:
        compare([sequence], [pattern], options, best, ("json",))


def exactly(records, patterns, forms):
    def find(pattern, text):
        classes = re.sub("[RYSWKMBDHVN]", lambda code: f"[{CODES[code[0]]}]", pattern)
        return [(*match.span(), 0) for match in re.finditer(classes, text)]
    rows = expected_rows(records, patterns, find)
    assert rows, patterns
    compare(records, patterns, [], rows, forms)


def long_record():
    """Has matches on both strands across the first places where it would be cut."""
    text = list(bases(2 * STRETCH + 1001))
    text[STRETCH - 1501:STRETCH + 1499] = "GATTACAGGC" * 300
    text[2 * STRETCH - 5:2 * STRETCH + 5] = turned("GATTACAGGC")
    return "AAC" + "".join(text) + "GTT"


def odd_input(motif):
    """Long and short records, with what could be taken for a border, and at times a fault."""
    fastq, ending = rng.random() < 0.3, rng.choice(["\n", "\r\n"])
    width = rng.choice([1, 60, 1 << 30, 1 << 30])
    text = rng.choice([b"", b"", b"\xef\xbb\xbf", b"\n;" + bases(900).encode() + b"\n"])
    for number in range(rng.randint(2, 12)):
        sequence = "".join(mutated(motif, rng.randrange(3)) + bases(rng.randrange(120))
                           for _ in range(rng.choice([0, 1, 2, 40])))
        name = f"r{number} " + bases(rng.choice([0] * 20 + [100, 2000]))
        text += written(sequence, name, fastq, width, ending)
        text += rng.choice([""] * 20 + [ending, f";{bases(1500)}\n"[:0 if fastq else None]]).encode()
    at = rng.randrange(len(text))
    return rng.choice([text] * 5 + [text.rstrip(), text[:at], text[:at] + b"7" + text[at:]])


def in_tiny_parts():
    motif = bases(10)
    data = odd_input(motif)
    arguments = rng.choice([
        ["-k1", motif], ["-k2", "--overlapping", motif], ["-k1", "--best", motif],
        ["-k1", f"({motif[:4]})({motif[4:]})"], ["-e^...", "-e...$", f"-e{motif}"],
        [f"{motif}A*"], ["--strand=minus", motif], ["--alphabet=protein", motif], ["AY"]])
    arguments += rng.choice([[], [], ["--json"], ["--json"], ["--records"], ["-v"], ["-c"], ["-q"]])
    whole = from_pipe(["-j1", *arguments], data)
    parts = from_file([rng.choice(["-j1", "-j3"]), *arguments], data, rng.randint(300, 900))
    for result in "stderr", "returncode", "stdout":
        assert getattr(parts, result) == getattr(whole, result), (result, arguments, data)


for _ in range(ROUNDS):
    with_errors()
for _ in range(2 * ROUNDS):
    in_tiny_parts()
long_with_errors()
reads = [bases(rng.randrange(200)) for _ in range(8000)]
exactly(reads, ["GATYAC", "^AC.T", "TTG$"], ("tsv", "json", "records"))
mixed = reads[:50] + [long_record(), bases(300_000)] + reads[50:60]
exactly(mixed, ["GATTACAGGC", "^AAC", "GTT$", "(?:GATTACAGGC){3}"], ("tsv", "json", "records"))
exactly(mixed, ["(?:GATTACAGGC)+"], ("tsv", "records"))
# More matches than a thread may hold back.
exactly([bases(300_000)] + reads[:1500], ["AY", "C"], ("tsv",))
