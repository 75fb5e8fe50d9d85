"""The engines, and running one of them on a workload."""
import signal
import statistics
import subprocess
from dataclasses import dataclass
from pathlib import Path

from workloads import SUITES

STATUS_DECLINED = 3


@dataclass(frozen=True)
class Engine:
    name: str  # its program is NAME-runner
    suites: tuple[str, ...]
    counts_otherwise_in: tuple[str, ...] = ()  # the suites where its count is not checked
    witness: bool = False  # it must agree with calce where a workload has no count


CALCE = Engine("calce", SUITES)
ENGINES = (
    CALCE,
    Engine("hyperscan", SUITES, counts_otherwise_in=("exact",)),
    Engine("pcre2-jit", ("exact",), witness=True),
    Engine("re2", ("exact",), witness=True),
    Engine("edlib", ("approximate",), counts_otherwise_in=("approximate",)),
    Engine("tre", ("approximate",)),
)


@dataclass(frozen=True)
class Timing:
    nanoseconds: float  # the median
    count: int


@dataclass(frozen=True)
class Dash:
    reason: str
    declined: bool = False  # the engine was never meant for such work


Outcome = Timing | Dash


def summarize(output: bytes) -> Outcome:
    try:
        pairs = (line.split(b",") for line in output.splitlines())
        samples = [(int(nanoseconds), int(count)) for nanoseconds, count in pairs]
    except ValueError:
        samples = []
    if not samples:
        return Dash("the output is not lines of nanoseconds,count")
    counts = {count for _, count in samples}
    if len(counts) > 1:
        return Dash(f"the count varies between runs, from {min(counts)} to {max(counts)}")
    warm = samples[1:] or samples
    return Timing(max(1.0, statistics.median(time for time, _ in warm)), counts.pop())


@dataclass(frozen=True)
class Runners:
    folder: Path
    timeout: float

    def program(self, engine: Engine) -> Path:
        return self.folder.absolute() / f"{engine.name}-runner"

    def describe(self, engine: Engine) -> str:
        command = [str(self.program(engine)), "--version"]
        version = subprocess.run(command, capture_output=True, text=True).stdout.strip()
        known = version.strip("0.") != ""  # RE2 calls itself 0.0.0
        return f"{engine.name} {version}" if known else engine.name

    def run(self, engine: Engine, request: bytes) -> Outcome:
        try:
            done = subprocess.run(
                [self.program(engine)], input=request, capture_output=True, timeout=self.timeout
            )
        except subprocess.TimeoutExpired:
            return Dash(f"stopped after {self.timeout:g} s")
        if done.returncode == 0:
            return summarize(done.stdout)
        if done.returncode < 0:
            return Dash(f"killed: {signal.strsignal(-done.returncode)}")
        message = done.stderr.decode(errors="replace").strip().partition("\n")[0]
        reason = message.removeprefix(f"{engine.name}-runner: ") or f"status {done.returncode}"
        return Dash(reason, declined=done.returncode == STATUS_DECLINED)
