"""Starts a tool under a Python that has its libraries. Imports only the standard library."""

import importlib
import importlib.util
import os
import shutil
import subprocess
import sys
from typing import Optional, Sequence

from . import InputError

LIBRARIES = ("numpy", "h5py", "matplotlib", "yaml")


def capable_python(libraries: Sequence[str]) -> Optional[str]:
    """The first python3 often belongs to pyenv or conda and lacks the system's packages."""
    for directory in [*os.get_exec_path(), "/usr/bin"]:
        python = shutil.which("python3", path=directory)
        probe = ["-c", "import " + ", ".join(libraries)]
        if python and subprocess.run([python, *probe], capture_output=True).returncode == 0:
            return python
    return None


def launch(module: str, libraries: Sequence[str] = LIBRARIES) -> int:
    """Runs main() of `module` and returns the exit status."""
    tool = os.path.basename(sys.argv[0])
    try:
        if not all(map(importlib.util.find_spec, libraries)):
            python = capable_python(libraries)
            if python is None or python == sys.executable:
                packages = (f"python3-{name}" for name in libraries if name != "tomllib")
                raise InputError(f"no python3 on PATH has {', '.join(libraries)}. On Debian: "
                                 f"apt install {' '.join(packages)}")
            os.execv(python, [python, *sys.argv])
        return int(importlib.import_module(module).main(sys.argv[1:]))
    except (InputError, OSError) as error:
        print(f"{tool}: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
