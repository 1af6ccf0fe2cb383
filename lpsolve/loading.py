"""Imports the parts of the package that load late."""

import importlib
import os
from types import ModuleType

from lpsolve.errors import UsageError


def import_part(module: str) -> ModuleType:
    """Import a part of the package. Python started in a checkout finds the source there, with no kernels."""
    try:
        return importlib.import_module(module)
    except ModuleNotFoundError as failure:
        if not (failure.name or "").startswith("lpsolve."):
            raise
        advice = "start Python in another folder, or compile it in place with `pip install -e .`"
        raise UsageError(
            f"{failure.name} is not compiled in {os.path.dirname(__file__)}: {advice}"
        ) from failure
