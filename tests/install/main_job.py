"""The README's main job on a coarse grid, for the tests of each way to get Machlane."""

import subprocess

from harness import Output

COARSE = ["--set", "grid.cells=[60, 20]", "--threads", "1"]


def call(*command, **keywords):
    process = subprocess.run(list(map(str, command)), capture_output=True, text=True, **keywords)
    assert process.returncode == 0, process.stdout + process.stderr
    return process.stdout


def assert_main_job_is_done(directory):
    run = Output(directory / "out/double-mach")
    state = run.last
    assert state["time"] == 0.2
    # Above the reflection, the Mach 10 shock stands at x = 1/6 + (y + 20 t) / sqrt(3).
    front = state["x"][state["rho"][0, 12] > (1.4 + 8) / 2].max()
    assert abs(front - (1 / 6 + (state["y"][12] + 4) / 3 ** 0.5)) < 0.07
    pictures = list(run.directory.rglob("*.png"))
    assert pictures and all(path.read_bytes().startswith(b"\x89PNG") for path in pictures)


def run_installed(prefix, directory):
    call(prefix / "bin/machlane", "run", "double-mach", *COARSE, cwd=directory)
    call(prefix / "bin/machlane-plot", "out/double-mach", cwd=directory)
    assert_main_job_is_done(directory)
