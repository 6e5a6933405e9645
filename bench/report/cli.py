"""Runs the benchmarks, and writes their JSON, a table and a roofline plot."""

import argparse
import os
import subprocess
import sys
from pathlib import Path

from machlane_tools import InputError

from . import roofline, tables
from .results import Results

ROOT = Path(__file__).resolve().parents[2]


def parse(arguments: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="bench/run", description=__doc__)
    parser.add_argument("--build", type=Path, default=ROOT / "build", help="the build directory")
    parser.add_argument("-o", "--output", type=Path, default=Path("out/bench"), metavar="DIR")
    parser.add_argument("--filter", metavar="REGEX", help="in place of the default selection")
    parser.add_argument("--list", action="store_true", help="print the selection; run nothing")
    parser.add_argument("--seconds", type=float, default=0.03, help="of each repetition, at least")
    parser.add_argument("--repetitions", type=int, default=3)
    parser.add_argument("--threads", type=int, default=1, help="for whole steps")
    parser.add_argument("--variant", default="", help="for whole steps, such as 'tile=32'")
    parser.add_argument("--report", type=Path, metavar="JSON", help="report on an earlier run")
    parser.add_argument("--compare", type=Path, nargs=2, metavar="JSON", help="two earlier runs")
    options = parser.parse_args(arguments)
    if min(options.seconds, options.repetitions, options.threads) <= 0:
        parser.error("--seconds, --repetitions and --threads must be positive")
    return options


def matching(program: Path, pattern: str) -> list[str]:
    process = subprocess.run([program, "--benchmark_list_tests", f"--benchmark_filter={pattern}"],
                             capture_output=True, text=True)
    if process.returncode:
        raise InputError(process.stderr.strip() or f"{program} failed")
    return [name.removesuffix("/real_time") for name in process.stdout.split()]


def default_selection(program: Path) -> str:
    """On the best back end: every kernel in L2, the commonest in every level, and the default
    scheme's steps on all but the largest 3-D grid."""
    _, backend, _, scheme, _ = matching(program, "^step/")[0].split("/")
    commonest = "gradient_[^/]*|(convect_mp|gather_.|deposit_.)_one_gas_2d"
    return (f"^kernel/{backend}/(.*/L2|({commonest})/)"
            f"|^step/{backend}/.*/{scheme}/([0-9]+(x[0-9]+)?|[0-9][0-9]?x.*)/")


def measure(options: argparse.Namespace, program: Path, pattern: str) -> Path:
    """Adds the peaks of the back ends in the selection, since the bounds need them."""
    backends = {name.split("/")[1] for name in matching(program, pattern)
                if not name.startswith("peak/")}
    pattern += "".join(f"|^peak/{backend}/" for backend in sorted(backends))
    path, partial = options.output / "results.json", options.output / "results.json.part"
    command = [
        str(program), f"--benchmark_filter={pattern}", f"--benchmark_out={partial}",
        f"--benchmark_min_time={options.seconds}", f"--benchmark_repetitions={options.repetitions}",
        "--benchmark_enable_random_interleaving=true", "--benchmark_display_aggregates_only=true",
        f"--threads={options.threads}", f"--variant={options.variant}"]
    if status := subprocess.run(command, stdout=sys.stderr).returncode:
        raise InputError(f"{program} ended with status {status}")
    os.replace(partial, path)
    return path


def report(path: Path, output: Path) -> int:
    results = Results(path)
    text = tables.summary(results)
    print(text, end="")
    (output / "results.md").write_text(text, encoding="utf-8")
    if not roofline.draw(results, output / "roofline.png"):
        (output / "roofline.png").unlink(missing_ok=True)
    print("Written:", *sorted(output.glob("r*.*")), file=sys.stderr)
    return 1 if results.failures else 0


def main(arguments: list[str]) -> int:
    options = parse(arguments)
    if options.compare:
        text = tables.comparison(*map(Results, options.compare))
        if not text:
            raise InputError("the two runs have no benchmark in common")
        print(text, end="")
        return 0
    program = options.build / "machlane-benchmarks"
    if not options.report:
        if not program.is_file():
            raise InputError(f"{program} does not exist: install Google Benchmark and build again")
        pattern = options.filter or default_selection(program)
        if options.list:
            print(*matching(program, pattern), sep="\n")
            return 0
    options.output.mkdir(parents=True, exist_ok=True)
    return report(options.report or measure(options, program, pattern), options.output)
