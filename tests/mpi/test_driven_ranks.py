"""Subsonic sides, sources and the sum behind a held mass flux owe no bit to the ranks."""

import pytest

from harness import assert_same_state
from launching import on, serial
from physics.driven import driven
from physics.flows import assert_close


@pytest.mark.parametrize("case, ranks", [
    (driven([37, 23], 2), [2, 2]),
    (driven([37, 23], viscous=True, channel=True), [3, 1]),
    (driven([19, 17, 18], channel=True), [1, 2, 2])], ids=["sides", "channel", "3-D"])
def test_explicit_gradients_give_the_bits_of_one_rank(tmp_path, case, ranks):
    scheme = "scheme.convective=meg6"
    count = ranks[0] * ranks[1] * ranks[-1] ** (len(ranks) - 2)
    divided = on(count, tmp_path).run(case, scheme, f"parallel.ranks={ranks}")
    assert_same_state(divided.checkpoint, serial(tmp_path).run(case, scheme).checkpoint)


def test_compact_gradients_agree_to_round_off(tmp_path):
    case = driven([9, 121], viscous=True, channel=True, scheme={"convective": "mig4-plus"})
    divided = on(2, tmp_path).run(case, "parallel.ranks=[1, 2]")
    assert_close(divided.last, serial(tmp_path).run(case).last, 1e-12)
