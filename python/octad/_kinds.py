"""For each kind of parameter: its type in a signature, and its value in a request."""

import codecs
import math
import operator
from collections.abc import Callable, Iterable, Mapping
from os import PathLike
from pathlib import Path
from typing import Any, NamedTuple

from ._errors import InputError
from ._text import library, text


class Kind(NamedTuple):
    annotation: str
    convert: Callable[[Any], object]


def same(value: object) -> object:
    """The core judges it."""
    if not isinstance(value, str | bool):
        raise TypeError(f"{value!r} is neither text nor True or False")
    return value


def real(value: Any) -> float:
    if isinstance(value, str) or not math.isfinite(value):
        raise InputError(f"{value!r} is not a finite number")
    return float(value)


def listed(value: Any) -> str | list[str]:
    if isinstance(value, Mapping):
        return [f"{text(name)}={text(own)}" for name, own in value.items()]
    is_one = isinstance(value, str) or not isinstance(value, Iterable)
    return text(value) if is_one else [text(entry) for entry in value]


def lines(value: Any) -> str | list[str]:
    if isinstance(value, PathLike):
        return decoded(Path(value).read_bytes())
    if isinstance(value, str) or library(value):
        return text(value)
    return [text(line).rstrip("\r\n") for line in value]


def decoded(data: bytes) -> str:
    """As the command line does: what is neither UTF-16 nor UTF-8 is in the code page of Western spreadsheets."""
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", "replace")
    if data[:2].count(0) == 1:
        return data.decode("utf-16-be" if data[0] == 0 else "utf-16-le", "replace")
    try:
        return data.decode()
    except UnicodeDecodeError:
        return data.decode("cp1252", "replace")


KINDS = {
    "input": Kind("Input", text),
    "flag": Kind("bool", same),
    "whole": Kind("SupportsIndex", operator.index),
    "real": Kind("SupportsFloat", real),
    "reals": Kind("Iterable[SupportsFloat]", lambda values: [real(value) for value in values]),
    "text": Kind("str", text),
    "rational": Kind("Rational", text),
    "list": Kind("str | Iterable[Rational]", listed),
    "texts": Kind("str | Iterable[str]", listed),
    "lines": Kind("Lines", lines),
    "format": Kind("Format", same),
}
