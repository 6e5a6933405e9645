"""What the report needs to know of a build directory."""

import json
import re
import subprocess
from pathlib import Path
from typing import Any

from machlane import InputError

ROOT = Path(__file__).resolve().parents[2]


class Build:
    def __init__(self, directory: Path) -> None:
        self.program = directory / "machlane-benchmarks"
        if not self.program.is_file():
            raise InputError(
                f"{self.program} does not exist: install Google Benchmark and build again")
        cache = directory / "CMakeCache.txt"
        settings = dict(re.findall(r"^(\w+):\w+=(.+)$", cache.read_text() if cache.exists() else "",
                                   re.M))
        self.compiler = settings.get("CMAKE_C_COMPILER", "cc")
        schedules = settings.get("MACHLANE_SCHEDULES")
        self.schedules = ROOT / schedules if schedules else None

    def matching(self, pattern: str) -> list[str]:
        process = subprocess.run(
            [self.program, "--benchmark_list_tests", f"--benchmark_filter={pattern}"],
            capture_output=True, text=True)
        if process.returncode:
            raise InputError(process.stderr.strip() or f"{self.program} failed")
        return [name.removesuffix("/real_time") for name in process.stdout.split()]

    def counts(self, event: str) -> bool:
        """Whether Google Benchmark can read that hardware counter here."""
        process = subprocess.run(
            [self.program, "--benchmark_filter=^latency/cpu/cycle", "--benchmark_min_time=1e-4",
             "--benchmark_format=json", f"--benchmark_perf_counters={event}"],
            capture_output=True, text=True)
        return process.returncode == 0 and f'"{event}": ' in process.stdout

    def schedules_tried(self) -> Any:
        """The record that tools/retune left beside the schedules of this build, if any."""
        record = self.schedules and self.schedules.with_suffix(".json")
        try:
            return json.loads(record.read_text()) if record and record.exists() else None
        except ValueError as error:
            raise InputError(f"{record} is not a record of tools/retune: {error}") from error
