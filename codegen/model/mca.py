"""Compiles kernels to assembly for any instruction set, and runs llvm-mca on their loops."""

import json
import os
import platform
import re
import shutil
import subprocess
from collections import defaultdict
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Sequence

from ..descriptions import read_toml
from ..targets import Backend, kernel_flags
from .loops import Loop, functions_in, hot_loops

OLDEST_LLVM, TURNS = 19, 40
HINT = "tools/install-packages model"


class ModelError(Exception):
    pass


@dataclass(frozen=True)
class Estimate:
    """Each figure is for one vector of cells or faces."""

    instructions: float
    spills: float  # instructions that store or load a value for want of registers
    cycles: float
    ports: dict[str, float]  # the cycles for which each is busy


def usual_cpus() -> dict[str, str]:
    return read_toml(Path(__file__).parent / "cpus.toml")


def _output_of(command: Sequence[str], text: str = "") -> str:
    process = subprocess.run(command, input=text, capture_output=True, text=True)
    if process.returncode:
        raise ModelError(f"{command[0]} failed: {process.stderr.strip()[:600]}")
    return process.stdout


@dataclass(frozen=True)
class Analyser:
    program: str
    version: int
    host_cpu: str


@cache
def analyser() -> Analyser:
    """The newest llvm-mca on PATH."""
    found = []
    for folder in os.get_exec_path():
        for path in Path(folder).glob("llvm-mca*"):
            facts = re.search(r"version (\d+).*Host CPU: (\S+)",
                              _output_of([str(path), "--version"]), re.S)
            if facts and int(facts[1]) >= OLDEST_LLVM:
                found.append(Analyser(str(path), int(facts[1]), facts[2]))
    if not found:
        raise ModelError(f"there is no llvm-mca {OLDEST_LLVM} or later on PATH; run {HINT}")
    return max(found, key=lambda each: each.version)


def _triple(backend: Backend) -> str:
    return f"{backend.description.get('architecture', platform.machine())}-linux-gnu"


def compiler_for(backend: Backend, native: str) -> str:
    """`native` if the back end is of this machine's architecture, and else a cross compiler."""
    if _triple(backend).startswith(platform.machine()):
        return native
    if not shutil.which(name := f"{_triple(backend)}-gcc"):
        raise ModelError(f"{backend.stem} needs the compiler {name}; run {HINT}")
    return name


def loops_in(source: Path, generated: Path, backend: Backend,
             compiler: str) -> dict[str, list[Loop]]:
    """By function. No hot loop calls SLEEF, so we do without its header for that architecture."""
    suffix = backend.words.get("sleef", backend.precision.scalar_sleef)
    without_sleef = [f"-DSleef_cinz_{name}{suffix}(a)=(a)" for name in ("exp", "log")]
    (generated / "sleef.h").touch()
    assembly = _output_of([compiler, *kernel_flags(compiler, generated), *backend.flags,
                           *without_sleef, "-g1", "-fverbose-asm", "-S", "-o-", str(source)])
    return {name: loops for name, function in functions_in(assembly).items()
            if (loops := hot_loops(function, backend.lanes))}


def estimate(kernels: dict[str, list[Loop]], backend: Backend, cpu: str) -> dict[str, Estimate]:
    if not kernels:
        return {}
    regions = "".join("# LLVM-MCA-BEGIN\n" + "".join(f"{step.text}\n" for step in loop.code)
                      + "# LLVM-MCA-END\n" for loops in kernels.values() for loop in loops)
    report = json.loads(_output_of(
        [analyser().program, f"-mtriple={_triple(backend)}", f"-mcpu={cpu}", "-json",
         f"-iterations={TURNS}", "-instruction-info=false"], regions), strict=False)
    # The number of a unit in a group is written as a raw byte.
    names = [re.sub(r"[\0-\x1f]", lambda byte: str(ord(byte[0])), name)
             for name in report["TargetInfo"]["Resources"]]
    views, estimates = iter(report["CodeRegions"]), {}
    for name, loops in kernels.items():
        cycles, ports = 0.0, defaultdict[str, float](float)
        for loop, view in zip(loops, views):
            cycles += view["SummaryView"]["TotalCycles"] / TURNS / loop.cells
            for use in view["ResourcePressureView"]["ResourcePressureInfo"]:
                if use["InstructionIndex"] == len(view["Instructions"]):  # the row of totals
                    ports[names[use["ResourceIndex"]]] += use["ResourceUsage"] / loop.cells
        estimates[name] = Estimate(
            sum(len(loop.code) / loop.cells for loop in loops),
            sum(step.spills / loop.cells for loop in loops for step in loop.code), cycles, ports)
    return estimates
