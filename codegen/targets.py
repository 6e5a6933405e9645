"""Instruction sets and precisions, read from the descriptions in isas/."""

import string
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .descriptions import DescriptionError, check_keys, read_toml

HERE = Path(__file__).parent
KEYS = {"architecture": str, "bytes": int, "registers": int, "flags": list, "include": str,
        "supported": str, "supported_include": str, "fused": bool, "extends": str, "isa": str,
        "double": dict, "single": dict, "operations": dict, "emulation": dict}
# Each operation of a description: its result, its parameters and what it must give.
OPERATIONS = {
    "splat": ("vec", "real x", "x in every lane"),
    "fma": ("vec", "vec a, vec b, vec c", "c + a b, rounded once"),
    "fnma": ("vec", "vec a, vec b, vec c", "c - a b, rounded once"),
    "sqrt": ("vec", "vec a", "correctly rounded"),
    "abs": ("vec", "vec a", "|a|"),
    "min": ("vec", "vec a, vec b", "a < b ? a : b, so b on a tie or a NaN"),
    "max": ("vec", "vec a, vec b", "a > b ? a : b"),
    "least": ("vec", "vec a, vec b", "as min, but either operand on a tie or a NaN"),
    "most": ("vec", "vec a, vec b", "as max, likewise"),
    "less": ("mask", "vec a, vec b", "a < b, false for a NaN"),
    "select": ("vec", "mask m, vec a, vec b", "m ? a : b"),
    "both": ("mask", "mask m, mask n", "m and n"),
    "either": ("mask", "mask m, mask n", "m or n"),
    "without": ("mask", "mask m, mask n", "m and not n"),
    "any": ("bool", "mask m", "whether m holds in any lane"),
}
# What serves for an operation that a description leaves out.
STAND_INS = {"least": "min", "most": "max"}


@dataclass(frozen=True)
class Precision:
    name: str
    tag: str
    c_type: str
    bytes: int
    mantissa_bits: int
    limits_prefix: str
    scalar_sleef: str

    @property
    def exponent_mask(self) -> str:
        return hex(2 ** (8 * self.bytes - 1) - 2**self.mantissa_bits)


PRECISIONS = {
    "double": Precision("double", "f64", "double", 8, 52, "DBL", "d1_u10purec"),
    "single": Precision("single", "f32", "float", 4, 23, "FLT", "f1_u10purec"),
}


@dataclass(frozen=True)
class Shuffle:
    """result = the lanes `picks` of `first` followed by `second`."""

    result: str
    first: str
    second: str
    picks: list[int]


