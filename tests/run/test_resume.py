"""Stopping and going on: the files must be those of a run that never stopped."""

import shutil
import signal
from pathlib import Path

import h5py
import numpy as np
import pytest

from harness import Output, assert_same_run, assert_same_state, wait_until
from samples import ENDLESS, blast, bubble

RESUME = ["--resume"]
ONE_STEP = "output.wall_limit_seconds=1e-9"
FIXTURES = Path(__file__).parent / "version-1"


def resume(machlane, run, case, *settings, **keywords):
    return machlane.run(case, *settings, output=run.directory, options=RESUME, **keywords)


@pytest.mark.quick
@pytest.mark.parametrize("name", ["SIGTERM", "SIGINT", "SIGUSR1", "SIGHUP"])
def test_a_signal_stops_the_run_where_it_can_go_on(machlane, name):
    callers = signal.signal(signal.SIGHUP, signal.SIG_DFL)  # the tests may run under nohup
    with machlane.running(blast(), ENDLESS) as run:
        signal.signal(signal.SIGHUP, callers)
        wait_until(lambda: run.has("snapshot_0001.h5"), run.process)
        run.process.send_signal(getattr(signal, name))
        assert "--resume" in run.process.communicate()[1] and run.process.returncode == 3
    assert run.summary["status"] == "stopped" and run.summary["steps"] == run.checkpoint["step"]
    further = ENDLESS, f"time.max_steps={run.summary['steps'] + 25}"
    assert_same_run(resume(machlane, run, blast(), *further), machlane.run(blast(), *further))


@pytest.mark.parametrize("case", [
    pytest.param(blast(), marks=pytest.mark.quick), pytest.param(bubble(), marks=pytest.mark.quick),
    blast(scheme={"precision": "single"})], ids=["one gas", "two gases", "single"])
def test_each_step_may_be_taken_on_another_isa_and_thread_count(machlane, case):
    case = machlane.case_file(case)
    short = "time.max_steps=7", "output.every=0.004"
    available = machlane.info()["isas on this cpu"].split()
    run = machlane.run(case, *short, ONE_STEP, status=3)
    assert "wall-time limit" in run.process.stderr
    for step in range(2, 8):
        resume(machlane, run, case, *short, ONE_STEP, status=3 if step < 7 else 0,
               isa=available[step % len(available)], threads=1 + step % 3)
        assert run.summary["steps"] == step
    assert_same_run(run, machlane.run(case, *short))


def test_the_end_time_can_be_extended(machlane):
    every_step = "output.history_every=1"
    run = machlane.run(blast(), "time.end=0.06", every_step)
    assert_same_run(resume(machlane, run, blast(), every_step), machlane.run(blast(), every_step))
    assert run.summary["steps_taken"] < run.summary["steps"]


@pytest.mark.quick
def test_what_came_after_the_checkpoint_is_written_once(machlane):
    run = machlane.run(blast(), ONE_STEP, status=3)
    early = (run.directory / "checkpoint.h5").read_bytes()
    resume(machlane, run, blast(), "time.end=0.2")
    (run.directory / "checkpoint.h5").write_bytes(early)
    with open(run.directory / "history.csv", "a") as history:
        history.write("99,0.")
    assert_same_run(resume(machlane, run, blast()), machlane.run(blast()))


def test_a_finished_run_is_left_alone(machlane):
    run = machlane.run(blast())
    before = run.contents()
    assert resume(machlane, run, blast()).contents() == before


def test_output_settings_may_change_and_old_snapshots_may_go(machlane):
    run = machlane.run(blast(), "time.end=0.06")
    run.snapshot_paths[1].unlink()
    resume(machlane, run, blast(), "output.fields=[schlieren]", "time.cfl=0.1")
    series = (run.directory / "solution.xdmf").read_text()
    assert [f"snapshot_{n:04}.h5:/rho" in series for n in range(5)] == [1, 0, 1, 1, 1]
    assert [f"snapshot_{n:04}.h5:/schlieren" in series for n in range(5)] == [0, 0, 0, 1, 1]


