"""Launchers that play a job's CPUs and a container's quota, whatever this machine has."""

import json
import subprocess

import pytest

from preloading import preloaded
from samples import ramps

# CPUS is a mask, such as 0xF0 for CPUs 4 to 7.
AFFINITY = """#include <stdlib.h>
#include <string.h>
int sched_getaffinity(int process, size_t size, unsigned long *mask) {
    memset(mask, 0, size);
    *mask = strtoul(getenv("CPUS"), NULL, 0);
    return 0;
}
int pthread_getaffinity_np(unsigned long thread, size_t size, unsigned long *mask) {
    return sched_getaffinity(0, size, mask);
}
"""


def with_cpus(directory, mask):
    return [*preloaded(directory, AFFINITY), "env", "-u", "OMP_NUM_THREADS", f"CPUS={mask}"]


def in_groups(directory, membership, files):
    """The process finds `membership` in /proc/self/cgroup, and `files` in /sys/fs/cgroup."""
    for name, text in {"membership": membership, **files}.items():
        path = directory / "groups" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(f"{text}\n")
    launcher = ["unshare", "--map-root-user", "--mount", "sh", "-c",
                "mount --bind groups /sys/fs/cgroup && "
                'mount --bind groups/membership /proc/$$/cgroup && exec "$@"', "sh"]
    if subprocess.run(["env", *launcher, "true"], capture_output=True, cwd=directory).returncode:
        pytest.skip("cannot mount a private file system here")
    return launcher


def threads_used(machlane, *options):
    machlane("run", machlane.case_file(ramps(24)), "--set", "scheme.convective=meg6", "--tune=off",
             "-o", "run", "--overwrite", *options)
    return json.loads((machlane.directory / "run" / "summary.json").read_text())["threads"]
