"""The commands that pip installs."""

import os
import signal
import sys

from . import places
from .launch import launch


def program() -> None:
    for number in signal.SIGPIPE, signal.SIGXFSZ:  # Python ignores these, and exec would pass it on
        signal.signal(number, signal.SIG_DFL)
    os.execv(places.PROGRAM, sys.argv)


def plot() -> int:
    return launch("machlane.plot.cli")


def verify() -> int:
    return launch("machlane.verify.cli")
