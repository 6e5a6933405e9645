"""The shock sensor is evaluated and read only near shocks. The reference does both everywhere."""

import pytest

from physics.flows import assert_close, assert_same_bits, blasts, inflow
from reference.stepping import Solver

FLOWS = {
    "across periodic sides": blasts([43, 34], [(38.2, 12.1), (12.3, 4.4)], "periodic"),
    "beside walls": blasts([45, 26], [(40.1, 20.2), (4.2, 3.1)], "noslip", gases=2,
                           transport={"viscosity": 0.02}),
    "at an inflow": blasts([40, 24], [(27.3, 12.2)], {
        "x_low": {**inflow(1, 2), "p": 9, "u": 4}, "x_high": "outflow", "y": "slip"}),
    "across segments": blasts([531, 3], [(172.3, 1.2), (358.6, 1.1), (526.2, 2)], "periodic",
                              steps=3),
    "folded": blasts([531], [(172.3,), (526.2,)], "periodic", steps=12),
    "in 3-D": blasts([17, 16, 17], [(4.2, 12.3, 13.4)],
                     {"x": "periodic", "y": "slip", "z": "periodic"}, steps=2),
}


@pytest.mark.parametrize("flow", FLOWS.values(), ids=list(FLOWS))
def test_whole_steps_are_the_reference_s(machlane, flow):
    found = machlane.run(flow).last
    assert_close(found, Solver(flow).run().fields(), 1e-10)
    assert_same_bits(machlane.run(flow, threads=2, options=["--variant", "tile=64"]).last, found)
