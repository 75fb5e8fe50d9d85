"""Patterns that validate short strings, each with a maker of valid ones.

The patterns keep to what every engine reads alike: ASCII classes, (?:...), | and repeats.
"""
import random
import string
from collections.abc import Callable
from dataclasses import dataclass

HEX = "0123456789abcdef"
OCTET = "(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])"
NUMBER = "(?:0|[1-9][0-9]*)"


@dataclass(frozen=True)
class Case:
    name: str
    pattern: str
    sample: Callable[[random.Random], str]


def run_of(rng: random.Random, letters: str, shortest: int, longest: int = 0) -> str:
    return "".join(rng.choices(letters, k=rng.randint(shortest, max(shortest, longest))))


def word(rng: random.Random) -> str:
    return run_of(rng, string.ascii_lowercase, 2, 9)


def words(rng: random.Random, between: str, most: int) -> str:
    return between.join(word(rng) for _ in range(rng.randint(1, most)))


def maybe(rng: random.Random, text: str) -> str:
    return rng.choice(["", text])


def date(rng: random.Random) -> str:
    return f"{rng.randint(1900, 2099)}-{rng.randint(1, 12):02}-{rng.randint(1, 31):02}"


def clock(rng: random.Random) -> str:
    return f"{rng.randrange(24):02}:{rng.randrange(60):02}:{rng.randrange(60):02}"


def host(rng: random.Random) -> str:
    return words(rng, ".", 2) + rng.choice([".example", ".test", ".invalid"])


CASES = [
    Case("date", "[0-9]{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12][0-9]|3[01])", date),
    Case("time", "(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9]", clock),
    Case(
        "timestamp",
        r"[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9]{2}:[0-9]{2}:[0-9]{2}(?:\.[0-9]+)?"
        "(?:Z|[-+][0-9]{2}:[0-9]{2})",
        lambda rng: f"{date(rng)}T{clock(rng)}{maybe(rng, '.250')}{rng.choice(['Z', '+02:00'])}",
    ),
    Case(
        "IPv4 address",
        rf"(?:{OCTET}\.){{3}}{OCTET}",
        lambda rng: ".".join(str(rng.randrange(256)) for _ in range(4)),
    ),
    Case(
        "MAC address",
        "(?:[0-9A-Fa-f]{2}:){5}[0-9A-Fa-f]{2}",
        lambda rng: ":".join(run_of(rng, HEX, 2) for _ in range(6)),
    ),
    Case(
        "email address",
        r"[A-Za-z0-9._%+-]+@(?:[A-Za-z0-9-]+\.)+[A-Za-z]{2,}",
        lambda rng: f"{words(rng, '.', 2)}@{host(rng)}",
    ),
    Case(
        "URL",
        "https?://[a-z0-9.-]+(?::[0-9]+)?(?:/[A-Za-z0-9._~%/-]*)?",
        lambda rng: f"http{maybe(rng, 's')}://{host(rng)}{maybe(rng, '/' + words(rng, '/', 6))}",
    ),
    Case(
        "UUID",
        "[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}",
        lambda rng: "-".join(run_of(rng, HEX, length) for length in (8, 4, 4, 4, 12)),
    ),
    Case("identifier", "[A-Za-z_][A-Za-z0-9_]*", lambda rng: words(rng, "_", 3)),
    Case(
        "JSON number",
        rf"-?{NUMBER}(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?",
        lambda rng: f"{rng.uniform(-1, 9) * 10 ** rng.randint(-6, 8):.{rng.randint(1, 12)}g}",
    ),
    Case(
        "version",
        rf"{NUMBER}\.{NUMBER}\.{NUMBER}(?:-[0-9A-Za-z.-]+)?",
        lambda rng: ".".join(str(rng.randrange(most)) for most in (4, 30, 15))
        + rng.choice(["", "", "-rc.1", "-beta"]),
    ),
    Case(
        "colour",
        "#(?:[0-9A-Fa-f]{3}){1,2}",
        lambda rng: "#" + run_of(rng, HEX, rng.choice([3, 6, 6, 6])),
    ),
]


def spoiled(rng: random.Random, text: str) -> str:
    """With one character changed, dropped or added; it may still be valid."""
    at = rng.randrange(len(text))
    stray = rng.choice(string.ascii_letters + string.digits + string.punctuation + " ")
    return text[:at] + rng.choice([stray, "", stray + text[at]]) + text[at + 1 :]


def samples(case: Case, count: int, share_spoiled: float) -> list[str]:
    """The same ones each time."""
    rng = random.Random(case.name)
    valid = (case.sample(rng) for _ in range(count))
    return [spoiled(rng, text) if rng.random() < share_spoiled else text for text in valid]
