"""Why there is no answer."""


class OctadError(Exception):
    """The message names the cause.

    `field` is the argument at fault, or the one that sets a limit. `span` is where the characters at fault start and
    end in its text.
    """

    def __init__(self, message: str, field: str | None = None, span: tuple[int, int] | None = None) -> None:
        super().__init__(message)
        self.field = field
        self.span = span


class InputError(OctadError, ValueError):
    """The input was refused."""


class LimitError(OctadError):
    """A limit was reached."""


class FaultError(OctadError):
    """Octad found a fault in itself, and gives no result. Please report the input."""


for _class in (OctadError, InputError, LimitError, FaultError):
    _class.__module__ = "octad"
