"""Where the library and the cases lie."""

import os
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent

# An installed package has both here: a wheel's copies, beside its program, or CMake's links.
_NATIVE = PACKAGE / "_native"

if _NATIVE.is_dir():
    PROGRAM, CASES = _NATIVE / "machlane", _NATIVE / "cases"
else:
    _checkout = PACKAGE.parents[1]
    PROGRAM = Path(os.environ.get("MACHLANE") or _checkout / "build/machlane").resolve()
    CASES = _checkout / "cases"

LIBRARY = PROGRAM.with_name("libmachlane.so.0")
