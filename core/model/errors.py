"""What can go wrong. Every message is for the user: it names the file, the cause and the cure."""


class RegenScanError(Exception):
    """A failure that callers show as it is, with no traceback."""


class InputError(RegenScanError):
    """A scan, table, layer or setting cannot be used."""


class OutputError(RegenScanError):
    """A result cannot be written."""


class MissingPackageError(RegenScanError):
    """The work needs a Python package that is not installed."""


class CancelledError(Exception):
    """The user stopped the run."""
