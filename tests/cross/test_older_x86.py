"""The one x86-64 binary on emulated CPUs that lack AVX-512, or any AVX and FMA."""

import shutil

import pytest

from cross.emulated import CASES, assert_refused, assert_same_steps
from harness import Machlane

pytestmark = pytest.mark.skipif(not shutil.which("qemu-x86_64"), reason="run tests/cross/set-up")

BEST_ISA = {"Haswell": "avx2", "Nehalem": "scalar"}


def on(model, machlane):
    return Machlane(machlane.directory, launcher=["qemu-x86_64", "-cpu", model])


@pytest.mark.parametrize("name", CASES)
@pytest.mark.parametrize("model", BEST_ISA)
def test_it_picks_what_the_cpu_has_and_gives_the_same_bits(machlane, model, name):
    assert_same_steps(on(model, machlane), machlane, name, BEST_ISA[model])


@pytest.mark.parametrize("model, isa", [("Haswell", "avx512"), ("Nehalem", "avx2")])
def test_forcing_an_isa_that_the_cpu_lacks(machlane, model, isa):
    assert_refused(on(model, machlane), isa, "this CPU lacks")


def test_forcing_the_isa_of_another_architecture(machlane):
    assert_refused(machlane, "neon", "no kernels")
