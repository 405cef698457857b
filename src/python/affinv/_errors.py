"""What a call can raise or warn of."""


class InputError(ValueError):
    """Input that cannot be read, or that is beyond a limit."""


class ProcessError(RuntimeError):
    """The process did not start, ended or failed. The next call starts another if need be."""


class Note(UserWarning):
    """The reader skipped something, or chose between two readings."""
