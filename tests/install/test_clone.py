"""The README's first command, and pip, each from a fresh clone of HEAD and outside the checkout."""

import sys

import pytest

from harness import ROOT
from main_job import COARSE, assert_main_job_is_done, assert_python_works, call, run_installed

OFFLINE = ["--isolated", "--no-index", "--no-build-isolation", "--no-cache-dir"]


@pytest.mark.slow
def test_quickstart_builds_runs_and_draws(tmp_path, monkeypatch):
    monkeypatch.delenv("XDG_CACHE_HOME")  # ccache keeps its objects there
    clone, elsewhere = tmp_path / "clone", tmp_path / "elsewhere"
    elsewhere.mkdir()
    call("git", "clone", "--quiet", ROOT.as_uri(), clone)
    printed = call(clone / "tools/quickstart", *COARSE, "--tune", "off", cwd=elsewhere)
    assert "100%" in printed
    assert_main_job_is_done(elsewhere)
    assert call("git", "status", "--porcelain", cwd=clone) == ""


@pytest.mark.slow
def test_a_wheel_brings_the_library_the_cases_and_the_commands(tmp_path, monkeypatch):
    monkeypatch.delenv("XDG_CACHE_HOME")  # ccache keeps its objects there
    monkeypatch.delenv("MACHLANE", raising=False)
    monkeypatch.chdir(tmp_path)
    prefix = tmp_path / "environment"
    python = prefix / "bin/python"
    call(sys.executable, "-m", "venv", "--system-site-packages", "--without-pip", prefix)
    call(python, "-m", "pip", "wheel", *OFFLINE, "--no-deps", f"git+{ROOT.as_uri()}")
    wheel, = tmp_path.glob("machlane-*-py3-none-linux_*.whl")
    call(python, "-m", "pip", "install", *OFFLINE, wheel)

    run_installed(prefix, tmp_path)
    assert_python_works(python, prefix, tmp_path)
    assert wheel.name.split("-")[1] in call(prefix / "bin/machlane", "--version").split()
    assert str(prefix) in call(prefix / "bin/machlane", "cases")
    assert "tubes" in call(prefix / "bin/machlane-verify", "--list")
    assert list(prefix.rglob("verify/athena.csv"))
