"""Prints octad/_functions.pyi, from the declarations in the compiled core."""

import inspect
import itertools
import textwrap

from octad._operation import OPERATIONS, Annotation, Operation

HEAD = """# `npm run stubs` writes this file from the declarations in src/operations.

from collections.abc import Iterable
from typing import Any, SupportsFloat, SupportsIndex, overload

from ._report import Report
from ._types import Format, Input, Lines, OnProgress, OnTerm, Rational
"""


def variants(operation: Operation) -> list[inspect.Signature]:
    """With a format the result is text."""
    signature = operation.signature()
    if "format" not in signature.parameters:
        return [signature]

    def variant(annotation: str, default: object, returns: str) -> inspect.Signature:
        chosen = signature.parameters["format"].replace(annotation=Annotation(annotation), default=default)
        parameters = {**signature.parameters, "format": chosen}
        return signature.replace(parameters=list(parameters.values()), return_annotation=Annotation(returns))

    return [variant("None", None, operation.returns), variant("Format", inspect.Parameter.empty, "str")]


def stub(operation: Operation) -> str:
    group, _, name = operation.name.rpartition(".")
    signatures = variants(operation)
    decorators = "@overload\n" * (len(signatures) > 1) + "@staticmethod\n" * bool(group)
    bodies = ["\n" + textwrap.indent(f'"""{operation.docstring()}\n"""', "    "), " ..."]
    definitions = [f"{decorators}def {name}{s}:{body}\n" for s, body in zip(signatures, bodies, strict=False)]
    return textwrap.indent("".join(definitions), "    " * bool(group))


def main() -> None:
    print(HEAD)
    for group, operations in itertools.groupby(OPERATIONS, lambda operation: operation.name.rpartition(".")[0]):
        print(f"class {group}:\n" * bool(group) + "\n".join(map(stub, operations)))


if __name__ == "__main__":
    main()
