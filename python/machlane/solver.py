"""A case in memory: step it, and get and set its fields."""

import math
import operator
import threading
import weakref
from contextlib import suppress
from ctypes import byref, c_int64, c_void_p
from typing import Any, Callable, Iterator, Optional

import numpy as np
import numpy.typing as npt

from .case import Case, Settings, Source
from .errors import InputError, UnknownField
from .interruption import Interruption
from .library import TURN_SECONDS, Field, Warnings, c_text, library, options_of, tuning_of
from .progress import asks_to_stop, progress_bar

Array = npt.NDArray[np.float64]

NO_LIMIT = 2 ** 63 - 1
PARTIAL_DENSITIES = {"alpha1_rho1", "alpha2_rho2"}


def _cells(name: str, given: Any, shape: tuple[int, ...]) -> Array:
    """`given` as doubles of this shape. It is stretched only along axes that it spells out."""
    if hasattr(given, "dims"):  # xarray's names, not its order, say which axis is which
        given = given.transpose(..., "z", "y", "x", missing_dims="ignore")
    if np.ma.is_masked(given):
        raise InputError(f"'{name}' has masked cells; fill them first")
    try:
        values = np.asarray(given)
    except ValueError as error:
        raise InputError(f"'{name}' is not an array: {error}") from None
    if values.dtype.kind not in "biuf":
        raise TypeError(f"'{name}' must hold real numbers, not {values.dtype}")
    is_whole = (1,) * (3 - values.ndim) + values.shape == shape
    stretches = values.ndim in (0, 3) and all(n in (1, m) for n, m in zip(values.shape, shape))
    if not (is_whole or stretches):
        raise InputError(f"'{name}' has the shape {values.shape}, but the grid's (nz, ny, nx) is "
                         f"{shape}")
    return np.require(np.broadcast_to(values, shape), float, ["C", "ALIGNED"])


def _check_shares(name: str, values: Array, whole: Array) -> None:
    """The library checks only the mixture. The margin lets a solver's own round-off back in."""
    if name == "alpha1" and (abs(values - 0.5) > 0.5 + 1e-6).any():
        raise InputError(f"'alpha1' must lie from 0 to 1, not {values.min():g} to {values.max():g}")
    if name in PARTIAL_DENSITIES and (values < -1e-6 * whole).any():
        raise InputError(f"'{name}' must not be negative, but reaches {values.min():g}")


def _count(name: str, given: int, least: int) -> int:
    if operator.index(given) < least:
        raise InputError(f"{name} must be at least {least}, not {given}")
    return min(int(given), NO_LIMIT)


