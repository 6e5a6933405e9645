"""Warnings, seeds and overrides are the same however the grid is divided."""

import os
import signal

import pytest

from harness import PROGRAM, Machlane, assert_same_run, assert_same_state, wait_until
from launching import SETTINGS, on, serial
from samples import ENDLESS, blast, bubble


def test_every_rank_count_gives_the_same_warnings(tmp_path):
    case = blast(96, 12, time={"end": 10, "cfl": 3})
    case["initial"] += [{"where": "x > 0.95", "rho": 2, "p": 1},
                        {"where": "x > 2", "rho": 2, "p": 1}]
    case["boundaries"]["x_high"] = ["slip", "outflow"]
    path = serial(tmp_path).case_file(case)
    brief = "output.wall_limit_seconds=1e-9"
    whole = serial(tmp_path).run(path, brief, status=3)
    assert len(whole.warnings) == 4
    assert on(2, tmp_path).run(path, brief, status=3).warnings == whole.warnings
    refused = on(2, tmp_path).run(path, options=["--strict"], status=2)
    assert whole.warnings[0] in refused.process.stderr


def test_ranks_take_a_seed_of_another_grid_and_recall_their_overrides(tmp_path):
    seed = serial(tmp_path).run(bubble(), "time.end=0.02").snapshot_paths[-1]
    settings = ("grid.cells=[30, 100]", f"initial.file={seed}", "time.start=0.02",
                "time.max_steps=3", "parallel.ranks=[1, 0]")
    whole = serial(tmp_path).run(bubble(), *settings)
    job = {"output": "split", "options": ["--continue"]}
    on(2, tmp_path).run(bubble(), *settings, "output.wall_limit_seconds=1e-9", **job, status=3)
    split = on(2, tmp_path).run(bubble(), **job)
    assert_same_state(split.first, whole.first)
    assert_same_run(split, on(2, tmp_path).run(bubble(), *settings))


def test_the_launcher_of_another_mpi_is_noticed(tmp_path):
    foreign = {**os.environ, "PMI_SIZE": "4"}
    (warning,) = Machlane(tmp_path, PROGRAM).run(blast(), env=foreign).warnings
    assert "started 4 processes" in warning


@pytest.mark.parametrize("under_nohup", [False, True])
def test_a_hangup_is_handled_though_mpi_takes_the_signal(tmp_path, monkeypatch, under_nohup):
    """Open MPI loads UCX, which claims SIGHUP, unless its components are ruled out."""
    for setting in "btl", "oob_tcp_if_include":
        monkeypatch.setenv(f"OMPI_MCA_{setting}", SETTINGS[setting])
    monkeypatch.setenv("OMPI_MCA_pml", "^cm")
    monkeypatch.setenv("UCX_TLS", "self,sm")
    callers = signal.signal(signal.SIGHUP, signal.SIG_IGN if under_nohup else signal.SIG_DFL)
    with Machlane(tmp_path, PROGRAM).running(blast(), ENDLESS) as run:
        signal.signal(signal.SIGHUP, callers)
        wait_until(lambda: run.has("snapshot_0001.h5"), run.process)
        run.process.send_signal(signal.SIGHUP)
        if under_nohup:
            count = len(run.snapshot_paths)
            wait_until(lambda: len(run.snapshot_paths) > count + 2, run.process)
            run.process.terminate()
        output = "".join(run.process.communicate(timeout=60))
    assert run.process.returncode == 3 and "UCX" not in output
