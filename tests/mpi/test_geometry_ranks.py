"""Metrics and bodies owe nothing to the ranks, even to one that lies wholly inside a body."""

import pytest
from pytest import approx

from harness import assert_same_state
from launching import on, serial
from physics.driven import driven
from physics.flows import assert_close, stirred
from physics.shaped import obstructed, pipe, stretched


@pytest.mark.parametrize("case, ranks", [
    (pipe(), [2, 2]),
    (stirred([48, 9], "slip", bodies={"distance": "0.45 + 0.1*y - x"}), [3, 1])])
def test_explicit_gradients_give_the_bits_of_one_rank(tmp_path, case, ranks):
    scheme = "scheme.convective=meg6-plus"
    divided = on(ranks[0] * ranks[1], tmp_path).run(case, scheme, f"parallel.ranks={ranks}")
    whole = serial(tmp_path).run(case, scheme)
    assert_same_state(divided.last, whole.last)
    assert divided.history["force_x_body1"] == approx(whole.history["force_x_body1"], rel=1e-12)
    assert divided.warnings == whole.warnings


def test_compact_gradients_agree_to_round_off(tmp_path):
    case = obstructed(stretched(driven([19, 121], viscous=True)))
    divided = on(2, tmp_path).run(case, "parallel.ranks=[1, 2]")
    assert_close(divided.last, serial(tmp_path).run(case).last, 1e-12)
