"""Makes the tests, and the processes that they start, import the compiled package and not its bare source."""

import os
import sys
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent

os.environ["PYTHONSAFEPATH"] = "1"  # `python -m lpsolve` would otherwise look in the current folder first
if not any((CHECKOUT / "lpsolve" / f"_cython_support{suffix}").exists() for suffix in EXTENSION_SUFFIXES):
    sys.path[:] = [entry for entry in sys.path if Path(entry).resolve() != CHECKOUT]
