"""Whole steps under an emulator, against the same steps on this CPU."""

import numpy as np

from physics.flows import LAWS, assert_same_bits, busy, cold

GRID = [9, 5, 6]
CASES = {
    "mig4": busy(GRID, viscous=True),
    "two-gas": busy(GRID, 2, viscous=True, scheme={"convective": "meg6"}),
    "single-power-law": {**busy(GRID, viscous=True, scheme={"precision": "single"}),
                         "transport": LAWS["power"]},
    "single-teno5": busy(GRID, 2, scheme={"convective": "teno5", "precision": "single"}),
    "repair": cold([7, 6, 5], steps=3),
}


def assert_same_steps(emulated, native, name, isa):
    found, wanted = emulated.run(CASES[name], threads=2), native.run(CASES[name])
    assert found.summary["isa"] == isa
    assert_same_bits(found.last, wanted.last)
    for column, values in wanted.history.items():
        assert np.array_equal(found.history[column], values), column


def assert_refused(emulated, isa, cause):
    process = emulated.run(CASES["mig4"], isa=isa, status=2).process
    assert f"'{isa}'" in process.stderr and cause in process.stderr
