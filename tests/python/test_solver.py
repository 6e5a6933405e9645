"""machlane.Solver gives the program's bits, speaks Python's errors, and loses nothing to them."""

import copy
import ctypes
import subprocess
import warnings
from pathlib import Path

import numpy as np
import pytest
import xarray
import yaml
from pytest import approx

from harness import ROOT
from machlane import CaseWarning, InputError, Solver, SolverError, cases, library

QUICK = {"threads": 1, "tune": "off"}
PLANE = {"grid": {"cells": [6, 4], "upper": [3, 2]}, "fluids": [{"gamma": 1.4}],
         "time": {"end": 1}, "initial": [{"rho": "1 + x + 10*y", "u": 0.5, "p": 2}],
         "boundaries": {"x": "periodic", "y": "slip"}}


def bits(solver):
    return {name: solver[name].tobytes() for name in solver.fields}, solver.time, solver.steps


def assert_holds(solver, snapshot):
    assert (solver.time, solver.steps) == (snapshot["time"], snapshot["step"])
    names = [name for name, values in snapshot.items() if np.ndim(values) == 3]
    assert "rho" in names
    for name in names:
        assert np.array_equal(solver[name], snapshot[name]), name
    for axis in "xyz":
        assert np.array_equal(getattr(solver, axis), snapshot[axis])
    for axis, edges in solver.edges.items():
        assert np.array_equal(edges, snapshot[f"{axis}_edges"])


@pytest.mark.parametrize("name, settings", [
    ("sod", {"grid.cells": [400]}),
    ("double-mach", {"grid.cells": (48, 16), "output.fields": ["vorticity", "mach"]}),
    ("double-mach", {"grid.cells": [24, 8], "scheme.precision": "single",
                     "output.slices": [{"name": "a", "y": 0.5, "every": 0.03}]}),
    ("taylor-green-viscous", {"grid.cells": [9, 8, 7], "time.max_steps": 7}),
    ("water-air-tube", {"grid.cells": [50], "output.times": [1e-5]}),
    ("helium-cylinder", {"grid.cells": [40, 12], "time.max_steps": 20})])
def test_it_gives_the_program_s_bits(machlane, name, settings):
    overrides = [f"{key}={yaml.safe_dump([value], default_flow_style=True).strip()[1:-1]}"
                 for key, value in settings.items()]
    last = machlane.run(name, *overrides).last
    solver = Solver(name, set=settings, threads=2, tune="off")
    solver.advance()
    assert_holds(solver, last)
    watched = Solver(name, settings, **QUICK)
    watched.step(3)
    watched.advance(callback=lambda each: each["schlieren"])
    assert_holds(watched, last)


def test_geometry_gives_the_program_s_bits_and_forces(machlane):
    case = {**PLANE, "time": {"end": 0.1}, "boundaries": {"x": "periodic", "y_low": "axis",
                                                          "y_high": "slip"},
            "grid": {"cells": [24, 16], "upper": [3, 2], "geometry": "axisymmetric",
                     "stretch": {"y": "sinh(s)"}},
            "bodies": [{"name": "ball", "wall": "slip",
                        "circle": {"centre": [1.5, 0], "radius": 0.6}}]}
    run, solver = machlane.run(case), Solver(case, **QUICK)
    solver.advance(callback=lambda each: each.forces)
    assert_holds(solver, run.last)
    assert list(solver.forces["ball"]) == [run.history["force_x_ball"][-1], 0, 0]


def test_a_name_a_path_and_a_dict_are_one_case(tmp_path, monkeypatch):
    text = cases()["sod"].read_text()
    (tmp_path / "tube.yaml").write_text(text)
    forms = ["sod", "SOD.yaml", tmp_path / "tube.yaml", yaml.safe_load(text), Solver("sod").case]
    assert all(Solver(form, **QUICK).case == forms[-1] for form in forms)
    monkeypatch.chdir(tmp_path)
    Path("lax").write_text(text)
    Path("sod").mkdir()
    assert Solver("lax").case == Solver("sod").case == forms[-1]


def test_settings_keep_their_values():
    name, end = 'a: "b", [c] # é', np.nextafter(1e-7, 1)
    solver = Solver({**PLANE, "constants": {"g": np.float32(1.5)}}, {
        "grid.cells": np.array([3, 2]), "time.end": end, "fluids": [{"name": name, "gamma": "g"}],
        "initial.0.p": "x < 1 ? 2 : 3", "initial.0.u": None, "time.max_steps": np.int64(4)})
    assert solver.case["time"]["end"] == end and solver.case["time"]["max_steps"] == 4
    assert (solver.case["fluids"][0]["name"], solver.case["fluids"][0]["gamma"]) == (name, 1.5)
    assert solver["p"][0, 0] == approx([2, 3, 3]) and not solver["u"].any()


