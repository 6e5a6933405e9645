"""tools/install-packages, with stand-ins for the package tools so that nothing is installed."""

import os
import subprocess

from harness import ROOT

STAND_INS = {
    "dpkg-query": 'case " $ABSENT " in *" $4 "*) exit 1 ;; esac; echo installed',
    "apt-get": 'echo "apt-get $*"',
    "sudo": 'exec "$@"',
}


def install(directory, absent, *groups):
    for name, script in STAND_INS.items():
        (directory / name).write_text(f"#!/bin/sh\n{script}\n")
        (directory / name).chmod(0o755)
    environment = {"PATH": f"{directory}:{os.environ['PATH']}", "ABSENT": absent}
    return subprocess.run([ROOT / "tools/install-packages", *groups], env=environment,
                          capture_output=True, text=True)


def test_it_installs_only_what_is_missing_and_says_so(tmp_path):
    said, updated, installed = install(tmp_path, "cmake python3-yaml qemu-user").stdout.splitlines()
    assert said == "Installing: cmake python3-yaml" and updated.startswith("apt-get update")
    assert installed.startswith("apt-get install") and installed.endswith("s cmake python3-yaml")


def test_it_is_silent_when_nothing_is_missing_and_refuses_an_unknown_group(tmp_path):
    complete = install(tmp_path, "", "run", "mpi")
    assert (complete.returncode, complete.stdout) == (0, "")
    assert install(tmp_path, "cmake", "everything").returncode == 2
