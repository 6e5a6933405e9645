"""machlane-plot draws what the run holds, where it lies, and refuses what it cannot draw."""

import os
import shutil
import subprocess
import sys

import numpy as np
import pytest
from PIL import Image
from pytest import approx

from harness import ROOT
from machlane import InputError
from machlane.exact.recognise import exact_solution
from machlane.fields import field
from machlane.output import Run, read_columns
from machlane.plot import cli, lines, maps
from machlane.plot.figures import Picture, rasterise
from machlane.plot.style import View

RAMP = """
grid: {cells: [8, 6, 4], lower: [0, 0, 0], upper: [8, 6, 4]}
fluids: [{name: air, gamma: 1.4, gas_constant: 2}]
time: {end: 0.01}
initial: [{rho: 1 + x + 10*y + 100*z, u: -y, v: x, p: 3}]
boundaries: {x: outflow, y: outflow, z: outflow}
"""


@pytest.fixture(scope="module")
def runs(module_machlane):
    cases = {"tube": ["sod", "output.every=0.1"], "two": ["two-gas-tube", "grid.cells=[50]"],
             "blast": ["sedov-2d", "grid.cells=[20,20]", "time.end=0.25"], "ramp": [RAMP],
             "wedge": ["double-mach", "grid.cells=[48,16]",
                       "output.probes=[{name: a$b$, at: [1, 0.5]}]"]}
    return {name: module_machlane.run(*case, output=name).directory for name, case in cases.items()}


def plot(*arguments):
    return cli.main([*map(str, arguments), "--dpi", "30"])


@pytest.mark.parametrize("name, options, files", [
    ("tube", [], {"profiles.png", "history.png"}),
    ("wedge", [], {"rho.png", "schlieren.png", "history.png", "probes.png"}),
    ("wedge", ["-k", "contours", "-f", "p", "-f", "mach"], {"contours_p.png", "contours_mach.png"}),
    ("ramp", ["-f", "w"], {"w.png"}),
    ("ramp", ["--at", "x=1", "--at", "z=1"], {"profiles.png"}),
    ("blast", ["--exact"], {"radial.png"})])
def test_figures_suit_the_run(runs, tmp_path, name, options, files):
    assert plot(runs[name], "-o", tmp_path, *options) == 0
    assert {path.name for path in tmp_path.iterdir()} == files
    assert all(np.ptp(Image.open(tmp_path / file).convert("L")) > 100 for file in files)


def test_profiles_overlay_runs_and_the_exact_solution(runs):
    tube, two = Run(runs["tube"]), Run(runs["two"], r"_$\odd$")
    figure = lines.profiles([(tube, tube.last), (two, two.last)], View(fields=("p",), exact=True))
    first, second, exact = figure.axes[0].lines
    assert np.array_equal(first.get_ydata(), tube.last.read("p").ravel())
    assert np.array_equal(second.get_xdata(), two.last.centres["x"])
    assert np.interp(0.7, *exact.get_data()) == approx(0.30313, rel=1e-4)
    assert len(figure.axes[0].get_legend().texts) == 3
    rasterise(figure, 30)  # fails if the label is read as mathematics


def test_a_map_has_each_cell_in_its_place(runs):
    run = Run(runs["ramp"])
    figure = Picture("map", "rho").draw([(run, run.first)],
                                        View(cuts={"y": 2.4}, window={"x": (2, 7)}))
    (image,) = figure.axes[0].images
    assert (figure.axes[0].get_xlabel(), figure.axes[0].get_ylabel()) == ("$x$", "$z$")
    assert (tuple(image.get_extent()), image.origin) == ((2, 7, 0, 4), "lower")
    x, z = np.meshgrid(np.arange(2.5, 7), np.arange(0.5, 4))
    assert np.allclose(image.get_array(), 1 + x + 25 + 100 * z)


def test_no_label_of_a_square_map_is_cut_off(machlane):
    run = Run(machlane.run("sedov-2d", "grid.cells=[8,8]", "grid.lower=[-1,-1]", "grid.upper=[1,1]",
                           "time.end=0.1").directory)
    image = np.array(rasterise(Picture("map", "rho").draw([(run, run.last)], View()), 60))
    assert image[:, [0, -1]].min() == image[[0, -1]].min() == 255


