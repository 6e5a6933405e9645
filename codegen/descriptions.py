"""Reads the files that describe things, and says in which file and key a mistake lies."""

import difflib
import tomllib
from pathlib import Path
from typing import Any, Iterable, Mapping

KINDS = {str: "a string", int: "a whole number", bool: "true or false", list: "a list",
         dict: "a table"}


class DescriptionError(Exception):
    def __init__(self, path: Path, key: str, cause: str) -> None:
        super().__init__(": ".join(filter(None, (str(path), key, cause))))


def read_toml(path: Path) -> dict[str, Any]:
    try:
        return tomllib.loads(path.read_text(encoding="utf-8-sig"))
    except (OSError, ValueError) as error:
        raise DescriptionError(path, "", getattr(error, "strerror", None) or str(error)) from None


def check_keys(path: Path, prefix: str, table: Mapping[str, Any], kinds: Mapping[str, type],
               required: Iterable[str] = ()) -> None:
    for key, value in table.items():
        if key not in kinds:
            near = difflib.get_close_matches(key, kinds, 1)
            hint = f"did you mean {near[0]}?" if near else f"the keys are {', '.join(kinds)}"
            raise DescriptionError(path, prefix + key, f"unknown key; {hint}")
        if type(value) is not kinds[key]:
            raise DescriptionError(path, prefix + key, f"must be {KINDS[kinds[key]]}")
    for key in required:
        if key not in table:
            raise DescriptionError(path, prefix + key, "is missing")
