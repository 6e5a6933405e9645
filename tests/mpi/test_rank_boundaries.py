"""Any division among ranks gives the answer of one: to the bit with explicit gradients, and to
1e-12 with compact ones."""

import numpy as np
import pytest
import yaml
from numpy.testing import assert_allclose

from harness import ROOT, assert_same_state
from launching import on, serial, the_one_message
from physics.flows import blasts
from samples import AIR, HELIUM, blast, bubble, ramps

SHORT = "time.max_steps=12"
COMPACT = ("mig4", "mig4-base", "ig4h", "alpha-ig", "mig4-plus")


def rough(*cells, two_gases=False, boundaries, **sections):
    """Oblique shocks and interfaces all over the grid, so that every rank boundary cuts some."""
    case = ramps(*cells, boundaries=boundaries, **sections)
    stripes = " + ".join(["9 * x", "13 * y", "5 * z"][:len(cells)])
    calm = case["initial"][0]
    dense = {**calm, "where": f"sin({stripes}) > 0.2", "p": 5, "rho": 3}
    if two_gases:
        case["fluids"] = [AIR, HELIUM]
        for state, alpha1 in ((calm, 0.95), (dense, 0.05)):
            state.update(alpha1=alpha1, rho1=state.pop("rho"), rho2=0.5)
    output = {"fields": ["schlieren", "vorticity"][:len(cells)], "history_every": 5,
              "probes": [{"name": "a", "at": [2.9, -1.1, 5.5][:len(cells)]}]}
    return {**case, "initial": [calm, dense], "time": {"end": 1}, "output": output}


INFLOW = {"type": "inflow", "rho": 2, "u": "0.5 + 9 * t", "p": 3}
MIXED = {"x_low": ["slip", {**INFLOW, "where": "y < -1.4"}], "x_high": "outflow",
         "y_low": "slip", "y_high": ["outflow", {"where": "x > 1.7", "type": "slip"}]}
WALLS = {"x": "noslip", "y_low": {"type": "noslip", "u": 0.3, "temperature": 2}, "y_high": "slip"}
PERIODIC = {"x": "periodic", "y": "periodic"}
BOX = {"x": "periodic", "y": "noslip", "z": "periodic"}
VISCOUS = {"transport": {"viscosity": 1e-3}}
LIQUIDS = [{"gamma": 4.4, "stiffness": 30, "viscosity": 0.01}, {**AIR, "viscosity": 1e-4}]

DECOMPOSITIONS = {
    "1-D": (rough(61, boundaries={"x_low": INFLOW, "x_high": "slip"}), "meg6", [4]),
    "1-D compact": (rough(233, boundaries={"x": "periodic"}), "mig4", [4]),
    "mixed sides": (rough(37, 23, boundaries=MIXED), "meg6", [2, 2]),
    "mixed sides compact": (rough(121, 115, boundaries=MIXED), "mig4", [2, 2]),
    "periodic pair": (rough(37, 23, boundaries=PERIODIC), "teno5", [2, 1]),
    "periodic three": (rough(19, 31, boundaries=PERIODIC), "mp5", [1, 3]),
    "linear": (rough(37, 23, boundaries=MIXED), "u5", [3, 1]),
    "linear explicit": (rough(37, 23, boundaries=PERIODIC, **VISCOUS), "eg6 undamped6", [2, 2]),
    "linear compact": (rough(13, 115, boundaries=PERIODIC), "ig4h", [1, 2]),
    "walls": (rough(37, 23, boundaries=WALLS, **VISCOUS), "meg6-base alpha-eg", [2, 2]),
    "walls compact": (rough(121, 115, boundaries=WALLS, **VISCOUS), "mig4 alpha-ig", [2, 2]),
    "crossed gradients": (rough(171, 11, boundaries=WALLS, **VISCOUS), "meg6 alpha-ig", [3, 1]),
    "two gases": (rough(37, 23, two_gases=True, boundaries={"x": "noslip", "y": "slip"}, **VISCOUS),
                  "meg6", [2, 2]),
    "two gases compact": (rough(115, 117, two_gases=True, boundaries=PERIODIC, **VISCOUS),
                          "mig4-base alpha-ig", [2, 2]),
    "3-D": (rough(17, 19, 21, boundaries=BOX, **VISCOUS), "meg6", [1, 2, 2]),
    "3-D two gases": (rough(19, 9, 21, two_gases=True, boundaries=BOX), "meg6", [2, 1, 2]),
    "3-D compact": (rough(9, 7, 171, boundaries=BOX, **VISCOUS), "mig4", [1, 1, 3]),
    "plus": (rough(37, 23, boundaries=WALLS, **VISCOUS), "meg6-plus", [2, 2]),
    "plus compact": (rough(121, 115, boundaries=MIXED), "mig4-plus", [2, 2]),
    "plus 3-D": (rough(19, 9, 21, two_gases=True, boundaries=BOX), "meg6-plus", [2, 1, 2]),
    "plus, few shocks": (blasts([70, 66], [(30.2, 12.1), (52.3, 38.4), (4.1, 61.2)], "periodic",
                                output={"probes": [{"name": "a", "at": [35, 12]}]}),
                         "meg6-plus", [2, 2]),
    "liquids": ({**rough(37, 23, two_gases=True, boundaries={"x": "noslip", "y": "periodic"}),
                 "fluids": LIQUIDS}, "meg6-plus", [2, 2]),
    "single": (rough(37, 23, boundaries=MIXED, scheme={"precision": "single"}), "meg6", [2, 2]),
}


