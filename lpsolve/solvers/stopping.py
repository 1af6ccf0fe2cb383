"""How a time limit or an interruption gets out of a long piece of work, such as a factorisation."""

from collections.abc import Callable

from lpsolve.result import Status
from lpsolve.solvers.control import Control


class Stopped(Exception):
    """The solve must end with `status`. The work that was under way is lost."""

    def __init__(self, status: Status) -> None:
        super().__init__(status)
        self.status = status


def checkpoint(control: Control) -> Callable[[], None]:
    """A function for long loops to call now and then, which raises Stopped when the solve must end."""

    def check() -> None:
        status = control.stop_reason()
        if status is not None:
            raise Stopped(status)

    return check
