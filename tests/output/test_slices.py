"""Slices against the snapshots that they are parts of."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from harness import assert_same_state
from output.recorded import AXES, CIRCLE, everything, waves


def cells_of(whole, axis, choice):
    if isinstance(choice, list):
        return np.flatnonzero((whole[axis] >= choice[0]) & (whole[axis] <= choice[1]))
    return [np.searchsorted(whole[f"{axis}_edges"], choice) - 1]


@pytest.mark.parametrize("flow, box, settings", [
    pytest.param(waves(19, 7, 5), {"z": 0.5}, [], marks=pytest.mark.quick),
    (waves(19, 7, 5), {"x": [0.45, 7], "y": 0.99, "z": [-1, 0.6]}, ["scheme.precision=single"]),
    (waves(300), {"x": [0.01, 0.9]}, ["output.compression=1", "output.precision=single"]),
    (waves(9, 12, gases=2), {"x": 0.5, "y": [0, 0.3]}, ["grid.stretch.y={walls: both, ratio: 2}"]),
    (waves(24, 24, bodies=[CIRCLE]), {"y": 0.6}, [])])
def test_a_slice_is_that_part_of_the_snapshot(machlane, flow, box, settings):
    output = {"define": {"mixed": "u*divergence + schlieren + x"},
              "fields": ["vorticity", "temperature", "mixed"], "slices": [{"name": "a", **box}]}
    run = machlane.run({**flow, "output": output}, *settings, threads=2)
    part = run.part("slices/a")
    assert len(part.snapshot_paths) == len(run.snapshot_paths) == 2
    whole, found = run.last, part.last
    assert found.keys() == whole.keys() | {"selection"} and found["time"] == whole["time"]
    cells = [cells_of(whole, axis, box.get(axis, [-9, 9])) for axis in AXES]
    for axis, chosen in zip(AXES, cells):
        assert_array_equal(found[axis], whole[axis][chosen])
        assert_array_equal(found[f"{axis}_edges"], whole[f"{axis}_edges"][chosen[0]:chosen[-1] + 2])
    for name in (name for name, values in whole.items() if np.ndim(values) == 3):
        assert found[name].dtype == whole[name].dtype
        assert_array_equal(found[name], whole[name][np.ix_(*cells)], name)


def test_solid_marks_the_cells_in_a_body(machlane):
    output = {"slices": {"name": "a", "fields": ["p"]}}
    run = machlane.run(waves(24, 24, steps=1, bodies=[CIRCLE], output=output))
    inside = np.hypot(*np.meshgrid(run.last["x"] - 0.5, run.last["y"] - 0.5)) < 0.25
    assert_array_equal(run.last["solid"][0], inside)
    assert_array_equal(run.part("slices/a").last["solid"][0], inside)


def test_each_has_its_own_interval_and_start(machlane):
    slices = [{"name": "steps", "every_steps": 4}, {"name": "time", "every": 0.1},
              {"name": "late", "every": 0.1, "start": 0.25}, {"name": "along", "start": 0.3}]
    run = machlane.run(waves(6, output={"every": 0.3, "slices": slices}),
                       "time={end: 0.65, dt: 0.03}")

    def listed(name, key):
        return [snapshot[key] for snapshot in run.part(f"slices/{name}").snapshots]

    assert run.summary["steps"] == 26  # 3 * 0.1 and 0.3 are one time
    assert listed("steps", "step") == [*range(0, 26, 4), 26]
    assert_allclose(listed("time", "time"), [*np.arange(7) / 10, 0.65], rtol=1e-15)
    assert_allclose(listed("late", "time"), [0.3, 0.4, 0.5, 0.6, 0.65], rtol=1e-15)
    assert listed("along", "time") == [0.3, 0.6, 0.65]


@pytest.mark.parametrize("flow, settings", [
    (everything(12, 7, 6), []), (everything(24, 24, bodies=[CIRCLE]), []),
    (everything(200, 9, transport=None),
     ["initial=[{rho: 1, p: 1}, {where: x < 0.02, rho: 1, p: 2}]",
      "boundaries={x: slip, y: slip}"])],
    ids=["viscous", "body", "still gas"])
def test_output_by_steps_changes_no_bit_of_the_run(machlane, flow, settings):
    recorded = machlane.run(flow, *settings, "output.slices.1.every=0")
    plain = machlane.run(flow, *settings, "output={every: 0.011}")
    state = {name: value for name, value in recorded.checkpoint.items() if "." not in name}
    assert_same_state(state, plain.checkpoint)
