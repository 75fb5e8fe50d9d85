"""Prints outside test data as JSON lines in the one form that run_cases.c reads.

Usage: convert_cases.py (approximate.jsonl | folder of TOML suites)

A case has a name and either `skip`, the reason why it is passed over, or the arguments of a search
with its `matches`: [start, end, pattern, cost, groups], where groups is null if they are not known.
Texts are lists of bytes, because they need not be UTF-8.
"""

import json
import re
import sys
import tomllib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

Case = dict[str, Any]

DISTANCES = ["levenshtein", "hamming", "damerau", "indel"]  # in the order of calce_distance


def approximate_cases(path: Path) -> Iterator[Case]:
    for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
        case = json.loads(line)
        name = f"{path.name}:{number}"
        for report in ("matches", "overlapping"):
            yield {
                "name": f"{name} {report}",
                "patterns": [case["pattern"]],
                "text": list(case["text"].encode()),
                "max_cost": case["errors"],
                "distance": DISTANCES.index(case.get("distance", "levenshtein")),
                "weights": case.get("weights"),
                "caseless": case.get("caseless", False),
                "overlapping": report == "overlapping",
                "matches": [[start, end, 0, cost, None] for start, end, cost in case[report]],
            }


def haystack(test: Case) -> bytes:
    text: bytes = test["haystack"].encode()
    if not test.get("unescape"):
        return text
    simple = {b"n": b"\n", b"r": b"\r", b"t": b"\t", b"0": b"\0", b"\\": b"\\"}
    return re.sub(
        rb"\\(?:x([0-9A-Fa-f]{2})|([nrt0\\]))",
        lambda escape: bytes([int(escape[1], 16)]) if escape[1] else simple[escape[2]],
        text,
    )


def perl_match(match: Any) -> list[Any]:
    pattern = 0
    if isinstance(match, dict):
        pattern, match = match["id"], match.get("spans") or match["span"]
    if isinstance(match[0], int):
        return [*match, pattern, 0, None]
    return [*match[0], pattern, 0, [span or [-1, -1] for span in match]]


def leftmost_for_each_end(matches: list[list[Any]]) -> list[list[Any]]:
    """The suite lists every start of an overlapping match, and calce the leftmost."""
    kept = {(m[1], m[2]): m for m in sorted(matches, reverse=True)}
    return [kept[key] for key in sorted(kept)]


def missing_mode(test: Case) -> str | None:
    if "line-terminator" in test:
        return "another line terminator for (?m) and the dot"
    if test.get("search-kind") == "earliest":
        return "stopping at the earliest end"
    if not test.get("utf8", True) and "(?-u)" in test["regex"]:
        return "characters and raw bytes in one pattern"
    return None


def perl_case(test: Case) -> Case:
    patterns = test["regex"] if isinstance(test["regex"], list) else [test["regex"]]
    text = haystack(test)
    unicode, splits = test.get("unicode", True), not test.get("utf8", True)
    # Only byte mode splits characters, which is all that sets it apart for the empty pattern.
    in_bytes = splits and patterns == [""] if unicode else splits or text.isascii()
    if not unicode and not in_bytes:
        patterns = ["(?-u)" + pattern for pattern in patterns]
    overlapping = test.get("search-kind") == "overlapping"
    matches = [perl_match(match) for match in test["matches"]]
    bounds = test.get("bounds", [0, len(text)])
    start, end = (bounds["start"], bounds["end"]) if isinstance(bounds, dict) else bounds
    return {
        "patterns": patterns,
        "text": list(text),
        "from": start,
        "to": end,
        "compiles": test.get("compiles", True),
        "bytes": in_bytes,
        "caseless": test.get("case-insensitive", False),
        "longest": test.get("match-kind") == "all" and not overlapping,
        "anchored": test.get("anchored", False),
        "overlapping": overlapping,
        "limit": test.get("match-limit"),
        "matches": leftmost_for_each_end(matches) if overlapping else matches,
    }


def perl_cases(folder: Path) -> Iterator[Case]:
    for path in sorted(folder.glob("*.toml")):
        for test in tomllib.loads(path.read_text(encoding="utf-8"))["test"]:
            reason = missing_mode(test)
            case = {"skip": reason} if reason else perl_case(test)
            yield {"name": f"{path.stem}/{test['name']}", **case}


def main() -> None:
    path = Path(sys.argv[1])
    for case in perl_cases(path) if path.is_dir() else approximate_cases(path):
        print(json.dumps(case))


if __name__ == "__main__":
    main()