def edit(change):
    def damage(path):
        with h5py.File(path, "r+") as file:
            change(file)
    return damage


def flip_a_bit_of_energy(path):
    with h5py.File(path) as file:
        offset = file["energy"].id.get_offset()
    data = bytearray(path.read_bytes())
    data[offset + 800] ^= 1
    path.write_bytes(data)


def swap_two_cells(file):
    file["rho"][0, 4, 7:9] = file["rho"][0, 4, 7:9][::-1]


@pytest.fixture(scope="module")
def halfway(module_machlane):
    return module_machlane.run(blast(), "time.end=0.05").directory


def assert_refused(machlane, run, complaint, *settings):
    before = run.contents()
    message = resume(machlane, run, blast(), *settings, status=2).process.stderr
    assert complaint in message and message.count("\n") == 1
    assert run.contents() == before


@pytest.mark.quick
@pytest.mark.parametrize("damage, complaint", [
    (Path.unlink, "No such file"),
    (lambda path: path.write_bytes(b""), "as HDF5"),
    (lambda path: path.write_bytes(path.read_bytes()[:-1]), "truncated"),
    (lambda path: shutil.copy(path.with_name("snapshot_0001.h5"), path), "'dt' is missing"),
    (flip_a_bit_of_energy, "checksum"),
    (edit(swap_two_cells), "checksum"),
    (edit(lambda file: file.attrs.modify("time", 0.04)), "checksum"),
    (edit(lambda file: file.attrs.create("step", [1, 2])), "not a single value"),
    (edit(lambda file: file.attrs.modify("format_version", 2)), "format version is 2"),
    (edit(lambda file: file.pop("rho_v")), "'rho_v' is missing"),
])
def test_a_damaged_checkpoint_is_refused(machlane, halfway, damage, complaint):
    run = Output(shutil.copytree(halfway, machlane.directory / "run"))
    damage(run.directory / "checkpoint.h5")
    assert_refused(machlane, run, complaint)


def test_no_damaged_byte_passes_for_another_state(machlane, halfway):
    run = Output(shutil.copytree(halfway, machlane.directory / "run"))
    path = run.directory / "checkpoint.h5"
    sound, expected = path.read_bytes(), resume(machlane, run, blast()).checkpoint
    refusals = 0
    for offset in np.random.default_rng(1).choice(np.flatnonzero(np.frombuffer(sound, "u1")), 30):
        path.write_bytes(sound[:offset] + bytes([sound[offset] ^ 0x10]) + sound[offset + 1:])
        if resume(machlane, run, blast(), status=None).process.returncode == 2:
            refusals += 1
        else:  # the byte was in a part of the file that HDF5 no longer uses
            assert_same_state(run.checkpoint, expected)
    assert refusals > 25


@pytest.mark.quick
@pytest.mark.parametrize("setting, complaint", [
    ("grid.cells=[20, 13]", "grid.cells.1 is 12 there and 13 here"),
    ("fluids.0.gamma=1.3", "fluids.0.gamma is 1.4 there and 1.3 here"),
    ("transport.viscosity=0.1", "scheme.viscous is absent there"),
    ("initial.1.p=11", "initial.1.p"),
    ("boundaries.x_high=outflow", "boundaries.x_high"),
    ("time.start=0.01", "time.start is 0 there and 0.01 here"),
    ("time.end=0.04", "past time.end"),
    ("time.max_steps=2", "past time.max_steps"),
    ("output.probes.0.name=b", "probes.csv has other columns"),
])
def test_another_case_is_refused(machlane, halfway, setting, complaint):
    run = Output(shutil.copytree(halfway, machlane.directory / "run"))
    assert_refused(machlane, run, complaint, setting)


def test_resuming_nothing_starts_nothing(machlane):
    run = machlane.run(blast(), options=RESUME, status=2)
    assert "checkpoint.h5" in run.process.stderr and not run.directory.exists()


