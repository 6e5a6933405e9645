"""The tuner's cache and budget. test_search.c tests its choice, on a clock of its own."""

import os
import signal
import subprocess

import pytest

from harness import assert_same_run, assert_same_state, wait_until

pytestmark = pytest.mark.quick

# Too short a run for `auto` to afford a search, so it either recalls a winner or keeps the default.
CASE = ("riemann-2d", "grid.cells=[16,16]", "time.max_steps=3")


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "new" / "cache"))
    return tmp_path / "new" / "cache" / "machlane"


@pytest.fixture
def entry(machlane, cache):
    assert machlane.run(*CASE, tune="force").summary["tuning"] == "measured"
    (path,) = cache.iterdir()
    return path


def source(machlane, *settings, **keywords):
    return machlane.run(*CASE, *settings, tune="auto", **keywords).summary["tuning"]


def test_a_short_run_is_not_tuned(machlane, cache):
    assert source(machlane) == "default"
    assert not cache.exists()


def test_a_long_run_is_tuned(machlane, cache):
    settings = ("grid.cells=[16,16]", "time.end=1e6")
    with machlane.running("riemann-2d", *settings, options=["--tune=auto"]) as run:
        wait_until(lambda: list(cache.glob("*.txt")), run.process)
    assert run.summary["tuning"] == "measured"


def test_tuning_shows_its_progress_and_can_be_stopped(machlane, cache):
    case = ("riemann-2d", "grid.cells=[200,200]", "time.max_steps=2")
    with machlane.running(*case, options=["--tune=force"]) as run:
        assert run.process.stdout.readline() == "  0% of tuning\n"
        run.process.send_signal(signal.SIGINT)
        assert "--resume" in run.process.communicate()[1] and run.process.returncode == 3
    assert (run.summary["tuning"], run.summary["steps"]) == ("default", 0) and not cache.exists()
    resumed = machlane.run(case[0], output=run.directory, options=["--resume"])
    assert_same_run(resumed, machlane.run(*case))


def test_tuning_leaves_the_state_as_it_was(machlane, cache):
    case = (*CASE, "transport.viscosity=1e-2")
    assert_same_state(machlane.run(*case, tune="force").checkpoint, machlane.run(*case).checkpoint)


def test_the_remembered_variant_is_the_one_that_runs(machlane, entry):
    key, variant = entry.read_text().rstrip().rsplit("\n", 1)
    other = " ".join("tile=64" if word.startswith("tile=") else word for word in variant.split())
    entry.write_text(f"{key}\n{other}\n")
    summary = machlane.run(*CASE, tune="auto").summary
    assert (summary["tuning"], summary["variant"]) == ("remembered", other)
    assert machlane.run(*CASE, tune="off").summary["variant"] != other


def test_a_winner_serves_only_its_own_problem(machlane, entry):
    assert source(machlane, "time.cfl=0.1") == "remembered"
    assert source(machlane, "grid.cells=[16,24]") == "default"
    assert source(machlane, "transport.viscosity=1e-3") == "default"
    assert source(machlane, threads=2) == "default"
    assert source(machlane, isa="scalar") == "default"
    assert source(machlane, options=["--variant", "tile=64"]) == "default"


DAMAGE = {
    "empty": lambda text: b"",
    "cut short": lambda text: text[:-1],
    "a setting missing": lambda text: text.rsplit(b" ", 1)[0] + b"\n",
    "binary": lambda text: bytes(range(256)) * 40,
    "a value not built": lambda text: text.rsplit(b"tile=", 1)[0] + b"tile=7\n",
    "another build": lambda text: text.replace(b"build: ", b"build: 0"),
    "another cpu": lambda text: text.replace(b"cpu: ", b"cpu: Other "),
}


@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_or_stale_entry_is_ignored_and_then_replaced(machlane, entry, damage):
    entry.write_bytes(DAMAGE[damage](entry.read_bytes()))
    assert source(machlane) == "default"
    machlane.run(*CASE, tune="force")
    assert source(machlane) == "remembered"


@pytest.mark.parametrize("make", [os.mkdir, os.mkfifo])
def test_an_entry_that_is_no_file_fails_nothing(machlane, entry, make):
    entry.unlink()
    make(entry)
    assert source(machlane, timeout=60) == "default"
    assert machlane.run(*CASE, tune="force").summary["tuning"] == "measured"
    assert list(entry.parent.iterdir()) == [entry]


def test_a_cache_that_cannot_be_written_fails_nothing(machlane, cache):
    # A file in the directory's place stops root too, which permissions would not.
    cache.parent.mkdir(parents=True)
    cache.write_text("mine")
    assert machlane.run(*CASE, tune="force").summary["tuning"] == "measured"
    assert cache.read_text() == "mine"


def test_no_home_fails_nothing(machlane, monkeypatch):
    monkeypatch.delenv("XDG_CACHE_HOME")
    monkeypatch.delenv("HOME", raising=False)
    assert machlane.run(*CASE, tune="force").summary["tuning"] == "measured"


def test_concurrent_writers_leave_one_whole_entry(machlane, cache):
    case, *settings = CASE
    commands = [[*machlane.command,
                 *map(str, machlane.run_arguments(case, settings, f"run{k}", tune="force"))]
                for k in range(4)]
    runs = [subprocess.Popen(command, cwd=machlane.directory, stdout=subprocess.DEVNULL)
            for command in commands]
    assert [run.wait() for run in runs] == [0] * 4
    assert len(list(cache.iterdir())) == 1
    assert source(machlane) == "remembered"


def test_the_exhaustive_search_times_every_open_combination(machlane, cache):
    values = dict(word.split("=") for word in machlane.info()["variants"].split())
    table = machlane("tune", machlane.case_file(CASE[0]), "--set", CASE[1], "--threads", 1,
                     "--isa", "scalar", "--exhaustive").stdout
    for tile in values["tile"].split("|"):
        for distance in values["prefetch"].split("|"):
            assert f"tile={tile} prefetch={distance}" in table
