"""Loads a case from a name, a path or a dict."""

import difflib
import itertools
import os
import re
import weakref
from ctypes import byref, c_char_p, c_void_p
from pathlib import Path
from typing import Any, Mapping, Optional, Union

import numpy as np
import yaml

from . import places
from .errors import InputError, MissingFile
from .library import c_text, call, library

Source = Union[str, "os.PathLike[str]", Mapping[str, Any]]
Settings = Optional[Mapping[str, Any]]

DICT_NAME = "case"


def cases() -> dict[str, Path]:
    """The files of the cases that come with Machlane, by name."""
    return {path.stem: path for path in sorted(places.CASES.glob("*.yaml"))}


def locate(source: Source) -> Path:
    """The path that names the case. As for the program, a file comes before a shipped case."""
    if isinstance(source, Mapping):
        return Path(DICT_NAME)
    if not isinstance(source, (str, os.PathLike)):
        raise TypeError(f"a case is a name, a path or a dict, not {type(source).__name__}")
    if os.path.exists(source) and not os.path.isdir(source):
        return Path(source)
    name, shipped = os.fspath(source).lower().removesuffix(".yaml"), cases()
    if name in shipped:
        return shipped[name]
    guess = "".join(f" (did you mean '{each}'?)"
                    for each in difflib.get_close_matches(name, shipped, 1))
    raise MissingFile(f"{os.fspath(source)!r} is neither a case file nor one of "
                      f"machlane.cases(){guess}")


def _plain(value: Any, key: str) -> Any:
    """`value` in the types that YAML has."""
    if isinstance(value, (np.ndarray, np.generic)):
        value = value.tolist()
    if isinstance(value, Mapping):
        return {str(name): _plain(each, f"{key}.{name}") for name, each in value.items()}
    if isinstance(value, (list, tuple, range)):
        return [_plain(each, key) for each in value]
    if isinstance(value, (str, os.PathLike)):
        return str(os.fspath(value))
    if value is None or type(value) in (bool, int, float):
        return value
    raise TypeError(f"{key} must be a number, a string, a list or a dict, not "
                    f"{type(value).__name__}")


def _yaml(value: Any, inline: Optional[bool]) -> str:
    return str(yaml.safe_dump(value, default_flow_style=inline, sort_keys=False, width=2 ** 30))


def _override(key: str, value: Any) -> bytes:
    value = _plain(value, key)
    text = value if isinstance(value, str) else _yaml(value, True).removesuffix("...\n")
    return c_text(f"{key}={text.strip()}")


class Case:
    """Owns a machlane_case. `resumed_in` is the directory of a run whose overrides come first."""

    def __init__(self, source: Source, settings: Settings,
                 resumed_in: Optional[Path] = None) -> None:
        if not isinstance(settings, (Mapping, type(None))):
            raise TypeError("set must be a dict, such as {'time.end': 0.1}")
        overrides = [_override(*setting) for setting in (settings or {}).items()]
        self.path = locate(source)
        self._text = _yaml(_plain(source, DICT_NAME), None) if isinstance(source, Mapping) else ""
        self.handle = c_void_p()
        self.call("case_parse", c_text(self.path), self._text.encode() or None,
                  (c_char_p * len(overrides))(*overrides), len(overrides),
                  resumed_in and c_text(resumed_in), byref(self.handle))
        weakref.finalize(self, library().machlane_case_free, self.handle).atexit = False

    def call(self, name: str, *arguments: Any) -> None:
        """As library.call. A dict has no lines, so a message quotes what its number points to."""
        try:
            call(name, *arguments)
        except InputError as error:
            place = re.match(rf"{DICT_NAME}:(\d+): ", str(error))
            if not (self._text and place):
                raise
            line = self._text.split("\n")[int(place[1]) - 1].lstrip("- ")
            raise InputError(f"at '{line:.120}': {str(error)[place.end():]}") from None

    def names(self, kind: str) -> tuple[str, ...]:
        """Of each "field" or "body"."""
        name_of = getattr(library(), f"machlane_case_{kind}")
        names = (name_of(self.handle, index) for index in itertools.count())
        return tuple(name.decode() for name in itertools.takewhile(bool, names))

    def resolved(self) -> dict[str, Any]:
        return dict(yaml.safe_load(library().machlane_case_text(self.handle)))
