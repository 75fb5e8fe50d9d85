"""Checks the counts of one workload: a peer that is wrong gets a dash, and calce fails the run."""
from dataclasses import dataclass, field

from runners import CALCE, Dash, Engine, Outcome, Timing
from workloads import Workload


@dataclass
class Verdict:
    work: Workload
    haystack_length: int
    nanoseconds: dict[Engine, float] = field(default_factory=dict)  # of the engines that passed
    notes: list[str] = field(default_factory=list)
    failures: list[str] = field(default_factory=list)

    def ratio(self, peer: Engine) -> float | None:
        """How many times as fast as the peer calce is."""
        if CALCE in self.nanoseconds and peer in self.nanoseconds:
            return self.nanoseconds[peer] / self.nanoseconds[CALCE]
        return None


def expected_count(verdict: Verdict, testimony: dict[Engine, Outcome]) -> int | None:
    if verdict.work.count is not None:
        return verdict.work.count
    counts = {e.name: said.count for e, said in testimony.items() if isinstance(said, Timing)}
    if len(set(counts.values())) == 1:
        return next(iter(counts.values()))
    if counts:
        told = ", ".join(f"{name} counts {count}" for name, count in counts.items())
        verdict.failures.append(f"the peers disagree: {told}")
    else:
        verdict.notes.append("the count is unchecked, as no peer gave one to compare with")
    return None


def judge(
    work: Workload,
    haystack_length: int,
    outcomes: dict[Engine, Outcome],
    testimony: dict[Engine, Outcome],
) -> Verdict:
    """`testimony` is what the witnesses answered, and matters where the workload has no count."""
    verdict = Verdict(work, haystack_length)
    expected = expected_count(verdict, testimony)
    for engine, outcome in outcomes.items():
        checked = expected is not None and work.suite not in engine.counts_otherwise_in
        if isinstance(outcome, Timing) and checked and outcome.count != expected:
            outcome = Dash(f"counts {outcome.count}, not {expected}")
        if isinstance(outcome, Timing):
            verdict.nanoseconds[engine] = outcome.nanoseconds
        elif engine == CALCE:
            verdict.failures.append(f"{engine.name}: {outcome.reason}")
        elif not outcome.declined:
            verdict.notes.append(f"{engine.name}: {outcome.reason}")
    return verdict
