"""The command line of machlane-plot."""

import argparse
import math
from pathlib import Path
from typing import Optional, Sequence

import matplotlib

from .. import InputError
from ..exact.recognise import exact_solution
from ..exact.riemann import Riemann
from ..output import Run, read_reference
from .figures import KINDS, SNAPSHOT_LINES, Picture, pictures, save_animation
from .style import Interval, View

FORMATS = ("png", "pdf", "svg", "jpg")


def number(text: str) -> float:
    if not math.isfinite(float(text)):
        raise ValueError(text)
    return float(text)


def positive_number(text: str) -> float:
    if number(text) <= 0:
        raise ValueError(text)
    return float(text)


def interval(text: str) -> Interval:
    low, high = map(number, text.split(":"))
    if low >= high:
        raise argparse.ArgumentTypeError(f"in '{text}' the lower bound must come first")
    return low, high


def _assignment(text: str, names: str) -> tuple[str, str]:
    name, value = text.lower().split("=")
    if name not in list(names):
        raise argparse.ArgumentTypeError(f"'{name}' is not one of {', '.join(names)}")
    return name, value


def cut(text: str) -> tuple[str, float]:
    axis, value = _assignment(text, "xyz")
    return axis, number(value)


def window(text: str) -> tuple[str, Interval]:
    axis, value = _assignment(text, "xyzrt")
    return axis, interval(value)


def parser() -> argparse.ArgumentParser:
    result = argparse.ArgumentParser(
        prog="machlane-plot", allow_abbrev=False,
        description="Draws figures of one or more runs, and prints the files that it wrote.")
    add = result.add_argument
    add("runs", nargs="+", metavar="DIR", help="output directories of machlane run")
    add("-o", "--output", type=Path, metavar="PATH",
        help="a directory (default: the first DIR), or the file name of a single figure")
    add("-k", "--kind", action="append", choices=KINDS, metavar="KIND",
        help=f"one of {', '.join(KINDS)}; may be repeated (default: what suits the run)")
    add("-f", "--field", action="append", default=[], metavar="NAME",
        help="a field, or a column of the history or probes; may be repeated")
    add("-t", "--time", type=number, help="draw the nearest snapshot (default: the last)")
    add("--exact", action="store_true", help="add the exact Riemann, Sedov or Noh solution")
    add("--reference", type=Path, metavar="FILE",
        help="add the first two columns of a text file to the first panel of a line plot")
    add("--animate", action="store_true", help="write a GIF of all snapshots")
    add("--at", type=cut, action="append", default=[], metavar="AXIS=VALUE",
        help="where to cut a slice or a line (default: the middle); may be repeated")
    add("--window", type=window, action="append", default=[], metavar="AXIS=LOW:HIGH",
        help="show only this part of x, y, z, r or t; may be repeated")
    add("--range", type=interval, metavar="LOW:HIGH",
        help="the values to span; write --range=-1:1 if LOW is negative")
    add("--log", action="store_true", help="logarithmic scale of values")
    add("--levels", type=positive_number, default=30, metavar="N", help="contours (default: 30)")
    add("--colormap", metavar="NAME", help="a Matplotlib colour map")
    add("--label", action="append", default=[], metavar="TEXT",
        help="the name of each run, in order (default: its directory's)")
    add("--dpi", type=positive_number, default=150, help="resolution (default: 150)")
    add("--fps", type=positive_number, default=8, help="frames a second (default: 8)")
    return result


def default_kinds(run: Run, view: View, still_files: bool) -> list[str]:
    """The figure that suits the run, and unless the request is narrower, its usual companions."""
    free_axes = len(set(run.last.axes) - set(view.cuts))
    if view.exact:
        return ["profiles" if isinstance(exact_solution(run), Riemann) else "radial"]
    kinds = ["profiles" if free_axes < 2 or view.reference else "map"]
    if still_files and view == View():
        kinds += ["schlieren"] * (free_axes > 1)
        kinds += [kind for kind in ("history", "probes")
                  if (run.directory / f"{kind}.csv").exists()]
    return kinds


def _view(options: argparse.Namespace) -> View:
    if options.colormap and options.colormap not in matplotlib.colormaps:
        raise InputError(f"Matplotlib has no colour map '{options.colormap}'")
    return View(fields=tuple(options.field), cuts=dict(options.at), window=dict(options.window),
                limits=options.range, log=options.log, levels=math.ceil(options.levels),
                colours=options.colormap, exact=options.exact,
                reference=read_reference(options.reference) if options.reference else None)


def _named_file(output: Optional[Path], animate: bool) -> Optional[Path]:
    if output is None or output.is_dir() or not output.suffix[1:2].isalpha():
        return None
    formats = ("gif",) if animate else FORMATS
    if output.suffix[1:].lower() not in formats:
        raise InputError(f"cannot write {output}: the name must end in .{', .'.join(formats)}")
    return output


def _write(picture: Picture, path: Path, runs: Sequence[Run], view: View,
           options: argparse.Namespace) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    if options.animate:
        save_animation(picture.frames(runs, view), path, options.dpi, options.fps)
    else:
        shown = [(run, run.last if options.time is None else run.nearest(options.time))
                 for run in runs]
        picture.draw(shown, view).savefig(path, dpi=options.dpi)
    print(path)


def main(arguments: Sequence[str]) -> int:
    options = parser().parse_intermixed_args(arguments)
    if options.label and len(options.label) != len(options.runs):
        raise InputError(f"{len(options.label)} labels for {len(options.runs)} runs")
    runs = list(map(Run, options.runs, options.label or [""] * len(options.runs)))
    view, file = _view(options), _named_file(options.output, options.animate)
    kinds = options.kind or default_kinds(runs[0], view, not file and not options.animate)
    if view.exact and not SNAPSHOT_LINES.keys() & set(kinds):
        raise InputError("--exact needs --kind profiles or --kind radial")
    wanted = pictures(kinds, view)
    if file and len(wanted) > 1:
        raise InputError(f"{len(wanted)} figures do not fit in {file}: name a directory")
    directory = options.output or runs[0].directory
    for picture in wanted:
        name = f"{picture.stem}.{'gif' if options.animate else 'png'}"
        _write(picture, file or directory / name, runs, view, options)
    return 0
