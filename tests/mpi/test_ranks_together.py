"""Ranks share their files, their errors, their signals and their tuning."""

import os
import signal

import h5py
import numpy as np
import pytest

from harness import PROGRAM, assert_same_state, wait_until
from launching import on, only_on_rank, serial, the_one_message
from samples import ENDLESS, blast, bubble, doomed, ramps
from small_disk import small_disk

EXPLICIT = {"scheme": {"convective": "meg6"}}
CASE = blast(31, 23, **EXPLICIT)


def assert_same_states(split, whole):
    assert split.contents().keys() == whole.contents().keys()
    for index in range(len(whole.snapshot_paths)):
        assert_same_state(split.snapshot(index), whole.snapshot(index))
    assert_same_state(split.checkpoint, whole.checkpoint)
    assert split.contents()["solution.xdmf"] == whole.contents()["solution.xdmf"]
    assert list(split.history["time"]) == list(whole.history["time"])


def test_a_run_resumes_on_any_number_of_ranks_and_without_mpi(tmp_path):
    case, options = bubble(31, 23, **EXPLICIT), []
    relay = [on(3, tmp_path), serial(tmp_path), on(4, tmp_path), on(1, tmp_path)]
    for leg in relay:
        stopped = leg.run(case, "output.wall_limit_seconds=1e-9", output="run", options=options,
                          status=3)
        assert "wall-time limit" in the_one_message(stopped.process)
        options = ["--resume"]
    run = on(2, tmp_path).run(case, output="run", options=options)
    assert run.process.stdout.count("from step 4") == 1 == run.process.stdout.count("100%")
    assert_same_states(run, serial(tmp_path).run(case))


@pytest.mark.parametrize("cells, ranks, output", [
    ((31, 23), [2, 2], {"compression": 3, "precision": "single"}),
    ((512, 513), [1, 2], {}),  # one rank has a second slab to write, and the other has none
    ((512, 513), [1, 2], {"compression": 1}),
])
def test_files_written_together_equal_serial_ones(tmp_path, cells, ranks, output):
    case = ramps(*cells, output=output, parallel={"ranks": ranks}, **EXPLICIT)
    assert_same_states(on(np.prod(ranks), tmp_path).run(case, "time.max_steps=1"),
                       serial(tmp_path).run(case, "time.max_steps=1"))


def test_each_rank_reads_its_part_of_an_initial_file(tmp_path):
    rho = np.random.default_rng(1).uniform(1, 2, (23, 31))
    with h5py.File(tmp_path / "start.h5", "w") as file:
        file["rho"], file["p"] = rho, np.ones_like(rho)
    run = on(4, tmp_path).run({**CASE, "initial": {"file": "start.h5"}}, "time.max_steps=1")
    assert (run.first["rho"][0] == rho).all()


@pytest.mark.parametrize("wrapper, setting, complaint", [
    ((), "initial.0.p=1 - 2 * (x > 0.95) * (y > 0.55)", "x = 0.951"),
    ((), "boundaries.x_low.p=0.55 - y", "y = 0.560"),
    (only_on_rank(2, "cd /"), "time.end=1", "cannot open the case file"),
    (only_on_rank(2, 'set -- "$@" --set time.end=2'), "time.end=1", "rank 2 read another case"),
    (only_on_rank(1, 'set -- "$@" --isa mmx'), "time.end=1", "mmx"),
])
def test_bad_input_on_one_rank_ends_all_with_one_message(tmp_path, wrapper, setting, complaint):
    machlane = on(4, tmp_path, wrapper)
    run = machlane.run(machlane.case_file(CASE).relative_to(tmp_path), setting, status=2)
    assert complaint in the_one_message(run.process) and not run.directory.exists()


