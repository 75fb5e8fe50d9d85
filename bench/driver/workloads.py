"""The workloads of the test data, their haystacks, and the input that a runner gets for one."""
import io
import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NoReturn

SUITES = ("exact", "approximate")

# Bounds the output of the quickest workloads, whose runs take some tens of nanoseconds.
MOST_RUNS_PER_SECOND = 200_000


class Trouble(Exception):
    """The benchmark cannot go on; the message says why."""


def run_main(main: Callable[[], int]) -> NoReturn:
    """Exits with its status, or with 2 and a message on trouble."""
    try:
        sys.exit(main())
    except (Trouble, OSError, subprocess.CalledProcessError) as trouble:
        print(f"bench: {trouble}", file=sys.stderr)
        sys.exit(2)
    except KeyboardInterrupt:
        sys.exit(130)


@dataclass(frozen=True)
class Workload:
    suite: str
    name: str
    model: str
    patterns: tuple[str, ...]
    text: str | None = None
    file: str | None = None
    line_range: slice | None = None
    byte_limit: int | None = None
    count: int | None = None
    unicode: bool = False
    caseless: bool = False
    errors: int = 0
    distance: str = "levenshtein"


def from_record(suite: str, record: dict[str, Any]) -> Workload:
    fields = dict(record)
    if ("text" in fields) == ("file" in fields):
        raise ValueError("a workload has either 'text' or 'file'")
    return Workload(
        suite=suite,
        patterns=tuple(fields.pop("patterns")),
        line_range=slice(*fields.pop("lines")) if "lines" in fields else None,
        byte_limit=fields.pop("bytes", None),
        caseless=fields.pop("case-insensitive", False),
        **fields,
    )


def data_folder() -> Path:
    source_tree = Path(__file__).resolve().parents[2]
    return Path(os.environ.get("CALCE_TEST_DATA") or source_tree.parent / "shared") / "bench"


def load_workloads(folder: Path) -> list[Workload]:
    workloads = []
    for suite in SUITES:
        path = folder / f"{suite}.jsonl"
        if not path.is_file():
            raise Trouble(f"{path} is missing; set CALCE_TEST_DATA to the folder of test data")
        for number, line in enumerate(path.read_bytes().splitlines(), 1):
            try:
                workloads.append(from_record(suite, json.loads(line)))
            except (KeyError, TypeError, ValueError) as error:
                raise Trouble(f"{path}:{number}: malformed workload: {error}") from error
    return workloads


def prepare_haystacks(files: list[str], prepare: Path, folder: Path) -> None:
    """Runs `prepare` if a haystack is missing. No file appears in the folder half-written."""
    if all((folder / file).is_file() for file in files):
        return
    print(f"Making the haystacks in {folder}", file=sys.stderr)
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=folder) as staging:
        if subprocess.run([sys.executable, prepare, staging], stdout=sys.stderr).returncode != 0:
            raise Trouble(f"{prepare} failed; it needs Debian's package lists (apt-get update)")
        for made in Path(staging).iterdir():
            made.replace(folder / made.name)


def load_haystack(work: Workload, folder: Path) -> bytes:
    if work.file is None:
        haystack = (work.text or "").encode()[: work.byte_limit]
    else:
        with (folder / work.file).open("rb") as file:
            haystack = file.read(work.byte_limit)
    if work.line_range is not None:
        haystack = b"".join(io.BytesIO(haystack).readlines()[work.line_range])
    if work.unicode:
        try:
            haystack.decode()  # PCRE2 and Hyperscan take valid text on trust
        except UnicodeDecodeError as error:
            raise Trouble(f"{work.name}: the haystack is not UTF-8: {error}") from error
    return haystack


def runner_input(work: Workload, haystack: bytes, seconds: float) -> bytes:
    """Asks for runs over that time, and at least one.

    It asks for no warm-up, which would double the time of a slow peer; the first run is dropped
    instead, where there is a second.
    """
    settings = [
        ("name", work.name),
        ("model", work.model),
        ("case-insensitive", json.dumps(work.caseless)),
        ("unicode", json.dumps(work.unicode)),
        ("max-iters", str(1 + int(seconds * MOST_RUNS_PER_SECOND))),
        ("max-time", str(int(seconds * 1e9))),
        ("max-warmup-iters", "0"),
        ("max-warmup-time", "0"),
    ]
    if work.errors > 0:
        settings += [("errors", str(work.errors)), ("distance", work.distance)]
    settings += [("pattern", pattern) for pattern in work.patterns]
    items = [(key, value.encode()) for key, value in settings] + [("haystack", haystack)]
    return b"".join(b"%s:%d:%s\n" % (key.encode(), len(value), value) for key, value in items)