@pytest.mark.parametrize("arguments, keywords, kind, cause", [
    (["sood"], {}, FileNotFoundError, "did you mean 'sod'"),
    ([7], {}, TypeError, "a name, a path or a dict"),
    ([{}], {}, InputError, "grid"),
    ([{**PLANE, "scheme": {"convective": "meg5"}}], {}, InputError,
     "^at 'scheme: {convective: meg5}': unknown convective scheme"),
    ([{**PLANE, "time": {"end": print}}], {}, TypeError, "case.time.end must be a number"),
    (["sod", {"time.ned": 1}], {}, ValueError, "time.ned=1: .*did you mean 'end'"),
    (["sod", {"time.end": "1\0 + 1"}], {}, InputError, "null character"),
    (["sod", ["time.end=1"]], {}, TypeError, "set must be a dict"),
    (["sod"], {"isa": "mmx"}, InputError, "mmx"),
    (["sod"], {"threads": 2 ** 32 + 1}, InputError, "too many"),
    (["sod"], {"tune": "on"}, InputError, "auto, off, force")])
def test_a_bad_case_names_its_cause(arguments, keywords, kind, cause):
    with pytest.raises(kind, match=cause):
        Solver(*arguments, **keywords)


def test_fields_are_set_from_any_layout():
    solver = Solver(PLANE, **QUICK)
    x, y, _ = solver.mesh
    wanted = 1 + x * y
    assert np.array_equal(solver["rho"], 1 + x + 10 * y) and solver.shape == (1, 4, 6)
    for form in (wanted, wanted[0], wanted[0].tolist(), np.asfortranarray(wanted),
                 wanted.astype(">f4"), np.repeat(wanted, 2, 2)[..., ::2],
                 xarray.DataArray(wanted[0].T, dims=("x", "y"))):
        solver["rho"] = 3
        solver["rho"] = form
        assert np.array_equal(solver["rho"], wanted)
    solver.update(u=y, p=5)
    assert solver["energy"] == approx(5 / 0.4 + wanted * y ** 2 / 2)


def test_a_state_that_is_set_steps_as_the_case_that_starts_with_it():
    painted = Solver("sod", **QUICK)
    given = Solver("sod", {"initial": [{"rho": 1, "p": 1}]}, **QUICK)
    given.update(**{name: painted[name] for name in ("rho", "rho_u", "energy")})
    painted.advance(0.1)
    given.advance(0.1)
    assert bits(given) == bits(painted)


ONES = np.ones((1, 4, 6))
SPOT = np.arange(24).reshape(ONES.shape) == 8


@pytest.mark.parametrize("fields, kind, cause", [
    ({"rho": ONES[0].T}, InputError, r"shape \(6, 4\), but .* is \(1, 4, 6\)"),
    ({"rho": ONES.ravel()}, InputError, r"shape \(24,\)"),
    ({"rho": np.ones(6)}, InputError, r"shape \(6,\)"),
    ({"rho": np.ones((2, 4, 6))}, InputError, r"shape \(2, 4, 6\)"),
    ({"rho": ONES * 1j}, TypeError, "real numbers, not complex"),
    ({"rho": "1"}, TypeError, "real numbers"),
    ({"rho": None}, TypeError, "real numbers"),
    ({"rho": [[1, 2], [3]]}, InputError, "not an array"),
    ({"rho": np.ma.array(ONES, mask=SPOT)}, InputError, "masked"),
    ({"u": 2, "p": np.where(SPOT, -1, 1)}, InputError, r"positive and finite.*\(2, 1"),
    ({"v": np.where(SPOT, np.nan, 1)}, InputError, r"positive and finite.*\(2, 1"),
    ({"p": np.inf}, InputError, "positive and finite"),
    ({"u": 1, "energy": 9}, InputError, "all primitive or all conserved"),
    ({"vorticity": 0}, InputError, "that can be set"),
    ({"u": 1, "density": 1}, KeyError, "^this case has no field 'density'; choose from rho, u")])