def test_a_step_that_fails_on_the_last_rank_is_reported_as_in_serial(tmp_path):
    case = {**doomed(), **EXPLICIT}
    whole = serial(tmp_path).run(case, status=1, output="whole")
    split = on(3, tmp_path).run(case, status=1, output="split")
    assert the_one_message(split.process) == whole.process.stderr.replace("in whole", "in split")
    assert_same_states(split, whole)


def test_a_damaged_checkpoint_and_a_failed_write_end_all_ranks(tmp_path):
    run = serial(tmp_path).run(blast(200, 200, **EXPLICIT), "time.max_steps=1")
    again = blast(200, 200, **EXPLICIT), "time.max_steps=2"
    keywords = {"output": run.directory, "options": ["--resume"]}
    (run.directory / "snapshot_0002.h5").mkdir()
    assert "snapshot_0002.h5" in the_one_message(
        on(3, tmp_path).run(*again, **keywords, status=1).process)
    with h5py.File(run.directory / "checkpoint.h5", "r+") as file:
        file["energy"][0, -1, -1] += 1
    assert "checksum" in the_one_message(on(3, tmp_path).run(*again, **keywords, status=2).process)


@pytest.mark.parametrize("can_reserve", [True, False])
def test_a_full_disk_ends_all_ranks_and_spoils_no_file(tmp_path, can_reserve):
    case = blast(40, 30, output={"every": 0.004, "checkpoint_seconds": 1e-9}, **EXPLICIT)
    machlane = on(3, tmp_path)
    machlane.command[:0] = small_disk(tmp_path, can_reserve)
    process = machlane.run(case, output="disk/run", status=1).process
    assert the_one_message(process).endswith("No space left on device\n")
    rest = "time.end=0.04"
    run = serial(tmp_path).run(case, rest, output="rescued", options=["--resume"])
    assert_same_states(run, serial(tmp_path).run(case, rest))


@pytest.mark.parametrize("target, number", [("rank", signal.SIGTERM), ("mpirun", signal.SIGUSR1)])
def test_a_signal_to_one_rank_or_to_mpirun_stops_all(tmp_path, target, number):
    machlane = on(3, tmp_path, only_on_rank(2, "echo $$ > pid"))
    with machlane.running(CASE, ENDLESS) as run:
        wait_until(lambda: run.has("snapshot_0001.h5"), run.process)
        last_rank = int((tmp_path / "pid").read_text())
        os.kill(last_rank if target == "rank" else run.process.pid, number)
        assert run.process.communicate()[1].count("stopped on request") == 1
        assert run.process.returncode == 3
    further = ENDLESS, f"time.max_steps={run.summary['steps'] + 3}"
    serial(tmp_path).run(CASE, *further, output=run.directory, options=["--resume"])
    assert_same_states(run, serial(tmp_path).run(CASE, *further))


def test_ranks_tune_together_even_if_their_caches_differ(tmp_path):
    machlane = on(2, tmp_path, only_on_rank(1, f"export XDG_CACHE_HOME={tmp_path}/other"))
    case = machlane.case_file(CASE)
    table = machlane("tune", case, "--threads", 1).stdout
    assert table.count("chosen: ") == 1
    run = machlane.run(case, tune="auto")
    assert run.summary["tuning"] == "remembered" and f"chosen: {run.summary['variant']}" in table
    assert_same_states(run, serial(tmp_path).run(case))


def test_one_rank_speaks_for_all(tmp_path):
    assert on(2, tmp_path)("info").stdout.count("mpi: Open MPI") == 1
    assert "no option" in the_one_message(on(2, tmp_path)("run", "sod", "--fast", status=2))


@pytest.mark.skipif("MACHLANE_SERIAL" not in os.environ, reason="needs MACHLANE_SERIAL")
def test_a_build_without_mpi_refuses_to_be_started_twice(tmp_path):
    machlane = on(2, tmp_path)
    machlane.command[machlane.command.index(str(PROGRAM))] = os.environ["MACHLANE_SERIAL"]
    assert "-DMACHLANE_MPI=ON" in machlane.run(CASE, status=2).process.stderr
