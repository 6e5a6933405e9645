"""Compiles candidate schedules and times them."""

import ctypes
import mmap
import os
import re
import shutil
import statistics
import subprocess
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path
from typing import Any, Sequence

from ..pipeline import Pipeline
from ..render import TEMPLATES, Renderer
from ..schedule import Schedule
from ..targets import Backend, compiler_flags
from ..variables import VariableSet

CORES = len(os.sched_getaffinity(0))
_numbers = count()


class RetuneError(Exception):
    pass


def installed_compilers() -> list[str]:
    """Each once, by its shortest name, with the one that `cc` stands for first."""
    names = {path.name for folder in os.get_exec_path() for path in Path(folder).glob("[gc]*")
             if re.fullmatch(r"(gcc|clang)(-\d+)?", path.name)}
    found: dict[str, str] = {}
    for name in sorted(names, key=lambda name: (len(name), name)):
        found.setdefault(os.path.realpath(shutil.which(name) or name), name)
    usual = os.path.realpath(shutil.which("cc") or "cc")
    return [found[path] for path in sorted(found, key=lambda path: path != usual)]


def compile_library(compiler: str, flags: Sequence[str], source: Path) -> ctypes.CDLL:
    family = compiler_flags()["clang" if "clang" in compiler else "gcc"]
    command = [compiler, *compiler_flags()["common"], *family, *flags, "-fvisibility=default",
               "-D_GNU_SOURCE", f"-I{TEMPLATES.parent / 'runtime'}", f"-I{source.parent}",
               "-shared", str(source), "-o", str(source.with_suffix(".so")), "-lm"]
    try:
        subprocess.run(command, check=True, capture_output=True, text=True)
    except (OSError, subprocess.CalledProcessError) as error:
        raise RetuneError(f"{compiler} failed: {getattr(error, 'stderr', error)}") from None
    return ctypes.CDLL(str(source.with_suffix(".so")))


def runs_here(backend: Backend, compiler: str, directory: Path) -> bool:
    source = directory / f"runs_{backend.stem}.c"
    source.write_text(f"int runs(void) {{\n#if defined({(backend.architecture or {}).get('macro')})"
                      f"\nreturn {backend.description.get('supported', 1)};\n#endif\nreturn 0; }}")
    return bool(compile_library(compiler, [], source).runs())


@dataclass(eq=False)
class Candidate:
    schedule: Schedule
    compiler: str
    library: ctypes.CDLL
    function: Any
    ratios: list[float] = field(default_factory=list)  # of its time to the pacer's

    @property
    def time(self) -> float:
        return statistics.median(self.ratios)


class Track:
    """Where the candidates for one kernel race. `directory` holds the generated files."""

    def __init__(self, renderer: Renderer, directory: Path, backend: Backend,
                 variables: VariableSet, kernel: str) -> None:
        self.renderer, self.directory, self.backend = renderer, directory, backend
        self.variables, self.kernel, self.steps = variables, kernel, renderer.fused_steps[kernel]
        self.memory: Any = None
        self.digest: int | None = None
        self.pacer_nanoseconds = float("inf")

    def build(self, compiler: str, schedules: Sequence[Schedule]) -> list[Candidate]:
        def build_share(share: Sequence[Schedule]) -> list[Candidate]:
            source = self.directory / f"trial{next(_numbers)}.c"
            source.write_text(self.renderer.render(
                "physics/trial.j2", "trial.c", vars=self.variables,
                pipelines=[Pipeline(self.steps, schedule) for schedule in share]))
            library = compile_library(compiler, [
                *self.backend.description.get("flags", []),
                f'-DML_BACKEND_HEADER="isa/{self.backend.name}.h"'], source)
            library.run.restype = ctypes.c_double
            return [Candidate(schedule, compiler, library, library[f"candidate{k}"])
                    for k, schedule in enumerate(share)]

        size = -(-len(schedules) // CORES)
        with ThreadPoolExecutor(CORES) as pool:
            shares = pool.map(build_share, [schedules[k:k + size]
                                            for k in range(0, len(schedules), size)])
            return [candidate for share in shares for candidate in share]

    def _lap(self, candidate: Candidate) -> float:
        if self.memory is None:
            pages = mmap.mmap(-1, candidate.library.bytes_needed())
            self.memory = (ctypes.c_char * len(pages)).from_buffer(pages)
            candidate.library.fill(self.memory)
        digest = ctypes.c_uint64()
        time: float = candidate.library.run(candidate.function, self.memory, ctypes.byref(digest))
        if self.digest not in (None, digest.value):
            raise RetuneError(f"{candidate.compiler} gives other bits in {self.kernel} with the "
                              f"schedule {candidate.schedule.words}")
        self.digest = digest.value
        return time

    def race(self, pacer: Candidate, candidates: Sequence[Candidate], rounds: int) -> None:
        """A machine's speed drifts, so each time is taken against the pacer's in the same round."""
        for _ in range(rounds):
            before = self._lap(pacer)
            times = [self._lap(candidate) for candidate in candidates]
            pace = min(before, self._lap(pacer))
            self.pacer_nanoseconds = min(self.pacer_nanoseconds, pace)
            for candidate, time in zip(candidates, times):
                candidate.ratios.append(time / pace)
