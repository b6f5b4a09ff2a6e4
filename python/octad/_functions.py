"""A function for each operation. Their types are in the stub beside this file."""

from ._operation import functions

_made = functions()
globals().update(_made)
__all__ = list(_made)
