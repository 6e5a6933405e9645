"""Cross-compiles for AArch64 and runs the result under qemu-user: the same bits as x86-64."""

import os
import shutil
from pathlib import Path

import pytest

from cross.building import assert_kernels_have_the_native_bits, build_apart, digests, output_of
from cross.emulated import CASES, assert_refused, assert_same_steps
from harness import BUILD, ROOT, Machlane

HERE = Path(__file__).parent
SYSROOT = Path(os.environ.get("MACHLANE_SYSROOT", ROOT / "build-arm64-sysroot"))
QEMU = ["qemu-aarch64", "-L", SYSROOT]
OTHER_TESTS = ("symbols", "float_mode")
HAS_TOOLS = (shutil.which("aarch64-linux-gnu-gcc") and shutil.which("qemu-aarch64")
             and (SYSROOT / "unpacked").exists())

pytestmark = pytest.mark.skipif(not HAS_TOOLS, reason="run tests/cross/set-up")


def cross_build(name, options, targets):
    return build_apart(name, ["--toolchain", HERE / "sysroot.cmake", *options], targets)


@pytest.fixture(scope="module")
def arm_build():
    return cross_build("aarch64", [f"-DMACHLANE_MANIFEST={HERE / 'manifest.toml'}"],
                       ["machlane", "test_kernel_operations",
                        *(f"test_kernel_{part}" for part in ("table", *OTHER_TESTS))])


@pytest.fixture
def arm(arm_build, machlane):
    return Machlane(machlane.directory, arm_build / "machlane", QEMU)


def test_the_kernels_match_their_references_and_the_bits_of_x86(arm_build):
    assert_kernels_have_the_native_bits(*QEMU, build=arm_build, lacking=("hoop", "spread"))


@pytest.mark.parametrize("part", OTHER_TESTS)
def test_the_other_kernel_tests(arm_build, part):
    output_of(*QEMU, arm_build / f"tests/kernels/test_kernel_{part}")


@pytest.mark.parametrize("name", CASES)
def test_whole_steps_give_the_bits_of_x86(arm, machlane, name):
    assert_same_steps(arm, machlane, name, "neon")


def test_forcing_an_x86_isa(arm):
    assert_refused(arm, "avx2", "no kernels")


def with_sve(bits):
    return [*QEMU, "-cpu", f"max,sve-default-vector-length={bits // 8}" if bits else "neoverse-n1"]


@pytest.fixture(scope="module")
def sve_build():
    return cross_build("aarch64-sve", [f"-DMACHLANE_MANIFEST={HERE / 'sve.toml'}"],
                       ["machlane", "test_kernel_operations", "test_kernel_table"])


@pytest.mark.parametrize("bits", [256, 512])
def test_the_sve_kernels_match_their_references_and_the_bits_of_x86(sve_build, bits):
    assert_kernels_have_the_native_bits(*with_sve(bits), build=sve_build, isa=f"sve{bits}")


@pytest.mark.parametrize("bits, isa, name", [
    *((bits, f"sve{bits}", name) for bits in (256, 512)
      for name in ("mig4", "single-power-law", "repair")),
    *((bits, "scalar", "mig4") for bits in (0, 128, 1024))])
def test_the_vector_length_picks_the_isa_and_changes_no_bit(sve_build, machlane, bits, isa, name):
    emulated = Machlane(machlane.directory, sve_build / "machlane", with_sve(bits))
    assert_same_steps(emulated, machlane, name, isa)


def test_forcing_another_vector_length(sve_build, machlane):
    emulated = Machlane(machlane.directory, sve_build / "machlane", with_sve(512))
    assert_refused(emulated, "sve256", "this CPU lacks")


@pytest.mark.slow
def test_the_whole_project_builds_and_passes_its_c_tests():
    build = cross_build("aarch64-whole", [], ["all"])
    output_of("ctest", "--test-dir", build, "--label-exclude", "python", "--no-tests=error",
              "--output-on-failure")
    for bits in (256, 512):
        assert digests(*with_sve(bits), build=build) == digests(build=BUILD)
