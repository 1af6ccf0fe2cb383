"""Solving a model's independent blocks: in turn, or side by side if there are threads to spare."""

import hashlib
from collections.abc import Callable
from contextlib import ExitStack, closing
from dataclasses import replace
from functools import partial

from lpsolve.model import Indices, Model
from lpsolve.result import Phase, Status
from lpsolve.solvers.control import Control
from lpsolve.solvers.solution import Solution
from lpsolve.solvers.tasks import Flag, Threads
from lpsolve.solvers.transforms.blocks import split

Solve = Callable[[Model, Control], Solution]


def solve_blocks(model: Model, blocks: Indices, solve: Solve, control: Control) -> Solution:
    """The answer's `method` is that of the largest block, and its `iterations` are those of all."""
    with control.phase("split"):
        parts, join = split(model, blocks)
        digests = [_digest(part) for part in parts]
        distinct = dict(zip(digests, parts, strict=True))
        order = sorted(distinct, key=lambda digest: -distinct[digest].matrix.nonzero_count)
    control.log(f"split: {len(parts)} independent blocks, {len(distinct)} of them distinct")
    found = _solve_each([distinct[digest] for digest in order], solve, control)
    by_digest = dict(zip(order, found, strict=False))
    solution = join([by_digest.get(digest) for digest in digests])
    return solution.credited(found[0].method, sum(each.iterations for each in found))


def _solve_each(blocks: list[Model], solve: Solve, control: Control) -> list[Solution]:
    """The answers, as far as the first that ends the solve. Each counts only once those before it are in."""
    limit = control.options.iteration_limit
    # An iteration limit is shared out in order, so that it falls in the same place on every run.
    at_once = 1 if limit is not None else min(control.threads.count, len(blocks))
    found: list[Solution] = []
    phases: list[Phase] = []
    work = 0.0

    def solve_one(number: int, cancelled: Flag) -> tuple[Solution, Control, list[str]]:
        branch = control.branch(cancelled)
        held_lines: list[str] = []
        if at_once > 1 and number > 0:  # the largest block reports as it goes
            branch.on_progress, branch.on_log = None, held_lines.append
        if limit is not None:
            left = max(limit - sum(each.iterations for each in found), 0)
            branch.options = replace(control.options, iteration_limit=left)
        branch.log(f"block {number + 1} of {len(blocks)}, with {at_once} solved at a time")
        with closing(Threads(control.threads.count // at_once)) as branch.threads:
            return solve(blocks[number], branch), branch, held_lines

    with closing(Threads(at_once)) as threads, ExitStack() as cancels:
        tasks = [threads.submit(partial(solve_one, number)) for number in range(len(blocks))]
        for task in tasks:
            cancels.callback(task.cancel)
        for task in tasks:
            solution, branch, lines = task.result()
            found.append(solution)
            phases += branch.phases
            work += branch.meter.work
            for line in lines:
                control.log(line)
            if _ends_the_solve(solution):
                break
    control.meter.work += work
    control.phases += _summed_by_name(phases)
    return found


def _digest(block: Model) -> bytes:
    """Equal for blocks that are copies, with their lines in the same order."""
    matrix, digest = block.matrix, hashlib.sha256(f"{block.row_count} {block.column_count}".encode())
    bounds = block.row_lower, block.row_upper, block.column_lower, block.column_upper
    for array in (matrix.start, matrix.index, matrix.value, block.cost, *bounds):
        digest.update(array.data)
    return digest.digest()


def _ends_the_solve(solution: Solution) -> bool:
    """After an unbounded block or a failure, another may yet prove the model infeasible."""
    return solution.status not in (Status.OPTIMAL, Status.UNBOUNDED, Status.NUMERICAL_FAILURE)


def _summed_by_name(phases: list[Phase]) -> list[Phase]:
    sums: dict[str, Phase] = {}
    for phase in phases:
        before = sums.get(phase.name, Phase(phase.name, 0, 0.0))
        sums[phase.name] = Phase(
            phase.name, before.iterations + phase.iterations, before.seconds + phase.seconds
        )
    return list(sums.values())
