"""Plane quartic curves, with every value exact or proved to the digits shown.

Each command of `octad` is a function of the same name, with `_` for `-`.

>>> import octad
>>> report = octad.analyze("x^3*y + y^3*z + z^3*x", digits=30)
>>> report["real_type"], report["discriminant"]
('one-oval', Fraction(-823543, 1))
"""

from ._core import __version__ as __version__
from ._errors import FaultError as FaultError
from ._errors import InputError as InputError
from ._errors import LimitError as LimitError
from ._errors import OctadError as OctadError
from ._functions import *  # noqa: F403
from ._report import Number as Number
from ._report import Report as Report
from ._types import Format as Format
from ._types import Step as Step
