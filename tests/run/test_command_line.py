"""The program's commands, help, messages and progress."""

import os
import pty
import re
import subprocess

import pytest
import yaml

from harness import ROOT, Output, assert_same_run
from samples import blast, ramps

pytestmark = pytest.mark.quick


def test_help_and_the_manual_name_every_option(machlane):
    source = (ROOT / "runtime/cli/arguments.c").read_text()
    options = set(re.findall(r'= \{"(--[a-z]+)"', source))
    assert len(options) >= 10
    shown = "".join(machlane(command, "--help").stdout for command in ("run", "check", "tune"))
    assert set(re.findall(r"--[a-z]+", shown)) == options
    assert options <= set(re.findall(r"--[a-z]+", (ROOT / "docs/running.md").read_text()))
    assert machlane("help", "run").stdout == machlane("run", "sod", "-h").stdout
    assert "Exit status" in machlane("--help").stdout


@pytest.mark.parametrize("words, complaint", [
    ("", "no command given"),
    ("rum sod", "unknown command 'rum'"),
    ("run", "needs a case"),
    ("run sod lax", "unexpected 'lax'"),
    ("run sod --thread 1", "no option --thread"),
    ("run sod --threads", "--threads needs a value"),
    ("run sod -o --resume", "-o needs a value"),
    ("run sod --threads 0", "whole number"),
    ("run sod --threads=1.5", "whole number"),
    ("run sod --threads 99999", "number of threads"),
    ("run sod --tune fast", "auto, off or force"),
    ("run sod --isa mmx", "mmx"),
    ("run sod --variant colour=red", "colour"),
    ("run sod --quiet=yes", "takes no value"),
    ("run sod --output=", "name is empty"),
    ("run sod --resume --overwrite", "both"),
    ("run sod --set time.ned=1", "ned"),
    ("run no-such-case", "no-such-case"),
    ("check sod --resume", "no option --resume"),
    ("check sod --strict --set grid.cells=[1e12]", "memory"),
    ("run sod --continue --overwrite", "both"),
    ("run sod --set grid.cells=[1e12]", "memory"),
    ("info now", "unexpected 'now'"),
])
def test_a_mistake_is_named_and_leaves_nothing_behind(machlane, words, complaint):
    process = machlane(*words.split(), status=2)
    assert process.stderr.startswith("machlane: ") and complaint in process.stderr
    assert not process.stdout and not list(machlane.directory.iterdir())


def test_info_describes_the_build(machlane):
    info = machlane.info()
    assert {"cpu", "compiler", "hdf5", "mpi", "sleef", "libyaml", "muparser"} <= info.keys()
    assert machlane("--version").stdout == f"machlane {info['machlane']}\n"


def test_cases_are_found_by_name_but_a_file_comes_first(machlane):
    listed = [line.split()[0] for line in machlane("cases").stdout.split("\n\n")[0].splitlines()]
    assert sorted(listed) == sorted(path.stem for path in (ROOT / "cases").glob("*.yaml"))
    shipped = machlane("check", ROOT / "cases/sod.yaml").stdout
    (machlane.directory / "Sod").mkdir()
    assert machlane("check", "Sod").stdout == machlane("check", "sod.yaml").stdout == shipped
    machlane.case_file(ramps(7)).rename(machlane.directory / "sod.yaml")
    assert yaml.safe_load(machlane("check", "sod.yaml").stdout)["grid"]["cells"] == [7]


def test_check_prints_a_case_that_runs_the_same_and_its_memory(machlane):
    text = machlane("check", machlane.case_file(blast())).stdout
    assert re.search(r"^# memory: [\d.]+ MB for 240 cells", text, re.MULTILINE)
    assert_same_run(machlane.run(text), machlane.run(blast()))


@pytest.mark.parametrize("setting, complaint", [
    ("initial.0.p=1 - 1.1 * x * (y > 0.57)", "x = 0.925"),
    ("boundaries.x_low.p=0.5 - y", "y = 0.525"),
    ("boundaries.x_low.p=1 - 11 * t", "t = 0.1"),
])
def test_check_finds_a_bad_state_wherever_it_is(machlane, setting, complaint):
    process = machlane("check", machlane.case_file(blast()), "--set", setting, status=2)
    assert complaint in process.stderr


def test_a_run_goes_to_out_and_shows_plain_lines_in_a_pipe(machlane):
    lines = machlane("run", "sod", "--threads", 1).stdout.splitlines()
    summary = Output(machlane.directory / "out/sod").summary
    assert lines[0] == f"sod: 200 cells, {summary['isa']}, 1 thread"
    assert re.fullmatch(r" 50%  t=0\.1\d*  step \d+  dt=0\.0004\d* \(convection\)  "
                        r"[\d.]+ ns/cell/stage  \d:\d\d:\d\d left", lines[5])
    assert lines[-2].startswith(f"100%  t=0.2  step {summary['steps']} ")
    assert lines[-1].endswith("out/sod")
    assert machlane("run", "sod", "--overwrite", "-q", "--threads", 1).stdout == ""


def test_a_terminal_gets_a_bar(machlane):
    screen, terminal = pty.openpty()
    subprocess.run([*machlane.command, "run", "sod", "--threads", "1"], cwd=machlane.directory,
                   stdout=terminal, env={**os.environ, "TERM": "xterm"}, check=True)
    os.write(terminal, b"\0")  # a terminal hands on its text in pieces
    shown = b""
    while not shown.endswith(b"\0"):
        shown += os.read(screen, 65536)
    os.close(terminal)
    os.close(screen)
    assert re.search(rb"\r\[#+\] 100%  t=0\.2 ", shown)


def test_a_closed_log_does_not_end_a_run(machlane):
    with machlane.running(blast()) as output:
        output.process.stdout.close()
        assert output.process.wait() == 0
    assert output.summary["status"] == "finished"


def test_tune_shows_a_table_and_its_winner_can_be_pinned(machlane):
    case = machlane.case_file(blast())
    heading, *rows, chosen = machlane("tune", case, "--threads", 1).stdout.splitlines()
    times = [float(row.split()[0]) for row in rows]
    assert heading.split()[0] == "ns/cell/stage" and min(times) > 0
    winner = chosen.removeprefix("chosen: ")
    assert winner == rows[0].split(None, 3)[3]
    remembered = machlane.run(case, tune="auto")
    assert (remembered.summary["tuning"], remembered.summary["variant"]) == ("remembered", winner)
    slowest = rows[-1].split(None, 3)[3]
    pinned = machlane.run(case, tune="auto", options=["--variant", slowest])
    assert pinned.summary["variant"] == slowest
    assert_same_run(pinned, remembered)
