"""The code of machlane-plot and machlane-verify."""


class InputError(Exception):
    """Something that the user can mend; the tools print it and exit with status 2."""
