"""The README's main job on a coarse grid, for the tests of each way to get Machlane."""

import os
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


USE_FROM_PYTHON = """
import machlane
solver = machlane.Solver("sod", set={"grid.cells": [400]})
solver.advance(0.2)
print(machlane.__file__)
print(solver["p"][0, 0, 300], float(machlane.open("out/double-mach").time[-1]))
"""


def assert_python_works(python, prefix, directory, **variables):
    """After the main job, with nothing in the environment that points to the checkout."""
    environment = {name: value for name, value in os.environ.items()
                   if not name.startswith(("MACHLANE", "PYTHON"))}
    printed = call(python, "-c", USE_FROM_PYTHON, cwd=directory,
                   env={**environment, **variables, "OMP_NUM_THREADS": "1"})
    package, numbers = printed.splitlines()
    pressure, time = map(float, numbers.split())
    assert package.startswith(str(prefix)) and abs(pressure - 0.30313) < 1e-3 and time == 0.2


def run_installed(prefix, directory):
    call(prefix / "bin/machlane", "run", "double-mach", *COARSE, cwd=directory)
    call(prefix / "bin/machlane-plot", "out/double-mach", cwd=directory)
    assert_main_job_is_done(directory)
