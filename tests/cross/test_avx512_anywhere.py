"""The AVX-512 kernels on a processor that need not have AVX-512."""

import shutil
import subprocess
from pathlib import Path

import pytest

from cross.building import assert_kernels_have_the_native_bits, build_apart
from harness import BUILD

FLAGS = Path("/proc/cpuinfo").read_text().split()


@pytest.mark.skipif("avx2" not in FLAGS or "fma" not in FLAGS, reason="SIMDe needs FMA to be exact")
@pytest.mark.skipif(not Path("/usr/include/simde").is_dir(), reason="install libsimde-dev")
def test_the_kernels_match_their_references_and_the_native_bits():
    build = build_apart("simde", [f"-DMACHLANE_MANIFEST={Path(__file__).parent / 'avx512.toml'}"],
                        ["test_kernel_table", "test_kernel_operations"])
    code = subprocess.check_output(["objdump", "-d", build / "libmachlane_kernels.a"], text=True)
    assert "%ymm" in code and "%zmm" not in code
    assert_kernels_have_the_native_bits(build=build)


@pytest.mark.skipif(not shutil.which("qemu-x86_64"), reason="run tests/cross/set-up")
def test_an_isa_that_the_cpu_lacks_shows_as_a_skip():
    command = ["qemu-x86_64", "-cpu", "Haswell", BUILD / "tests/kernels/test_isa_avx512_f64"]
    assert subprocess.run(command, capture_output=True).returncode == 77