def test_contours_lie_on_their_levels(runs):
    run = Run(runs["ramp"])
    view = View(cuts={"z": 0.5}, limits=(70, 90), levels=1)
    (contour,) = Picture("contours", "rho").draw([(run, run.first)], view).axes[0].collections
    x, y = np.vstack([path.vertices for path in contour.get_paths()]).T
    assert 51 + x + 10 * y == approx(np.full(len(x), 80))


def test_three_slices_in_3d(runs):
    run = Run(runs["ramp"])
    planes = maps.titled_planes([(run, run.first)], "rho", View())
    assert [each.axes for _, each in planes] == ["xy", "xz", "yz"]


def test_derived_fields(runs):
    start = Run(runs["ramp"]).first
    rho, r = start.read("rho"), np.hypot(start.position("x"), start.position("y"))
    expected = {"schlieren": 10101 ** 0.5, "vorticity": 2, "speed": r, "temperature": 1.5 / rho,
                "mach": r * np.sqrt(rho / 4.2)}
    for name, values in expected.items():
        assert np.allclose(field(start, name), values), name


def test_exact_solutions_are_recognised(runs, machlane):
    two = exact_solution(Run(runs["two"]))
    assert (two.left.gamma, two.right.gamma, two.origin) == approx((1.4, 1.6, 0))
    assert exact_solution(Run(runs["blast"])).energy == approx(1)
    quadrant = machlane.run("sedov-2d", "grid.cells=[8,8]", "grid.lower=[0,0]", "time.end=1e-3")
    assert exact_solution(Run(quadrant.directory)).energy == approx(1)


@pytest.mark.parametrize("name, frames", [("tube", 3), ("wedge", 5)])
def test_animation_has_a_frame_for_each_snapshot(runs, tmp_path, name, frames):
    plot(runs[name], "--animate", "-f", "rho", "-o", tmp_path / "film.gif")
    assert Image.open(tmp_path / "film.gif").n_frames == frames


@pytest.mark.parametrize("name, options, cause", [
    ("tube", ["-f", "density"], "no field 'density'; choose from"),
    ("tube", ["-k", "history", "-f", "heat"], "no column 'heat'"),
    ("tube", ["-k", "map"], "needs 2 free axes"),
    ("tube", ["-k", "probes"], "probes.csv does not exist"),
    ("tube", ["--at", "y=0"], "no y axis"),
    ("tube", ["--label", "a", "--label", "b"], "2 labels for 1 runs"),
    ("tube", ["-o", "figure.doc"], "must end in .png"),
    ("tube", ["-k", "history", "--animate"], "cannot be animated"),
    ("wedge", ["--exact"], "no exact solution is known"),
    ("wedge", ["--at", "y=2"], "lies outside"),
    ("wedge", ["--window", "x=5:6"], "no cell"),
    ("wedge", ["-f", "v", "--log"], "positive --range"),
    ("wedge", ["--colormap", "plaid"], "no colour map"),
    ("wedge", ["-f", "u", "-f", "v", "-o", "one.png"], "name a directory")])
def test_bad_requests_name_their_cause(runs, name, options, cause):
    with pytest.raises(InputError, match=cause):
        plot(runs[name], *options)


def test_damaged_directories_name_their_cause(tmp_path):
    with pytest.raises(InputError, match="holds no snapshot"):
        plot(tmp_path)
    (tmp_path / "snapshot_0000.h5").write_text("not HDF5")
    with pytest.raises(InputError, match="not a readable snapshot"):
        plot(tmp_path)


def test_half_a_row_of_a_running_history_is_left_out(tmp_path):
    (tmp_path / "history.csv").write_text("step,time\n0,0\n10,0.5\n20,0.")
    assert list(read_columns(tmp_path / "history.csv")["time"]) == [0, 0.5]


def test_installed_script_finds_its_package_and_a_python(runs, tmp_path):
    package = tmp_path / "share/machlane/python/machlane"
    shutil.copytree(ROOT / "python/machlane", package)
    (tmp_path / "bin").mkdir()
    script = shutil.copy(ROOT / "tools/machlane-plot", tmp_path / "bin")
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", tmp_path / "bare"], check=True)
    path = os.pathsep.join([str(tmp_path / "bare/bin"), os.path.dirname(sys.executable)])
    process = subprocess.run([script, runs["tube"], "-f", "p", "-o", "p.svg"], cwd=tmp_path,
                             env={**os.environ, "PATH": path}, capture_output=True, text=True)
    assert (process.returncode, process.stdout) == (0, "p.svg\n"), process.stderr
    assert "<svg" in (tmp_path / "p.svg").read_text()
