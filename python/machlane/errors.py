"""The exceptions and the warning of the package."""


class InputError(ValueError):
    """Something that the user can mend; the commands print it and exit with status 2."""


class MissingFile(InputError, FileNotFoundError):
    """A case or a run is not where it was said to be."""


class UnknownField(InputError, KeyError):
    """No field has this name."""

    def __str__(self) -> str:
        return str(self.args[0])  # a KeyError would put it in quotes


class SolverError(RuntimeError):
    """A step could not be taken, or a file could not be written."""


class Stopped(RuntimeError):
    """A run ended early with a checkpoint, and can be resumed."""


class CaseWarning(UserWarning):
    """The case is legal, but almost surely has a mistake."""
