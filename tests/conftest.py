import os
from pathlib import Path

import hypothesis
import pytest

hypothesis.settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
hypothesis.settings.load_profile("seeded")


@pytest.fixture(scope="session")
def public_models():
    """The folder that holds the public suites, as netlib/, infeasible/ and packed/."""
    folder = os.environ.get("LPSOLVE_MODELS")
    if not folder or not Path(folder, "netlib").is_dir():
        pytest.skip("set LPSOLVE_MODELS to a folder that holds the public suites")
    return Path(folder)
