"""Runs the generator, and builds with what it gives."""

import shutil
import subprocess
import sys

from harness import ROOT

TINY = 'isas = ["scalar"]\nprecisions = ["double"]\ngases = [1]\ndimensions = [1]\n'


def generate(*arguments, root=ROOT):
    return subprocess.run([sys.executable, "-B", "-m", "codegen", *map(str, arguments)], cwd=root,
                          capture_output=True, text=True)


def manifest_file(directory, text):
    path = directory / "manifest.toml"
    path.write_text(text)
    return path


def copy_of_generator(directory):
    for folder in ("codegen", "templates"):
        shutil.copytree(ROOT / folder, directory / folder)
    return directory