@dataclass(frozen=True)
class Backend:
    """One instruction set at one precision. Every kernel is compiled once for each."""

    stem: str
    description: dict[str, Any]
    precision: Precision

    @property
    def name(self) -> str:
        return f"{self.stem}_{self.precision.tag}"

    @property
    def isa(self) -> str:
        return str(self.description.get("isa", self.description.get("extends", self.stem)))

    @property
    def lanes(self) -> int:
        return int(self.description.get("bytes", self.precision.bytes)) // self.precision.bytes

    @property
    def fused(self) -> bool:
        return bool(self.description.get("fused", True))

    @property
    def registers(self) -> int:
        return int(self.description["registers"])

    @property
    def architecture(self) -> dict[str, str] | None:
        name = self.description.get("architecture")
        return architectures()[name] if name else None

    @property
    def flags(self) -> list[str]:
        return [*self.description.get("flags", []), f'-DML_BACKEND_HEADER="isa/{self.name}.h"']

    @property
    def words(self) -> dict[str, str]:
        return dict(self.description[self.precision.name])

    def emulated(self) -> "Backend":
        """For a processor that lacks the instruction set. SLEEF's functions go lane by lane."""
        words = {key: word for key, word in self.words.items() if key != "sleef"}
        description = self.description | self.description["emulation"]
        return Backend(self.stem, description | {self.precision.name: words}, self.precision)

    def operation(self, name: str) -> str:
        operations = self.description["operations"]
        return str(operations.get(name) or operations[STAND_INS[name]]).format(**self.words)

    def transpose(self) -> tuple[list[Shuffle], list[str]]:
        """The shuffles that transpose tile[], and the names of the resulting rows in order.

        Elements move within 128-bit groups first and whole groups after, because every
        instruction set has a cheap instruction for each of those two patterns.
        """
        lanes = self.lanes
        group = min(lanes, 16 // self.precision.bytes)
        names = [f"tile[{row}]" for row in range(lanes)]
        columns = [list(range(lanes)) for _ in names]
        within = [group >> step for step in range(1, group.bit_length())]
        across = [group << step for step in range((lanes // group).bit_length() - 1)]
        shuffles = []
        for stage, distance in enumerate(within + across):
            pattern = _interleave if distance < group else _alternate_groups
            for low in (row for row in range(lanes) if not row & distance):
                high = low + distance
                sources, pool = (names[low], names[high]), columns[low] + columns[high]
                for half, row in enumerate((low, high)):
                    picks = pattern(lanes, group, half)
                    names[row] = f"{chr(ord('a') + stage)}{row}"
                    columns[row] = [pool[pick] for pick in picks]
                    shuffles.append(Shuffle(names[row], *sources, picks))
        return shuffles, [name for _, name in sorted(zip(columns, names))]


def _interleave(lanes: int, group: int, half: int) -> list[int]:
    return [
        start + half * group // 2 + element + source
        for start in range(0, lanes, group)
        for element in range(group // 2)
        for source in (0, lanes)
    ]


def _alternate_groups(lanes: int, group: int, half: int) -> list[int]:
    return [lane for lane in range(2 * lanes) if lane // group % 2 == half]


def architectures() -> dict[str, dict[str, str]]:
    return read_toml(HERE / "architectures.toml")


def compiler_flags() -> dict[str, list[str]]:
    return read_toml(HERE / "compilers.toml")


def kernel_flags(compiler: str, generated: Path) -> list[str]:
    """For a tool that compiles generated code outside the build."""
    family = compiler_flags()["clang" if "clang" in compiler else "gcc"]
    return [*compiler_flags()["common"], *family, "-D_GNU_SOURCE", f"-I{HERE.parent / 'runtime'}",
            f"-I{generated}"]


def _check(path: Path, description: dict[str, Any]) -> None:
    def demand(holds: object, key: str, cause: str) -> None:
        if not holds:
            raise DescriptionError(path, key, cause)

    check_keys(path, "", description, KEYS, ("include", "registers", "operations", *PRECISIONS))
    check_keys(path, "emulation.", description.get("emulation", {}), KEYS)
    operations = description["operations"]
    check_keys(path, "operations.", operations, dict.fromkeys(OPERATIONS, str),
               (name for name in OPERATIONS if name not in STAND_INS))
    demand(description.get("architecture") in (None, *architectures()), "architecture",
           f"must be one of architectures.toml's: {', '.join(architectures())}")
    demand(description.get("bytes", 16) in (16, 32, 64, 128, 256), "bytes",
           "must be a power of two from 16 to 256")
    demand(description["registers"] >= 8, "registers", "must be at least 8")
    for precision in PRECISIONS.values():
        words = description[precision.name]
        check_keys(path, f"{precision.name}.", words, dict.fromkeys([*words, "vec", "mask"], str),
                   ("vec", "mask"))
        demand("bytes" in description or words["vec"] == precision.c_type, "bytes",
               f"is missing, but {words['vec']} is no scalar")
        for name, text in operations.items():
            try:
                used = {part[1] for part in string.Formatter().parse(text)} - {None, *words}
            except ValueError as error:
                raise DescriptionError(path, f"operations.{name}", str(error)) from None
            demand(not used, f"operations.{name}",
                   f"uses {{{min(used, key=str, default='')}}}, which [{precision.name}] lacks")


def all_backends(precision: Precision) -> list[Backend]:
    """In order of preference: the widest first, and the specialised before the portable."""
    paths = sorted((HERE / "isas").glob("*.toml"))
    found = {path.stem: read_toml(path) for path in paths}
    backends = []
    for path, own in zip(paths, found.values()):
        if own.get("extends", path.stem) not in list(found):
            raise DescriptionError(path, "extends", f"must be one of {', '.join(found)}")
        description = found[own.get("extends", path.stem)] | own
        _check(path, description)
        backends.append(Backend(path.stem, description, precision))
    return sorted(backends, key=lambda b: (-b.lanes, b.architecture is None))