@pytest.mark.quick
def test_the_overrides_need_not_be_typed_again(machlane):
    settings = ("grid.cells=[16,\n 10]", "time.end=0.13", "time.cfl=0.3", "output.every=0.05",
                "output.probes.0.name=100%41 é")
    run = machlane.run(blast(), *settings, ONE_STEP, status=3)
    resume(machlane, run, blast(), ONE_STEP, status=3)
    assert "--set time.cfl=0.3" in resume(machlane, run, blast()).process.stdout
    assert run.last["time"] == 0.13
    assert_same_run(run, machlane.run(blast(), *settings))
    before = run.contents()
    assert resume(machlane, run, blast()).contents() == before


def test_a_new_override_displaces_an_earlier_one(machlane):
    run = machlane.run(blast(), "time.dt=1e-4", "time.end=0.07", ONE_STEP, status=3)
    last = resume(machlane, run, blast(), "time.cfl=0.1", "time.end=0.02").last
    assert last["time"] == 0.02 and last["step"] < 50  # the fixed step would have taken 200


def test_overrides_that_an_edited_case_no_longer_takes_are_dropped(machlane):
    run = machlane.run(blast(constants={"stop": 1}), "constants.stop=2", "initial.1.p=10",
                       "output.probes.1={name: b, at: [0, 0]}", ONE_STEP, status=3)
    edited = blast(constants={"stop": 2}, output={})
    assert resume(machlane, run, edited).last["time"] == 0.1


@pytest.mark.quick
def test_one_command_starts_resumes_and_then_rests(machlane):
    job = {"output": "run", "options": ["--continue"]}
    settings = "time.max_steps=3", "grid.cells=[16, 10]"
    for status in 3, 3, 0, 0:
        run = machlane.run(blast(), *settings, ONE_STEP, status=status, **job)
    assert_same_run(run, machlane.run(blast(), *settings))


def test_a_run_killed_before_its_first_checkpoint_gets_advice_that_works(machlane):
    with machlane.running(blast(), ENDLESS) as run:
        wait_until(lambda: run.has("snapshot_0001.h5"), run.process)
        run.process.kill()
    there, before = {"output": run.directory}, sorted(run.snapshot_paths)
    advice = machlane.run(blast(), **there, status=2).process.stderr
    assert "--overwrite" in advice and "--resume" not in advice
    assert "--continue" in resume(machlane, run, blast(), status=2).process.stderr
    machlane.run(bubble(), **there, options=["--continue"], status=2)
    assert run.snapshot_paths == before
    assert_same_run(machlane.run(blast(), **there, options=["--continue"]), machlane.run(blast()))


def test_continuing_spares_a_finished_run_whose_checkpoint_was_removed(machlane):
    run = machlane.run(blast())
    (run.directory / "checkpoint.h5").unlink()
    before = run.contents()
    machlane.run(blast(), output=run.directory, options=["--continue"], status=2)
    assert run.contents() == before


@pytest.mark.quick
def test_files_of_version_1_are_still_read(machlane):
    """Never regenerate them. The flow is a steady contact, so the answer is known exactly."""
    run = Output(shutil.copytree(FIXTURES, machlane.directory / "run"))
    case = run.directory / "case.yaml"
    stored = run.snapshot(0)
    assert "start" not in run.checkpoint["case"]  # a key that came later, and is compared
    assert "time.start is 0 there" in resume(machlane, run, case, "time.start=0.01",
                                             status=2).process.stderr
    resume(machlane, run, case, "time.end=0.2")
    restarted = machlane.run(case, f"initial={{file: {FIXTURES / 'snapshot_0001.h5'}}}")
    assert run.history["step"][0] > stored["step"] and run.last["time"] == 0.2
    assert "snapshot_0001.h5" in (run.directory / "solution.xdmf").read_text()
    for state in (stored, run.last, restarted.last):
        assert state["rho"].tolist() == [[[1] * 4 + [4] * 2] * 4]
        assert np.abs(state["p"] - 2).max() < 1e-14 and np.abs(state["v"] - 0.5).max() < 1e-14
