"""Instruction sets and precisions, read from the descriptions in isas/."""

import tomllib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

HERE = Path(__file__).parent


@dataclass(frozen=True)
class Precision:
    name: str
    tag: str
    c_type: str
    bytes: int
    mantissa_bits: int
    limits_prefix: str


PRECISIONS = {
    "double": Precision("double", "f64", "double", 8, 52, "DBL"),
    "single": Precision("single", "f32", "float", 4, 23, "FLT"),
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
        return str(self.description.get("extends", self.stem))

    @property
    def lanes(self) -> int:
        return int(self.description.get("bytes", self.precision.bytes)) // self.precision.bytes

    @property
    def fused(self) -> bool:
        return bool(self.description.get("fused", True))

    @property
    def architecture(self) -> dict[str, str] | None:
        name = self.description.get("architecture")
        return architectures()[name] if name else None

    @property
    def words(self) -> dict[str, str]:
        return dict(self.description[self.precision.name])

    def operation(self, name: str) -> str:
        return str(self.description["operations"][name]).format(**self.words)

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


def read_toml(path: Path) -> dict[str, Any]:
    return tomllib.loads(path.read_text(encoding="utf-8"))


def architectures() -> dict[str, dict[str, str]]:
    return read_toml(HERE / "architectures.toml")


def all_backends(precision: Precision) -> list[Backend]:
    """In order of preference: the widest first, and the specialised before the portable."""
    found = {path.stem: read_toml(path) for path in sorted((HERE / "isas").glob("*.toml"))}
    backends = [
        Backend(stem, found.get(own.get("extends", ""), {}) | own, precision)
        for stem, own in found.items()
    ]
    return sorted(backends, key=lambda b: (-b.lanes, b.architecture is None))
