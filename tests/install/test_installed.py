"""cmake --install, after the whole prefix has been moved."""

import os
import re
import shlex
import sys

import pytest

from harness import BUILD, ROOT
from main_job import assert_python_works, call, run_installed


@pytest.fixture(scope="module")
def prefix(tmp_path_factory):
    base = tmp_path_factory.mktemp("installed")
    call("cmake", "--install", BUILD, "--prefix", base / "first")
    return (base / "first").rename(base / "moved here")


@pytest.fixture(scope="module")
def library(prefix):
    return next(prefix.rglob("libmachlane.so"))


def assert_measures_the_speed_of_sound(program, prefix, **keywords):
    printed = call(program, prefix / "share/machlane/examples/pulse.yaml", **keywords)
    assert float(printed.split(":")[1]) == pytest.approx(1.4 ** 0.5, abs=1e-5)


def test_the_main_job_and_the_tools_need_nothing_from_the_checkout(prefix, tmp_path):
    run_installed(prefix, tmp_path)
    assert_python_works(sys.executable, prefix, tmp_path,
                        PYTHONPATH=prefix / "share/machlane/python")
    assert str(prefix) in call(prefix / "bin/machlane", "cases")
    assert f"libmachlane.so.0 => {prefix}" in call("ldd", prefix / "bin/machlane")
    assert "usage" in call(prefix / "bin/machlane-verify", "--help", cwd=tmp_path)


def test_the_library_exports_its_documented_header_and_nothing_else(prefix, library):
    header = (prefix / "include/machlane.h").read_text()
    declared = set(re.findall(r"^MACHLANE_API [^(]*?(\w+)\(", header, re.MULTILINE))
    symbols = call("nm", "--dynamic", "--defined-only", library)
    assert {line.split()[-1] for line in symbols.splitlines()} == declared
    assert declared <= set(re.findall(r"\w+", (ROOT / "docs/library.md").read_text()))


def test_the_library_neither_prints_nor_exits(library):
    used = set(re.findall(r"U (\w+)", call("nm", "--dynamic", "--undefined-only", library)))
    assert "malloc" in used
    assert not used & {"stdout", "stderr", "printf", "__printf_chk", "puts", "perror", "exit",
                       "_exit", "abort", "signal", "sigaction", "setlocale"}


def test_the_example_builds_with_cmake(prefix, tmp_path):
    call("cmake", "-S", prefix / "share/machlane/examples", "-B", tmp_path, "-G", "Ninja",
         f"-DCMAKE_PREFIX_PATH={prefix}")
    call("cmake", "--build", tmp_path)
    assert_measures_the_speed_of_sound(tmp_path / "pulse", prefix)


def test_the_example_builds_with_pkg_config_and_the_header_with_cxx(prefix, library, tmp_path):
    environment = {**os.environ, "PKG_CONFIG_PATH": library.parent / "pkgconfig",
                   "LD_LIBRARY_PATH": library.parent}
    flags = shlex.split(call("pkg-config", "--cflags", "--libs", "machlane", env=environment))
    strict = ["-Wall", "-Wextra", "-pedantic", "-Werror"]
    call("cc", "-std=c99", *strict, prefix / "share/machlane/examples/pulse.c", *flags, "-lm",
         "-o", tmp_path / "pulse")
    assert_measures_the_speed_of_sound(tmp_path / "pulse", prefix, env=environment)
    call("c++", "-xc++", *strict, "-", *flags, "-o", tmp_path / "linked",
         input="#include <machlane.h>\nint main() { return machlane_rank(); }\n")
