"""A quicker constructor for the frozen dataclasses that each solve makes several of."""

from dataclasses import fields
from functools import update_wrapper
from typing import Any, TypeVar

Record = TypeVar("Record")


def quickly_made(kind: type[Record]) -> type[Record]:
    """A frozen dataclass sets its fields one call at a time. This one sets them all in one.

    Like `dataclass`, it writes the constructor as text, which is the only way to give that its parameters.
    """
    given: Any = kind
    names = [field.name for field in fields(given)]
    entries = ", ".join(f"{name!r}: {name}" for name in names)
    text = f"lambda self, {', '.join(names)}: store(self, '__dict__', {{{entries}}})"
    constructor = eval(text, {"store": object.__setattr__})
    constructor.__defaults__ = given.__init__.__defaults__
    given.__init__ = update_wrapper(constructor, given.__init__)
    return kind