def test_a_bad_array_is_named_and_changes_nothing(fields, kind, cause):
    solver, untouched = Solver(PLANE, **QUICK), Solver(PLANE, **QUICK)
    solver.step()
    with pytest.raises(kind, match=cause):
        solver.update(**fields)
    solver.step(2)
    untouched.step(3)
    assert bits(solver) == bits(untouched)


def test_two_fluids_keep_their_fractions_in_bounds():
    solver = Solver("two-gas-tube", {"grid.cells": [40]}, **QUICK)
    solver.advance()
    before = bits(solver)
    for name, value in ("alpha1", 1.01), ("alpha1", -0.01), ("alpha2_rho2", -1e-3):
        with pytest.raises(InputError, match=f"'{name}' must"):
            solver[name] = np.where(solver.x == solver.x[0], value, solver[name])
    solver.update(**{name: solver[name] for name in solver if "alpha" in name or name == "energy"})
    assert bits(solver) == before


def test_a_callback_sees_its_steps_and_may_stop():
    solver, seen = Solver(PLANE, {"time.dt": 0.01}, **QUICK), []
    solver.advance(0.105, lambda each: seen.append(each.steps) or [1], every=4)
    assert seen == [4, 8, 11] and solver.time == 0.105
    solver.advance(callback=lambda each: each["u"].max() > 0)
    assert solver.steps == 12
    with pytest.raises(ZeroDivisionError):
        solver.advance(callback=lambda each: 1 / (each.steps - 15))
    solver.advance(solver.time)
    assert solver.steps == 15


@pytest.mark.parametrize("time", [-1, np.nan, np.inf])
def test_a_time_that_cannot_be_reached_is_refused(time):
    with pytest.raises(InputError, match="cannot advance from time 0.0"):
        Solver(PLANE).advance(time)


def test_it_steps_beyond_the_case_s_end():
    solver = Solver(PLANE, {"time.dt": 0.004, "time.end": 0.01}, **QUICK)
    solver.step(4)
    assert solver.time == approx(0.014)


def test_the_progress_bar_ends_full(capsys):
    Solver("sod", **QUICK).advance(0.01, progress=True)
    assert "sod: 100%" in (drawn := capsys.readouterr().err) and "t=0.01, step" in drawn
    Solver("sod", **QUICK).advance(0.01)
    assert capsys.readouterr() == ("", "")


def test_warnings_are_python_s_and_point_at_the_caller():
    idle = {"initial.1": {"where": "x > 9", "rho": 1, "p": 1}}
    with pytest.warns(CaseWarning) as heard:
        Solver(PLANE, idle)
    assert [each.filename for each in heard] == [__file__]
    with warnings.catch_warnings(), pytest.raises(CaseWarning):
        warnings.simplefilter("error")
        Solver(PLANE, idle)
    with pytest.raises(InputError) as refusal:
        Solver(PLANE, idle, strict=True)
    assert str(refusal.value).startswith(str(heard[0].message))


def test_a_failed_step_keeps_the_state():
    solver = Solver("sod", {"time.dt": 1e-3}, **QUICK)
    solver["p"] = np.where(solver.x < 0.5, 1e9, 1)
    before = bits(solver)
    with pytest.warns(CaseWarning, match="exceeds the stable step"), pytest.raises(SolverError):
        solver.advance()
    assert bits(solver) == before


def test_a_closed_solver_says_so():
    with Solver("sod") as solver:
        with pytest.raises(TypeError, match="cannot be copied"):
            copy.copy(solver)
    with pytest.raises(ValueError, match="closed"):
        solver["rho"]
    solver.close()


def test_the_structures_are_the_header_s(tmp_path):
    structures = {"error": library.Error, "field": library.Field, "options": library.Options,
                  "progress": library.RunProgress, "run_options": library.RunOptions}
    checks = [f"offsetof(machlane_{name}, {member}) == {getattr(structure, member).offset}"
              for name, structure in structures.items() for member, _ in structure._fields_]
    checks += [f"sizeof(machlane_{name}) == {ctypes.sizeof(structure)}"
               for name, structure in structures.items() if name != "progress"]
    checks += [f"MACHLANE_TUNE_{name.upper()} == {n}" for n, name in enumerate(library.TUNINGS)]
    subprocess.run(["cc", "-fsyntax-only", "-xc", "-include", ROOT / "runtime/include/machlane.h",
                    "-"], input="".join(f"_Static_assert({each}, \"\");\n" for each in checks),
                   text=True, check=True)
