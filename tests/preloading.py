"""Stands in for a function of the system's libraries, to play a system that differs."""

import subprocess


def preloaded(directory, source):
    """A launcher under which the C functions in `source` replace those of their names."""
    library = directory / "stand_in.so"
    subprocess.run(["cc", "-shared", "-fPIC", "-xc", "-", "-o", library], input=source, text=True,
                   check=True)
    return ["env", f"LD_PRELOAD={library}"]
