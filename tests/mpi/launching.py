"""Starts the MPI build on one machine. MACHLANE_SERIAL may name a build without MPI to compare
with; otherwise one rank stands in for it."""

import os

from harness import PROGRAM, Machlane

# Shared memory between the ranks, and loopback for Open MPI's own start-up.
SETTINGS = {"pml": "ob1", "btl": "self,vader", "btl_vader_single_copy_mechanism": "none",
            "osc": "^ucx", "mtl": "^ofi", "oob_tcp_if_include": "lo", "mpi_yield_when_idle": "1",
            "odls_base_sigkill_timeout": "0"}
MPIRUN = ["mpirun", "--oversubscribe", "--bind-to", "none", "--quiet", "--timeout", "120",
          "--allow-run-as-root",
          *(word for setting in SETTINGS.items() for word in ("--mca", *setting))]


def on(ranks, directory, wrapper=()):
    return Machlane(directory, PROGRAM, [*MPIRUN, "-n", ranks, *wrapper])


def serial(directory):
    program = os.environ.get("MACHLANE_SERIAL")
    return Machlane(directory, program) if program else on(1, directory)


def only_on_rank(rank, command):
    """A wrapper that runs a shell command before the program, on one rank."""
    return ["sh", "-c", f'[ "$OMPI_COMM_WORLD_RANK" != {rank} ] || {command}; exec "$@"', "sh"]


def the_one_message(process):
    assert process.stderr.startswith("machlane: ") and process.stderr.count("machlane: ") == 1
    return process.stderr
