"""Reads the directory that a run wrote."""

import csv
import json
from functools import cached_property
from pathlib import Path
from typing import Any, Union

import h5py
import numpy as np
import numpy.typing as npt
import yaml

from . import InputError

Array = npt.NDArray[np.float64]
Columns = dict[str, Array]

AXES = "xyz"
VELOCITIES = "uvw"
FORMAT_VERSION = 1


class Snapshot:
    """One state of a run. Fields are read on demand, and shaped (nz, ny, nx)."""

    def __init__(self, path: Path) -> None:
        self.path = path
        try:
            with h5py.File(path, "r") as file:
                if file.attrs["format_version"] > FORMAT_VERSION:
                    raise InputError(f"{path} was written by a newer Machlane")
                self.time = float(file.attrs["time"])
                self._case_text = file.attrs["case"]
                self.centres: Columns = {axis: file[axis][...] for axis in AXES if axis in file}
                self.names = [name for name, data in file.items() if data.ndim == 3]
        except (OSError, KeyError) as error:
            raise InputError(f"{path} is not a readable snapshot: {error}") from error

    @cached_property
    def case(self) -> dict[str, Any]:
        return dict(yaml.safe_load(self._case_text))

    @property
    def axes(self) -> str:
        return AXES[:len(self.case["grid"]["cells"])]

    @property
    def velocities(self) -> str:
        return VELOCITIES[:len(self.axes)]

    def bounds(self, axis: str) -> tuple[float, float]:
        grid, index = self.case["grid"], AXES.index(axis)
        return float(grid["lower"][index]), float(grid["upper"][index])

    def spacing(self, axis: str) -> float:
        lower, upper = self.bounds(axis)
        return (upper - lower) / len(self.centres[axis])

    def position(self, axis: str) -> Array:
        """The centres along `axis`, shaped to broadcast against a field."""
        return self.centres[axis].reshape([-1 if each == axis else 1 for each in "zyx"])

    def read(self, name: str, cells: tuple[slice, ...] = ()) -> Array:
        with h5py.File(self.path, "r") as file:
            return np.asarray(file[name][cells], dtype=float)


def read_columns(path: Path) -> Columns:
    """A CSV file of numbers. A run that is still going may have left half a row at its end."""
    try:
        lines = path.read_text(encoding="utf-8").splitlines(keepends=True)
        header, *rows = csv.reader(line for line in lines if line.endswith("\n"))
        return dict(zip(header, np.array(rows, dtype=float).reshape(-1, len(header)).T))
    except FileNotFoundError as error:
        raise InputError(f"{path} does not exist") from error
    except ValueError as error:
        raise InputError(f"{path} is not a table of numbers: {error}") from error


class Run:
    def __init__(self, directory: Union[str, Path], label: str = "") -> None:
        self.directory = Path(directory)
        self.label = label or self.directory.resolve().name
        if not self.directory.is_dir():
            raise InputError(f"{directory} is not a directory")
        # Numbers past 9999 have more digits.
        self._paths = sorted(self.directory.glob("snapshot_*.h5"),
                             key=lambda path: (len(path.name), path.name))
        if not self._paths:
            raise InputError(f"{directory} holds no snapshot: is it the output of machlane run?")

    @cached_property
    def first(self) -> Snapshot:
        return Snapshot(self._paths[0])

    @cached_property
    def last(self) -> Snapshot:
        return Snapshot(self._paths[-1])

    @cached_property
    def snapshots(self) -> list[Snapshot]:
        return [Snapshot(path) for path in self._paths]

    def nearest(self, time: float) -> Snapshot:
        return min(self.snapshots, key=lambda snapshot: abs(snapshot.time - time))

    @cached_property
    def history(self) -> Columns:
        return read_columns(self.directory / "history.csv")

    @cached_property
    def probes(self) -> Columns:
        return read_columns(self.directory / "probes.csv")

    @cached_property
    def summary(self) -> dict[str, Any]:
        return dict(json.loads((self.directory / "summary.json").read_text(encoding="utf-8")))


def read_reference(path: Path, columns: tuple[int, int] = (0, 1)) -> tuple[Array, Array]:
    """Two columns of a text file, in which # starts a comment and commas count as spaces."""
    try:
        text = path.read_text(encoding="utf-8-sig", errors="replace").replace(",", " ")
        abscissa, ordinate = np.loadtxt(text.splitlines(), usecols=columns, ndmin=2).T
    except (ValueError, IndexError) as error:
        raise InputError(f"{path} is not a table of numbers: {error}") from error
    return abscissa, ordinate
