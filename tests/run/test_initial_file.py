"""Runs that start from fields written with h5py."""

import h5py
import numpy as np
import pytest
from numpy.testing import assert_allclose

from samples import blast, bubble, ramps

pytestmark = pytest.mark.quick
FROM_FILE = {"initial": {"file": "start.h5"}}
ONES = np.ones((12, 20))


def start(machlane, case, fields, compression=None, **keywords):
    with h5py.File(machlane.directory / "start.h5", "w") as file:
        for name, values in fields.items():
            file.create_dataset(name, data=values, compression=compression)
    return machlane.run({**case, **FROM_FILE}, "time.max_steps=1", **keywords)


@pytest.mark.parametrize("shape, kind", [
    ((9,), "f8"), ((5, 7), "f4"), ((1, 5, 7), ">f8"), ((170, 201), "f8"), ((3, 4, 5), "i2")])
def test_the_first_snapshot_holds_the_given_fields(machlane, shape, kind):
    cells = [count for count in shape[::-1] if count > 1]
    numbers = np.random.default_rng(1)
    fields = {name: numbers.uniform(2, 6, shape).astype(kind)
              for name in ("rho", "p", *"uvw"[:len(cells)])}
    state = start(machlane, ramps(*cells), fields, compression="gzip").first
    for name, values in fields.items():
        assert_allclose(state[name].reshape(shape), values.astype(float), rtol=1e-13)


def test_a_path_is_taken_from_the_case_file_or_in_an_override_from_the_working_directory(machlane):
    case = machlane.directory / "elsewhere" / "case.yaml"
    case.parent.mkdir()
    machlane.case_file({**ramps(9), "initial": {"file": "start.h5"}}).rename(case)
    for directory, rho in (case.parent, 2.0), (machlane.directory, 3.0):
        with h5py.File(directory / "start.h5", "w") as file:
            file["rho"], file["p"] = np.full(9, rho), np.ones(9)
    assert machlane.run(case).first["rho"].max() == 2
    assert machlane.run(case, "initial.file=start.h5").first["rho"].max() == 3


def test_two_gases_take_their_own_densities_and_velocities_default_to_zero(machlane):
    alpha1 = np.random.default_rng(1).uniform(0.1, 0.9, ONES.shape)
    fields = {"alpha1": alpha1, "rho1": 3 * ONES, "rho2": 0.5 * ONES, "p": ONES}
    state = start(machlane, bubble(), fields).first
    assert_allclose(state["alpha1_rho1"][0], 3 * alpha1, rtol=1e-15)
    assert_allclose(state["alpha2_rho2"][0], 0.5 * (1 - alpha1), rtol=1e-15)
    assert not state["u"].any() and not state["v"].any()


@pytest.mark.parametrize("case", [blast(), bubble()], ids=["one gas", "two gases"])
def test_a_snapshot_is_an_initial_file(machlane, case):
    earlier = machlane.run(case, "time.end=0.02", "output.fields=[vorticity]")
    state = machlane.run({**case, "initial": {"file": str(earlier.snapshot_paths[-1])}}).first
    assert state["time"] == 0
    for name in ("rho", "u", "v", "p"):
        assert_allclose(state[name], earlier.last[name], rtol=1e-14)


def with_one(value):
    field = ONES.copy()
    field[3, 17] = value
    return field


@pytest.mark.parametrize("fields, complaint", [
    ({"rho": ONES}, "'p' is missing"),
    ({"rho": ONES.T, "p": ONES}, "the shape (20, 12), but the grid's (nz, ny, nx) is (1, 12, 20)"),
    ({"rho": 1.0, "p": ONES}, "'rho' has the shape ()"),
    ({"rho": ONES + 0j, "p": ONES}, "real numbers"),
    ({"rho": ONES, "p": ONES, "vx": ONES}, "'vx' is unknown"),
    ({"rho": ONES, "p": with_one(-1)}, "17, 3"),
    ({"rho": with_one(np.nan), "p": ONES}, "17, 3"),
])
def test_bad_fields_are_named_by_run_and_by_check(machlane, fields, complaint):
    run = start(machlane, blast(), fields, status=2)
    assert "start.h5" in run.process.stderr and complaint in run.process.stderr
    assert run.process.stderr.count("\n") == 1 and not run.directory.exists()
    checked = machlane("check", machlane.case_file(blast(**FROM_FILE)), status=2)
    assert checked.stderr == run.process.stderr


def test_a_missing_or_foreign_file_is_named(machlane):
    assert "start.h5: No such file" in machlane.run(blast(**FROM_FILE), status=2).process.stderr
    (machlane.directory / "start.h5").write_text("rho,p\n1,1\n")
    assert "as HDF5" in machlane.run(blast(**FROM_FILE), status=2).process.stderr
