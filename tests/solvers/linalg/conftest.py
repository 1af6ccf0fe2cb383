import pytest

from lpsolve.solvers.linalg.dense import kernels


@pytest.fixture(params=kernels.available_paths())
def kernel_path(request):
    """Runs a test on each path of the dense kernels that this processor has."""
    before = kernels.current_path()
    kernels.use_path(request.param)
    yield request.param
    kernels.use_path(before)
