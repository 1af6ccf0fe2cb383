"""Turns long vectors into text.

Models and solutions repeat a few numbers very often. So each distinct one is spelled once, and lines are put
together by operations on whole lists, with no Python code run for each line.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from itertools import repeat
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from lpsolve.model import Vector


class Cells(NamedTuple):
    """The texts of a vector's entries: entry k reads distinct[places[k]]."""

    distinct: Sequence[str]
    places: NDArray[np.integer]

    def texts(self) -> list[str]:
        return np.array(self.distinct, dtype=object)[self.places].tolist()

    def respelled(self, respell: Callable[..., str], *arguments: object) -> Cells:
        return Cells(list(map(respell, self.distinct, *map(repeat, arguments))), self.places)


def number_text(number: float) -> str:
    """The shortest text that reads back as this double."""
    return repr(float(number) + 0.0).removesuffix(".0")  # adding zero turns -0.0 into 0.0


def number_cells(vector: Vector, spell: Callable[[float], str] = repr) -> Cells:
    numbers, places = np.unique(vector + 0.0, return_inverse=True)
    return Cells(list(map(spell, numbers.tolist())), places)


def number_texts(vector: Vector, spell: Callable[[float], str]) -> list[str]:
    return number_cells(vector, spell).texts()


def word_cells(codes: NDArray[np.integer], words: Sequence[str]) -> Cells:
    """Each code as the word at that position."""
    used = np.bincount(codes, minlength=len(words)) > 0
    return Cells(
        [word for word, is_used in zip(words, used, strict=True) if is_used], (np.cumsum(used) - 1)[codes]
    )


def interleaved(count: int, *fields: str | Iterable[str]) -> str:
    """The first text of each field, then the second of each, and so on. A string stands for `count` of it."""
    pieces = [field if isinstance(field, str) else "" for field in fields] * count
    for place, field in enumerate(fields):
        if not isinstance(field, str):
            pieces[place :: len(fields)] = field
    return "".join(pieces)
