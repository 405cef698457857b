"""What a call can raise."""


class InputError(ValueError):
    """Input that cannot be read, or that is beyond a limit."""


class ProcessError(RuntimeError):
    """The process did not start, ended or failed. The next call starts another if need be."""
