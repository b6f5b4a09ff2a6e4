"""From the core's declaration of an operation to its function, with a signature and a docstring."""

import inspect
import json
import re
import shlex
import textwrap
from collections.abc import Callable
from typing import Any, TypedDict

from . import _core
from ._errors import InputError
from ._kinds import KINDS, Kind
from ._report import Number, Report
from ._types import OnProgress, Step

WIDTH = 104
LISTENERS = {
    "on_progress": ("OnProgress", "Hears of each Step. What it raises stops the work"),
    "on_term": ("OnTerm", "Takes each coefficient, with the exponents of the report's variables"),
}


class Parameter(TypedDict):
    name: str
    help: str
    role: str
    kind: str
    default: object


class Declaration(TypedDict):
    name: str
    about: str
    parameters: list[Parameter]
    report: str
    examples: list[str]


class Annotation(str):
    """A signature shows it without quotes."""

    def __repr__(self) -> str:
        return str(self)


def kind(parameter: Parameter) -> Kind:
    return KINDS["input" if parameter["role"] == "input" else parameter["kind"]]


class Operation:
    def __init__(self, declaration: Declaration) -> None:
        self.declaration = declaration
        self.name = declaration["name"].replace("-", "_")
        self.parameters = {parameter["name"]: parameter for parameter in declaration["parameters"]}
        self.listeners = ["on_progress", *(["on_term"] if self.name == "discriminant_polynomial" else [])]
        self.returns = {"string": "str", "Row[]": "list[dict[str, Any]]"}.get(declaration["report"], "Report")

    def signature(self) -> inspect.Signature:
        """What is needed may go by position. An option that is None is not given."""
        needed, options = [], []

        def option(name: str, annotation: str, default: object) -> inspect.Parameter:
            annotation = Annotation(annotation + " | None" * (default is None))
            return inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=default, annotation=annotation)

        for name, parameter in self.parameters.items():
            annotation, default = kind(parameter).annotation, parameter["default"]
            if parameter["role"] == "optional":
                default = tuple(default) if isinstance(default, list) else default
                options.append(option(name, annotation, False if parameter["kind"] == "flag" else default))
            else:
                bare = inspect.Parameter(
                    name, inspect.Parameter.POSITIONAL_OR_KEYWORD, annotation=Annotation(annotation)
                )
                spare = bare.replace(default=None, annotation=Annotation(f"{annotation} | None"))
                needed.append(bare if default is None else spare)
        options += [option(name, LISTENERS[name][0], None) for name in self.listeners]
        returns = self.returns + " | str" * ("format" in self.parameters)
        return inspect.Signature(needed + options, return_annotation=Annotation(returns))

    def docstring(self) -> str:
        def paragraph(help_line: str, indent: str) -> str:
            words = re.sub(r"--([a-z-]+)", lambda flag: flag[1].replace("-", "_"), help_line)
            return textwrap.fill(
                f"{words}.",
                WIDTH,
                initial_indent=indent,
                subsequent_indent=indent + "    " * bool(indent),
                break_on_hyphens=False,
            )

        helps = {name: parameter["help"] for name, parameter in self.parameters.items()}
        if "format" in helps:
            helps["format"] += ". With it the result is that text"
        helps |= {name: LISTENERS[name][1] for name in self.listeners}
        arguments = "\n".join(paragraph(f"{name}: {line}", "    ") for name, line in helps.items())
        examples = "\n".join(f"    {call}" for line in self.declaration["examples"] if (call := self.example(line)))
        sections = [
            paragraph(self.declaration["about"], ""),
            f"Args:\n{arguments}",
            examples and f"Examples:\n{examples}",
        ]
        return "\n\n".join(filter(None, sections))

    def example(self, line: str) -> str | None:
        """A command line as a call, unless it has what only a command line has, such as a file."""
        words, values = shlex.split(line)[2:], {}
        inputs = [name for name, parameter in self.parameters.items() if parameter["role"] == "input"]
        while words:
            word = words.pop(0)
            name = word[2:].replace("-", "_") if word.startswith("--") else inputs.pop(0) if inputs else ""
            if name not in self.parameters:
                if name == "json":
                    continue
                return None
            its_kind = self.parameters[name]["kind"]
            value = "True" if its_kind == "flag" else words.pop(0) if word.startswith("--") else word
            value = value if its_kind in ("flag", "whole", "real") else json.dumps(value, ensure_ascii=False)
            values[name] = f"{name}={value}" if word.startswith("--") else value
        return f"octad.{self.name}({', '.join(values.values())})"

    def request(self, arguments: dict[str, Any]) -> dict[str, object]:
        request = {}
        for name, value in arguments.items():
            try:
                request[name] = None if value is None else kind(self.parameters[name]).convert(value)
            except TypeError as error:
                raise TypeError(f"in `{name}`: {error}") from None
            except InputError as error:
                raise InputError(f"in `{name}`: {error}", name) from None
        return request

    def run(self, arguments: dict[str, Any]) -> object:
        on_progress: OnProgress | None = arguments.pop("on_progress", None)
        on_term, request = arguments.pop("on_term", None), self.request(arguments)
        relay = None if on_progress is None else lambda *step: on_progress(Step(*step))
        # Half of a surrogate pair is no character, and the reader then names its place.
        written = re.sub("[\ud800-\udfff]", "\ufffd", json.dumps(request, ensure_ascii=False))
        answer = _core.call(self.declaration["name"], written, relay, on_term)
        if isinstance(chosen := request.get("format"), str):
            return answer.text(chosen)
        return Report(self.declaration["name"], written, answer) if self.returns == "Report" else answer.data(Number)

    def function(self) -> Callable[..., object]:
        signature = self.signature()

        def function(*arguments: object, **options: object) -> object:
            try:
                bound = signature.bind(*arguments, **options)
            except TypeError as error:
                raise TypeError(f"{self.name}(): {error}") from None
            return self.run(dict(bound.arguments))

        function.__name__, function.__qualname__ = self.name.split(".")[-1], self.name
        function.__module__, function.__doc__ = "octad", self.docstring()
        vars(function)["__signature__"] = signature
        return function


OPERATIONS = [Operation(declaration) for declaration in json.loads(_core.declarations())]


def functions() -> dict[str, object]:
    """By their names. Those of a group, such as `jobs.plan`, are static methods of a class."""
    found: dict[str, object] = {}
    for operation in OPERATIONS:
        group, _, name = operation.name.rpartition(".")
        if group:
            holder = found.setdefault(group, type(group, (), {"__module__": "octad"}))
            setattr(holder, name, staticmethod(operation.function()))
        else:
            found[name] = operation.function()
    return found