class Solver:
    """A case's state, which starts as the initial one. It writes no files.

    `case` is the name of a shipped case, a path or a dict. `set` maps dotted keys to values, as
    --set does, and the other arguments are the options of `machlane run`.
    """

    def __init__(self, case: Source, set: Settings = None, *, threads: Optional[int] = None,
                 isa: str = "auto", variant: Optional[str] = None, tune: str = "auto",
                 strict: bool = False) -> None:
        self._tuning: Optional[int] = tuning_of(tune)
        self._case = Case(case, set)
        # The second only keeps the memory alive, so that the clock can be read during a step.
        self._working, self._alive = threading.RLock(), threading.RLock()
        self._warnings, self._interruption = Warnings(), Interruption()
        self._handle = c_void_p()
        options = options_of(threads, isa, variant, strict, self._warnings,
                             self._interruption.on_tuning)
        self._free = weakref.finalize(self, library().machlane_solver_free, self._handle)
        self._free.atexit = False
        self._case.call("solver_create", self._case.handle, byref(options), byref(self._handle))

        #: The resolved case: overrides applied, defaults added and constants evaluated.
        self.case = self._case.resolved()
        self._ending = float(self.case["time"]["end"]), int(self.case["time"].get("max_steps", 0))
        offset, cells = (c_int64 * 3)(), (c_int64 * 3)()
        self._ask("block", offset, cells)
        self._block = [range(first, first + count) for first, count in zip(offset, cells)]
        #: The names that solver[name] takes.
        self.fields = self._case.names("field")
        self._warnings.issue()

    def _ask(self, name: str, *arguments: Any) -> Any:
        with self._alive:
            return getattr(library(), f"machlane_solver_{name}")(self._open_handle(), *arguments)

    def _call(self, name: str, *arguments: Any) -> None:
        try:
            with self._working:
                self._case.call(f"solver_{name}", self._open_handle(), *arguments)
        finally:
            self._warnings.issue()

    def _open_handle(self) -> c_void_p:
        if not self._free.alive:
            raise ValueError("the solver is closed")
        return self._handle

    def close(self) -> None:
        """Frees the memory now rather than with the last reference."""
        with self._working, self._alive:
            self._free()

    def __enter__(self) -> "Solver":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __reduce__(self) -> Any:
        raise TypeError("a Solver cannot be copied or pickled; pass its case and fields instead")

    def __repr__(self) -> str:
        state = f"t={self.time:g}, step {self.steps}" if self._free.alive else "closed"
        return f"<machlane.Solver {self._case.path.stem!r}, shape {self.shape}, {state}>"

    @property
    def time(self) -> float:
        return float(self._ask("time"))

    @property
    def steps(self) -> int:
        return int(self._ask("steps"))

    def step(self, count: int = 1) -> None:
        """Takes so many steps."""
        last = self.steps + _count("count", count, 0)
        while self.steps < last:
            self._call("march", math.inf, last - self.steps, TURN_SECONDS)

    def advance(self, time: Optional[float] = None,
                callback: Optional[Callable[["Solver"], object]] = None, *, every: int = 1,
                progress: bool = False) -> None:
        """Steps until exactly `time`, or to the case's own end.

        `callback(solver)` follows each step whose number is a multiple of `every`, and the last.
        It may get and set fields, and stops the stepping by returning True. After an error or
        Ctrl-C the solver holds its last whole step, and can go on.
        """
        end, last = self._ending if time is None else (float(time), 0)
        start, last, every = self.time, last or NO_LIMIT, _count("every", every, 1)
        if not start <= end < math.inf:
            raise InputError(f"cannot advance from time {start!r} to {end!r}")
        self._tune()
        with progress_bar(self._case.path.stem, progress) as show:
            now, steps = start, self.steps
            while now < end and steps < last:
                due = min(last, steps - steps % every + every) if callback else last
                self._call("march", end, due - steps, TURN_SECONDS)
                now, steps = self.time, self.steps
                show(max((now - start) / (end - start), steps / last), now, steps)
                if callback and (steps == due or now == end):
                    if asks_to_stop(callback(self)):
                        return
                    now, steps = self.time, self.steps

    def _tune(self) -> None:
        if self._tuning is not None:
            with self._working, self._interruption:
                self._call("tune", self._tuning, None, None)
            self._tuning = None

    @property
    def shape(self) -> tuple[int, ...]:
        """(nz, ny, nx), as in a snapshot; under MPI, of this rank's block."""
        return tuple(map(len, reversed(self._block)))

    def _along(self, axis: int, what: str, extra: int = 0) -> Array:
        if axis >= len(self.case["grid"]["cells"]):
            return np.zeros(1)  # as in a snapshot
        place, cells = getattr(library(), f"machlane_case_{what}"), self._block[axis]
        return np.array([place(self._case.handle, axis, index)
                         for index in range(cells.start, cells.stop + extra)])

    @property
    def x(self) -> Array:
        """The cells' centres along x."""
        return self._along(0, "centre")

    @property
    def y(self) -> Array:
        return self._along(1, "centre")

    @property
    def z(self) -> Array:
        return self._along(2, "centre")

    @property
    def mesh(self) -> tuple[Array, Array, Array]:
        """x, y and z, shaped to broadcast against a field."""
        return self.x.reshape(1, 1, -1), self.y.reshape(1, -1, 1), self.z.reshape(-1, 1, 1)

    @property
    def edges(self) -> dict[str, Array]:
        """The cells' edges along each axis of the grid."""
        axes = "xyz"[:len(self.case["grid"]["cells"])]
        return {name: self._along(axis, "edge", 1) for axis, name in enumerate(axes)}

    def __iter__(self) -> Iterator[str]:
        return iter(self.fields)

    def _known(self, name: str) -> bytes:
        if name not in self.fields:
            raise UnknownField(f"this case has no field {name!r}; choose from "
                               f"{', '.join(self.fields)}")
        return c_text(name)

    def __getitem__(self, name: str) -> Array:
        """A copy of a field."""
        values = np.empty(self.shape)
        self._call("get", self._known(name), values.ctypes.data, values.size)
        return values

    def __setitem__(self, name: str, values: npt.ArrayLike) -> None:
        self.update(**{str(name): values})

    def update(self, **fields: npt.ArrayLike) -> None:
        """Replaces some primitive fields, or some conserved ones, and keeps the others of that
        kind. If any is refused, nothing changes."""
        density = self["rho"] if PARTIAL_DENSITIES & fields.keys() else np.ones(1)
        arrays = {}
        try:
            for name, given in fields.items():
                values = arrays[self._known(name)] = _cells(name, given, self.shape)
                _check_shares(name, values, density)
        except (InputError, TypeError):
            with suppress(InputError):  # an empty field fails the other ranks, who would wait
                self._call("set", byref(Field(b"an array", None, 0)), 1)
            raise
        listed = [Field(name, each.ctypes.data, each.size) for name, each in arrays.items()]
        self._call("set", (Field * len(listed))(*listed), len(listed))

    @property
    def forces(self) -> dict[str, Array]:
        """What the fluid exerts on each body, along x, y and z."""
        forces = {name: np.empty(3) for name in self._case.names("body")}
        for index, force in enumerate(forces.values()):
            self._call("force", index, force.ctypes.data)
        return forces