def assert_close(split, whole, tolerance, scale=None):
    assert split.keys() == whole.keys()
    for name in whole.keys() - {"case", "checksum", "geometry", "machlane_version"}:
        size = max(np.abs(whole[name]).max(), scale or 0)
        assert_allclose(split[name], whole[name], rtol=0, atol=tolerance * size, err_msg=name)


@pytest.mark.parametrize("name", DECOMPOSITIONS)
def test_rank_boundaries_change_nothing(tmp_path, name):
    case, schemes, ranks = DECOMPOSITIONS[name]
    settings = [SHORT, f"parallel.ranks={ranks}", *(
        f"scheme.{key}={value}" for key, value in zip(("convective", "viscous"), schemes.split()))]
    whole = serial(tmp_path).run(case, *settings)
    split = on(np.prod(ranks), tmp_path).run(case, *settings, threads=2 if name == "3-D" else 1)
    assert (split.summary["ranks"], split.summary["rank_grid"]) == (np.prod(ranks), ranks)
    assert split.summary["messages"] > 0 and split.summary["steps"] == 12
    if set(schemes.split()) & set(COMPACT):
        assert_close(split.checkpoint, whole.checkpoint, 1e-12)
        assert_close(split.last, whole.last, 1e-12)
    else:
        assert_same_state(split.last, whole.last)
        assert_same_state(split.checkpoint, whole.checkpoint)
        assert split.checkpoint["checksum"] == whole.checkpoint["checksum"]
        assert split.contents()["probes.csv"] == whole.contents()["probes.csv"]
    assert_close(split.history, whole.history, 1e-12, scale=1)


def test_repairs_cross_rank_boundaries(tmp_path):
    case = yaml.safe_load((ROOT / "cases/cold-vortices.yaml").read_text())
    settings = "grid.cells=[32, 32]", "scheme.convective=meg6", "time.max_steps=150"
    whole, split = serial(tmp_path).run(case, *settings), on(4, tmp_path).run(case, *settings)
    assert whole.summary["repaired_cells"] > 100
    assert_same_state(split.checkpoint, whole.checkpoint)


@pytest.mark.parametrize("scheme", ["mig4", "mig4-plus"])
def test_skipping_uniform_flow_changes_no_bit(tmp_path, scheme):
    skipping, computing = (
        on(4, tmp_path).run(blast(240, 180), SHORT, f"scheme.convective={scheme}",
                            options=["--variant", f"skip={skip}"]) for skip in (1, 0))
    assert skipping.summary["skipped_share"] > 0.3 and computing.summary["skipped_share"] == 0
    assert_same_state(skipping.checkpoint, computing.checkpoint)


@pytest.mark.parametrize("case, ranks", [(blast(40, 200), [1, 3]), (bubble(200, 40), [3, 1])])
def test_the_cut_avoids_an_axis_that_is_too_short(tmp_path, case, ranks):
    assert on(3, tmp_path).run(case, "time.max_steps=1").summary["rank_grid"] == ranks


@pytest.mark.parametrize("setting, complaint", [
    ("grid.cells=[60, 60]", "too thin"), ("parallel.ranks=[3, 1]", "asks for 3 ranks")])
def test_an_impossible_cut_is_refused(tmp_path, setting, complaint):
    run = on(2, tmp_path).run(blast(200, 200), setting, status=2)
    assert complaint in the_one_message(run.process) and not run.directory.exists()
