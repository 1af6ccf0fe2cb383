"""Turns a caller's keywords into Options, or says which one is wrong."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from numbers import Integral, Real
from typing import Any

from lpsolve.errors import UsageError
from lpsolve.options import FORMS, Options, checked_switch

MOST_THREADS = 1024
MOST_ITERATIONS = 2**31 - 1  # kernels count in C integers; a larger limit is no limit

DEFAULTS = vars(Options())
SWITCHES = ("presolve", "crossover", "exact", "ranging", "strictly_complementary")

# For each number: its kind, the test of its value, and that test in words.
NUMBERS: dict[str, tuple[type, Callable[[Any], bool], str]] = {
    "tolerance": (Real, lambda value: 0 < value < 1, "a number above 0 and below 1"),
    "time_limit": (Real, lambda value: value >= 0, "a number of seconds, 0 or more"),
    "iteration_limit": (Integral, lambda value: value >= 0, "a whole number, 0 or more"),
    "threads": (Integral, lambda value: 1 <= value <= MOST_THREADS, f"a whole number, 1 to {MOST_THREADS}"),
}


def checked_options(given: Mapping[str, Any], spell: Callable[[str], str] = str) -> Options:
    """Options from keywords; None stands for the default. `spell` gives a keyword as the user wrote it."""
    fields = {}
    for name, value in given.items():
        if name not in DEFAULTS:
            _require_choice("option", name, DEFAULTS)
        if value is not None and value is not DEFAULTS[name]:
            fields[name] = _checked_value(name, value, spell(name))
    return Options(**fields)


def _checked_value(name: str, value: Any, label: str) -> Any:
    if name in NUMBERS:
        kind, holds, wanted = NUMBERS[name]
        if isinstance(value, bool) or not isinstance(value, kind) or not holds(value):
            raise UsageError(f"{label} must be {wanted}, not {value!r}")
        number: Any = value
        return min(int(number), MOST_ITERATIONS) if kind is Integral else float(number)
    if name in SWITCHES:
        return checked_switch(value, label)
    if name == "form":
        _require_choice("form", value, FORMS)
    if name == "method":
        from lpsolve.solvers.methods import METHODS

        _require_choice("method", value, METHODS)
    return value


def _require_choice(kind: str, value: object, choices: Iterable[str]) -> None:
    if not isinstance(value, str) or value not in choices:
        raise UsageError(f"there is no {kind} {value!r}: choose from {', '.join(choices)}")
