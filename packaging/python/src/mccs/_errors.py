"""The package's exceptions."""


class Error(Exception):
    """The base of this package's exceptions."""


class CommandError(Error):
    """A command ended without success. Its code is "E", "S", "F" or "#"."""

    def __init__(self, command: str, code: str, message: str) -> None:
        super().__init__(command, code, message)
        self.command = command
        self.code = code
        self.message = message

    def __str__(self) -> str:
        return f"{self.command}: {self.message}"


class Cancelled(CommandError):
    """A command was cancelled, by this client, another user or the engine."""


class NotFound(Error, LookupError):
    """The engine has no item of that name."""


class Disconnected(Error, ConnectionError):
    """There is no connection. A command that was in flight may or may not have run."""


class CertificateChanged(Error):
    """The engine's certificate is not the pinned one, so nothing was sent."""
