"""One run of the benchmarks, and the bounds that its peaks set."""

import json
import statistics
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from typing import Optional

from machlane_tools import InputError

COUNTERS = ("cells", "flops", "operations", "divides", "roots", "bytes")
ARITHMETIC = ("fma", "add", "minmax", "mixed", "mixed_wide")
STREAMS = ("read", "copy", "update")


@dataclass(frozen=True)
class Measurement:
    """Named KIND/BACKEND/SUBJECT. Rates are a second: the median repetition, or a peak's best."""

    kind: str
    backend: str
    subject: str
    rates: dict[str, float]

    @property
    def nanoseconds(self) -> float:
        return 1e9 / self.rates["cells"]

    @property
    def speed(self) -> float:
        return next(self.rates[name] for name in ("cells", "operations", "bytes")
                    if name in self.rates)

    @property
    def level(self) -> str:
        """A step is held against main memory, which is far from binding it even there."""
        return self.subject.rsplit("/", 1)[1] if self.kind == "kernel" else "memory"


class Results:
    def __init__(self, path: Path) -> None:
        try:
            document = json.loads(path.read_text(encoding="utf-8"))
            self.cpu: str = document["context"]["cpu"]
            self.threads = int(document["context"]["step_threads"])
            runs = [run for run in document["benchmarks"] if run["run_type"] == "iteration"]
        except (ValueError, KeyError, TypeError) as error:
            raise InputError(f"{path} is not the JSON of machlane-benchmarks: {error}") from error
        self.failures = {run["run_name"].removesuffix("/real_time"): run["error_message"]
                         for run in runs if run.get("error_occurred")}
        repeats = defaultdict(list)
        for run in sorted(runs, key=lambda run: run["family_index"]):
            if not run.get("error_occurred"):
                repeats[run["run_name"].removesuffix("/real_time")].append(run)
        self.measurements = []
        for name, group in repeats.items():
            kind, backend, subject = name.split("/", 2)
            samples = {counter: [run[counter] for run in group]
                       for counter in COUNTERS if counter in group[0]}
            rates = {counter: max(values) if kind == "peak" else statistics.median(values)
                     for counter, values in samples.items()}
            self.measurements.append(Measurement(kind, backend, subject, rates))

    @property
    def backends(self) -> list[str]:
        return list(dict.fromkeys(entry.backend for entry in self.measurements))

    def of(self, kind: str, backend: str) -> list[Measurement]:
        return [m for m in self.measurements if (m.kind, m.backend) == (kind, backend)]

    def peak(self, backend: str, *subjects: str) -> Optional[float]:
        """The best of these loops, if any was run."""
        speeds = [m.speed for m in self.of("peak", backend) if m.subject in subjects]
        return max(speeds, default=None)

    def bandwidth(self, backend: str, level: str) -> Optional[float]:
        return self.peak(backend, *(f"{stream}/{level}" for stream in STREAMS))

    def shares(self, entry: Measurement) -> dict[str, float]:
        """How busy it keeps each resource, as a share of the peak. Empty if a peak is missing."""
        backend, rates = entry.backend, entry.rates
        operations = self.peak(backend, *ARITHMETIC)
        bandwidth = self.bandwidth(backend, entry.level)
        divides, roots = self.peak(backend, "divide"), self.peak(backend, "sqrt")
        if not (operations and divides and roots and bandwidth):
            return {}
        cores = self.threads if entry.kind == "step" else 1
        return {"operations": rates["operations"] / operations / cores,
                "divider": (rates["divides"] / divides + rates["roots"] / roots) / cores,
                "memory": rates["bytes"] / bandwidth / cores}
