"""What the functions give."""

import json
from collections.abc import Iterator, Mapping
from decimal import Decimal
from functools import cached_property
from typing import Any

from . import _core, _notebook
from ._types import Format


class Number(dict[str, Any]):
    """A certified complex number: the true value lies within `radius` of `re` + i·`im`, which are decimal strings.

    `complex` rounds it to floats. Where it is known exactly it has the key `exact`, a `Fraction` or a polynomial in t.
    """

    def __complex__(self) -> complex:
        return complex(float(Decimal(self["re"])), float(Decimal(self["im"])))


class Report(Mapping[str, Any]):
    """An answer, with the keys of its JSON. A rational is a `Fraction`.

    It prints as its command does, and a notebook typesets it.
    """

    def __init__(self, operation: str, request: str, answer: _core.Answer) -> None:
        self._operation, self._request = operation, request
        vars(self)["_answer"] = answer

    @cached_property
    def _answer(self) -> _core.Answer:
        """A report that was pickled has its keys, and computes the rest again if that is asked for."""
        return _core.call(self._operation, self._request, None, None)

    @cached_property
    def _data(self) -> dict[str, Any]:
        data = self._answer.data(Number)
        return data if isinstance(data, dict) else {"objects": data}

    def __getstate__(self) -> dict[str, object]:
        return {"_operation": self._operation, "_request": self._request, "_data": self._data}

    def __getitem__(self, key: str) -> Any:
        return self._data[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._data)

    def __len__(self) -> int:
        return len(self._data)

    def json(self) -> str:
        """The text that the command prints with `--json`."""
        return self.export("json")

    def export(self, format: Format) -> str:
        """The text that the command prints with `--format`. Where a figure was asked for, it is that."""
        return self._answer.text(format)

    def __str__(self) -> str:
        return self.export("plain")

    def __repr__(self) -> str:
        return str(self).rstrip()

    def _sheet(self) -> _notebook.Sheet | None:
        sheet: _notebook.Sheet | None = json.loads(self._answer.typeset(_notebook.DIGITS))
        return None if self._answer.figure() else sheet

    def _repr_markdown_(self) -> str | None:
        return _notebook.markdown(sheet) if (sheet := self._sheet()) else None

    def _repr_latex_(self) -> str | None:
        return _notebook.latex(sheet) if (sheet := self._sheet()) else None

    def _repr_svg_(self) -> str | None:
        return None if json.loads(self._request).get("tikz") else self._answer.figure()

    def _ipython_key_completions_(self) -> list[str]:
        return list(self)


Number.__module__ = Report.__module__ = "octad"
