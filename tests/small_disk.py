"""A real file system of 300 kB that only the program under test sees."""

import shutil
import subprocess

import pytest

from preloading import preloaded

SCRIPT = ('mount -t tmpfs -o size=300k tmpfs disk || exit 77; '
          '"$@"; status=$?; cp -r disk/run rescued; exit $status')
NO_FALLOCATE = """#include <errno.h>
int fallocate(void) { errno = EOPNOTSUPP; return -1; }
"""


def small_disk(directory, can_reserve):
    """A launcher that mounts it on disk/ and afterwards copies disk/run to rescued/. Some file
    systems, such as NFS 3, cannot reserve room."""
    (directory / "disk").mkdir()
    launcher = ["unshare", "--map-root-user", "--mount", "sh", "-c", SCRIPT, "sh"]
    if not shutil.which("unshare") or subprocess.run(
            [*launcher, "true"], capture_output=True, cwd=directory).returncode:
        pytest.skip("cannot mount a private file system here")
    if can_reserve:
        return launcher
    return [*launcher, *preloaded(directory, NO_FALLOCATE)]
