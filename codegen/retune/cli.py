"""Finds the fastest schedules of the face kernels on this CPU, and saves them for a build."""

import argparse
import platform
import re
import statistics
import sys
import tempfile
import time
from pathlib import Path

from .. import books, manifest
from ..descriptions import DescriptionError
from ..render import Renderer
from ..targets import Backend
from .search import Search
from .trials import RetuneError, Track, installed_compilers, runs_here

USUAL_KERNELS = r"^mp_.*_[23]d$"
SHARE_FOR_ALL_COMPILERS = 0.35  # of the time; the rest goes to the one that leads


def parse_options(arguments: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="tools/retune", description=__doc__)
    parser.add_argument("-o", "--output", type=Path, default=Path("out/schedules.toml"))
    parser.add_argument("--minutes", type=float, default=10, help="the time budget (default: 10)")
    parser.add_argument("--isa", help="default: the widest that this CPU runs")
    parser.add_argument("--compilers", nargs="+", help="default: each GCC and Clang on PATH")
    parser.add_argument("--kernels", default=USUAL_KERNELS, metavar="PATTERN",
                        help="which to tune (default: %(default)s)")
    parser.add_argument("--schedules", type=Path, help="an earlier result to start from")
    options = parser.parse_args(arguments)
    if not 0 < options.minutes < float("inf"):
        parser.error("--minutes must be positive")
    return options


def cpu_name() -> str:
    first = Path("/proc/cpuinfo").read_text().split("\n\n")[0]
    facts = dict(re.findall(r"^(.*?)\s*: (.*)$", first, re.M))
    numbers = [f"{key} {facts[key]}" for key in ("cpu family", "model", "CPU part") if key in facts]
    return ", ".join([facts.get("model name", platform.machine()), *numbers])


def choose_backend(chosen: manifest.Manifest, isa: str | None, compiler: str,
                   directory: Path) -> Backend:
    runnable = [backend for backend in chosen.backends if backend.precision.name == "double"
                and backend.fused and runs_here(backend, compiler, directory)]
    for backend in runnable:
        if isa in (None, backend.stem):
            return backend
    raise RetuneError(f"cannot tune {isa or 'any ISA'} on this CPU, which runs: "
                      + (" ".join(backend.stem for backend in runnable) or "no fused kernels"))


def open_searches(options: argparse.Namespace, compiler: str, directory: Path) -> list[Search]:
    chosen = manifest.load(schedules=options.schedules)
    backend = choose_backend(chosen, options.isa, compiler, directory)
    renderer = Renderer(chosen)
    renderer.write_all(directory)
    tracks = [Track(renderer, directory, backend, variables, kernel)
              for kernel in renderer.fused_steps if re.search(options.kernels, kernel)
              for variables in chosen.variable_sets if kernel.endswith(variables.name)]
    if not tracks:
        raise RetuneError(f"no kernel matches; they are: {' '.join(renderer.fused_steps)}")
    book = chosen.books[backend.stem]
    return [Search(track, book.schedules(track.kernel, track.steps), book.compiler or compiler)
            for track in tracks]


def speed(searches: list[Search], compiler: str) -> float:
    return 1 / statistics.geometric_mean(search.ranked(compiler)[0].time for search in searches)


def explore(searches: list[Search], compilers: list[str], began: float, budget: float) -> str:
    """Returns the compiler that won. Every kernel gets one round with each, whatever the budget."""
    while True:
        round_began = time.monotonic()
        for compiler in list(compilers):
            try:
                for search in searches:
                    search.advance(compiler)
            except RetuneError as error:
                if compiler == searches[0].pacer.compiler or len(compilers) == 1:
                    raise
                print(f"leaving out {str(error)[:300]}", file=sys.stderr)
                compilers.remove(compiler)
        now = time.monotonic()
        tried = sum(len(found) for search in searches for found in search.tried.values())
        print(f"{now - began:4.0f} of {budget:.0f} s, {tried} schedules tried: "
              + ", ".join(f"{c} {speed(searches, c):.3f}x" for c in compilers), file=sys.stderr)
        best = max(compilers, key=lambda compiler: speed(searches, compiler))
        if 2 * now - round_began > began + budget:
            return best
        if now > began + SHARE_FOR_ALL_COMPILERS * budget:
            compilers = [best]


def retune(options: argparse.Namespace, directory: Path) -> None:
    began = time.monotonic()
    installed = installed_compilers()
    compilers = options.compilers or list(installed)
    if not installed:
        raise RetuneError("there is no gcc or clang on PATH")
    options.output.parent.mkdir(parents=True, exist_ok=True)
    searches = open_searches(options, installed[0], directory)
    compiler = explore(searches, compilers, began, 60 * options.minutes)
    winners = {}
    print(f"{'kernel':24} ns a face: before   after    gain")
    for search in searches:
        found, before = search.winners(compiler), search.track.pacer_nanoseconds
        winners[search.track.kernel] = [(c.schedule, f"{before * c.time:.2f} ns a face")
                                        for c in found]
        print(f"{search.track.kernel:34} {before:7.2f} {before * found[0].time:7.2f} "
              f"{1 / found[0].time:6.2f}x")
    options.output.write_text(books.text_of(
        searches[0].track.backend.stem, cpu_name(), compiler * (compiler != installed[0]), winners))
    print(f"With {compiler}. To build with these:\n"
          f"    tools/build build all -DMACHLANE_SCHEDULES={options.output.resolve()}")


def main(arguments: list[str]) -> int:
    options = parse_options(arguments)
    try:
        with tempfile.TemporaryDirectory() as directory:
            retune(options, Path(directory))
    except (DescriptionError, RetuneError, OSError, re.error) as error:
        print(f"retune: {error}", file=sys.stderr)
        return 2
    return 0
