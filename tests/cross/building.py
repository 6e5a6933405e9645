"""Builds of the kernel tests for other instruction sets."""

import re
import shutil
import subprocess

from harness import BUILD, ROOT


def output_of(*command):
    process = subprocess.run(list(map(str, command)), capture_output=True, text=True)
    assert process.returncode == 0, process.stdout[-3000:] + process.stderr[-3000:]
    return process.stdout


def build_apart(name, options, targets):
    """The build directory is kept, so that a second run compiles only what has changed."""
    directory = BUILD / name
    launcher = ["-DCMAKE_C_COMPILER_LAUNCHER=ccache"] if shutil.which("ccache") else []
    output_of("cmake", "-S", ROOT, "-B", directory, "-G", "Ninja", "-DMACHLANE_WERROR=ON",
              *launcher, *options)
    output_of("cmake", "--build", directory, "--target", *targets)
    return directory


def digests(*launcher, build):
    text = output_of(*launcher, build / "tests/kernels/test_kernel_table")
    return dict(re.findall(r"^digest (\S+) (\w+)", text, re.M))


def assert_kernels_have_the_native_bits(*launcher, build, isa="", lacking=()):
    """They are compared with their references on the way."""
    found, wanted = digests(*launcher, build=build), digests(build=BUILD)
    operations = {name.split("_")[0] for name in wanted} - {*lacking}
    assert {name.split("_")[0] for name in found} == operations
    assert found == {name: wanted.get(name) for name in found}
    programs = list((build / "tests/kernels").glob(f"test_isa_{isa}*"))
    assert programs
    for program in programs:
        output_of(*launcher, program)
