"""The command line of machlane-verify."""

import argparse
import fnmatch
import os
import shutil
import sys
from functools import partial
from pathlib import Path
from typing import Callable, Optional, Sequence

from .. import InputError, places
from . import (accuracy, aligned, blasts, bodies, cavitation, claims, comparisons, cut_cells,
               damping, dispersion, efficiency, gallery, grids, helium, liquids, mixtures,
               open_sides, plus, precision, sources, taylor_green, viscous_tube, wall_loads)
from .report import Report
from .runner import RunFailed, Runner

Study = Callable[[Runner, Report], None]

VERIFICATION: dict[str, Study] = {
    "tubes": accuracy.tubes, "accuracy": accuracy.accuracy, "quirk": blasts.quirk,
    "blasts": blasts.blasts, "cold-gas": blasts.cold_gas, "viscous-tube": viscous_tube.viscous_tube,
    "taylor-green": taylor_green.taylor_green, "helium": helium.helium,
    "taylor-green-viscous": taylor_green.taylor_green_viscous,
    "liquid-tubes": liquids.tubes, "liquid-random": liquids.random_problems,
    "liquid-carried": liquids.carried, "liquid-2d": liquids.bubble_and_column,
    "collapse": mixtures.collapse, "round-collapse": mixtures.round_collapse,
    "explosion": mixtures.explosion, "mixture-waves": mixtures.waves,
    "mixture-tubes": mixtures.tubes, "mixture-random": mixtures.robustness,
    "parting": cavitation.parting, "cavities": cavitation.cavities,
    "two-layers": liquids.couette,
    "subsonic": open_sides.steady_states, "reflections": open_sides.reflections,
    "forces": sources.forces, "manufactured": sources.manufactured,
    "stretched": grids.stretched, "radial": grids.radial, "wedge-and-cone": bodies.wedge_and_cone,
    "bow-shocks": bodies.bow_shocks, "wake": bodies.wake, "leaks": cut_cells.conservation,
    "aerofoil": cut_cells.aerofoil, "ducts": cut_cells.ducts, "sphere": wall_loads.sphere,
    "curved-walls": cut_cells.curved_walls, "annulus": wall_loads.annulus,
    "corners": cut_cells.corners, "cold-wall": wall_loads.cold_wall, "pool": cut_cells.pool,
    "plus": plus.plus, "aligned-shocks": aligned.aligned_shocks,
    "dispersion": dispersion.dispersion, "comparisons": comparisons.comparisons,
    "saw-tooth": damping.saw_teeth, "claims": claims.claims, "precision": precision.precision,
    "efficiency": efficiency.efficiency}

STUDIES: dict[str, tuple[Study, str]] = {
    **{name: (study, study.__doc__ or "") for name, study in VERIFICATION.items()},
    **{f"gallery-{each.case}": (partial(gallery.exhibit, each), f"The picture of {each.case}.")
       for each in gallery.EXHIBITS}}


def parser() -> argparse.ArgumentParser:
    result = argparse.ArgumentParser(
        prog="machlane-verify", allow_abbrev=False,
        description="Reruns the verification and writes its tables and figures.",
        epilog="Exit status: 0 every check holds, 1 a check or a run failed, 2 bad input.")
    add = result.add_argument
    add("studies", nargs="*", metavar="STUDY",
        help="names or patterns such as 'gallery-*' (default: all but the gallery)")
    add("--list", action="store_true", help="list the studies and stop")
    add("-o", "--output", type=Path, default=Path("out/verification"), metavar="DIR",
        help="where runs, tables and figures go (default: %(default)s)")
    add("--reuse", action="store_true",
        help="keep finished runs of the same case and settings, whichever build made them")
    add("--data", type=Path, metavar="DIR",
        help=f"holds {viscous_tube.ZHOU_FILE} and {taylor_green.SPECTRAL_FILE}")
    add("--docs", type=Path, metavar="DIR",
        help="also update the tables and images of the manual in DIR")
    add("--machlane", metavar="PROGRAM",
        help="default: $MACHLANE, then beside this tool, then build/machlane, then PATH")
    add("--threads", type=int, metavar="N", help="passed to machlane run")
    return result


def find_program(given: Optional[str]) -> Path:
    named = given or os.environ.get("MACHLANE")
    tried = [named] if named else [str(Path(sys.argv[0]).resolve().parent / "machlane"),
                                   str(places.PROGRAM), "machlane"]
    for place in tried:
        if found := shutil.which(place):
            return Path(found).resolve()
    raise InputError(f"found no program at {', '.join(tried)}: build it, or give --machlane")


def select(patterns: Sequence[str]) -> list[str]:
    chosen = []
    for pattern in patterns:
        if not (matches := fnmatch.filter(STUDIES, pattern)):
            raise InputError(f"there is no study '{pattern}'; --list names them")
        chosen += matches
    return list(dict.fromkeys(chosen or VERIFICATION))


def main(arguments: Sequence[str]) -> int:
    options = parser().parse_intermixed_args(arguments)
    if options.list:
        print("\n".join(f"{name:34}{text}" for name, (_, text) in STUDIES.items()))
        return 0
    chosen = select(options.studies)
    for directory in (options.data, options.docs):
        if directory and not directory.is_dir():
            raise InputError(f"{directory} is not a directory")
    if options.threads is not None and options.threads < 1:
        raise InputError("--threads must be at least 1")
    runner = Runner(find_program(options.machlane), places.CASES, options.output / "runs",
                    ["--threads", str(options.threads)] if options.threads else [], options.reuse)
    options.output.mkdir(parents=True, exist_ok=True)
    report = Report(options.output, options.docs, options.data)
    for name in chosen:
        study, description = STUDIES[name]
        report.begin(name, description)
        try:
            study(runner, report)
        except RunFailed as failure:
            report.check(f"every run finishes: {failure}", False)
        print()
    print("\n".join(f"MISSED {miss}" for miss in report.misses) or "Every check holds.")
    return 1 if report.misses else 0
