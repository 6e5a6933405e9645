"""Small random cases that mix the features, checked for all that needs no reference solution.

    pytest tests/mixed                          a few seeds; --slow runs 300
    pytest tests/mixed --seeds 1000:1200        any others, or one with --seeds 1017
    pytest tests/mixed --bodies on              or off

A failed seed leaves its cases and runs in pytest's tmp_path. To add a feature, draw it in
sections.py, boundaries.py or bodies.py, and give its units to view.py. A choice that several
sections must agree on goes in outline.py, and a new property in checks.py.
tests/mpi/test_mixed_ranks.py runs the same cases on two ranks.
"""

import shutil

import pytest

from mixed.cases import MixedCase
from mixed.checks import CHECKS, Trial
from mixed.results import as_written, difference, in_own_terms
from mixed.seeds import chosen_seeds, with_bodies
from mixed.view import View


def pytest_generate_tests(metafunc):
    if "seed" in metafunc.fixturenames:
        metafunc.parametrize("seed", chosen_seeds(metafunc.config, quick=40, slow=300))


@pytest.fixture(scope="module")
def isas(module_machlane):
    return module_machlane.info()["isas on this cpu"].split()


def test_mixed_case(machlane, isas, pytestconfig, seed):
    trial = Trial(machlane, MixedCase(seed, with_bodies(pytestconfig)), isas)
    faults = [f"{check.__name__}: {fault}" for check in CHECKS if (fault := check(trial))]
    if faults:
        pytest.fail("\n".join([*faults, f"See {trial.path}"]), pytrace=False)
    shutil.rmtree(machlane.directory)


def test_the_comparisons_notice_another_flow(machlane, isas):
    case = next(case for seed in range(99) if (case := MixedCase(seed, False)).flow.kind == "open")
    trial = Trial(machlane, case, isas)
    nudged = machlane.run(trial.path, f"fluids.0.gamma={case.flow.fluids[0].gamma + 1e-4}")
    assert difference(trial.written, as_written(nudged))
    assert difference(in_own_terms(trial.output, View()), in_own_terms(nudged, View()), 1e-8)
