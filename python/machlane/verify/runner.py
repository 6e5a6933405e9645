"""Runs shipped cases, each into a directory named after its settings."""

import json
import os
import re
import subprocess
import sys
import time
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Sequence

import yaml

from ..output import Run

RECORD = "verify.json"


class RunFailed(Exception):
    pass


def cells(*counts: int) -> str:
    return f"grid.cells=[{','.join(map(str, counts))}]"


def scheme(name: str) -> str:
    return f"scheme.convective={name}"


def record(run: Run) -> dict[str, Any]:
    """What was asked of a finished run, and what it cost."""
    return dict(json.loads((run.directory / RECORD).read_text(encoding="utf-8")))


def children_cpu_seconds() -> float:
    return os.times().children_user + os.times().children_system


@dataclass
class Runner:
    program: Path
    cases: Path
    directory: Path
    options: Sequence[str] = ()
    reuse: bool = False
    finished: set[Path] = field(default_factory=set)

    def __call__(self, case: str, *settings: str, label: str = "") -> Run:
        case_file = self.cases / f"{case}.yaml"
        # Parsed, so that a new comment does not cost a new run.
        parsed = yaml.safe_load(case_file.read_text(encoding="utf-8"))
        # Naming the case's own scheme changes nothing, so studies can share its runs.
        own = scheme(parsed.get("scheme", {}).get("convective", "mig4"))
        settings = tuple(each for each in settings if each != own)
        values = [re.sub(r"[^\w.-]+", "x", each.split("=", 1)[1].strip("[]")) for each in settings]
        output = self.directory / "_".join([case, *values])
        request = {"case": parsed, "settings": list(settings)}
        if not ((self.reuse or output in self.finished) and self._holds(output, request)):
            self._run(case_file, output, request)
        self.finished.add(output)
        return Run(output, label)

    def written(self, case: str, text: str, *settings: str) -> Run:
        """Runs a case that is a study's own."""
        cases = self.directory / "cases"
        cases.mkdir(parents=True, exist_ok=True)
        (cases / f"{case}.yaml").write_text(text, encoding="utf-8")
        return replace(self, cases=cases)(case, *settings)

    @staticmethod
    def _holds(output: Path, request: dict[str, Any]) -> bool:
        try:
            stored = json.loads((output / RECORD).read_text(encoding="utf-8"))
        except (OSError, ValueError):
            return False
        return all(stored.get(key) == value for key, value in request.items())

    def _run(self, case_file: Path, output: Path, request: dict[str, Any]) -> None:
        print("running", case_file.stem, *request["settings"], file=sys.stderr, flush=True)
        self.directory.mkdir(parents=True, exist_ok=True)
        (output / RECORD).unlink(missing_ok=True)
        overrides = [word for setting in request["settings"] for word in ("--set", setting)]
        progress = [] if sys.stderr.isatty() else ["--quiet"]
        cpu, wall = children_cpu_seconds(), time.monotonic()
        status = subprocess.call([self.program, "run", case_file, "-o", output, "--overwrite",
                                  *progress, *self.options, *overrides], stdout=subprocess.DEVNULL)
        if status:
            raise RunFailed(f"{output.name} ended with status {status}")
        cost = {"cpu_seconds": children_cpu_seconds() - cpu,
                "wall_seconds": time.monotonic() - wall}
        (output / RECORD).write_text(json.dumps({**request, **cost}), encoding="utf-8")
