"""Solving a model's independent blocks: in turn, or side by side if there are threads to spare."""

import hashlib
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import replace

import numpy as np

from lpsolve.model import Indices, Model
from lpsolve.result import Phase, Status
from lpsolve.solvers.control import Control, ThreadUse
from lpsolve.solvers.solution import Solution
from lpsolve.solvers.transforms.blocks import split

Solve = Callable[[Model, Control], Solution]

# Only the main thread can run a signal handler, and on some platforms only between waits.
WAIT_SECONDS = 0.05


def solve_blocks(model: Model, blocks: Indices, solve: Solve, control: Control) -> Solution:
    """The answer's `method` is that of the largest block, and its `iterations` are those of all."""
    with control.phase("split"):
        parts, join = split(model, blocks)
        digests = [_digest(part) for part in parts]
        distinct = dict(zip(digests, parts, strict=True))
        order = sorted(distinct, key=lambda digest: -distinct[digest].matrix.nonzero_count)
    control.log(f"split: {len(parts)} independent blocks, {len(distinct)} of them distinct")
    # An iteration limit is shared out in order, so that it falls in the same place on every run.
    workers = 1 if control.options.iteration_limit is not None else min(control.threads, len(order))
    run = _in_turn if workers == 1 else _side_by_side
    branch = control.branch()
    found = run([distinct[digest] for digest in order], solve, branch)
    control.phases += _summed_by_name(branch.phases)
    by_digest = dict(zip(order, found, strict=False))
    solution = join([by_digest.get(digest) for digest in digests])
    return replace(solution, iterations=sum(each.iterations for each in found), method=found[0].method)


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


def _in_turn(blocks: list[Model], solve: Solve, control: Control) -> list[Solution]:
    """The answers, as far as the first that ends the solve."""
    found: list[Solution] = []
    for block in blocks:
        control.log(f"block {len(found) + 1} of {len(blocks)}")
        found.append(solve(block, control))
        if _ends_the_solve(found[-1]):
            break
        if (limit := control.options.iteration_limit) is not None:
            control.options = replace(control.options, iteration_limit=max(limit - found[-1].iterations, 0))
    return found


def _side_by_side(blocks: list[Model], solve: Solve, control: Control) -> list[Solution]:
    """The same answers as in turn: a block's answer counts only once those before it are in."""
    workers, cancel = min(control.threads, len(blocks)), threading.Event()
    branches = [control.branch(cancel) for _ in blocks]
    logs: list[list[str]] = [[] for _ in blocks]
    for branch in branches:
        branch.threads, branch.thread_use = control.threads // workers, ThreadUse()
    for branch, log in zip(branches[1:], logs[1:], strict=True):  # the largest block reports as it goes
        branch.on_progress, branch.on_log = None, log.append
    found: list[Solution] = []
    # A new thread would warn of overflow, which the caller's leaves to the check.
    with ThreadPoolExecutor(workers, "lpsolve block", np.seterr, ("ignore",)) as pool:
        try:
            control.log(f"block 1 of {len(blocks)}, with {workers} solved at a time")
            futures = [pool.submit(solve, *job) for job in zip(blocks, branches, strict=True)]
            for future, branch, log in zip(futures, branches, logs, strict=True):
                while not future.done():
                    wait([future], WAIT_SECONDS)
                found.append(future.result())
                control.adopt(branch)
                if len(found) > 1:
                    for line in (f"block {len(found)} of {len(blocks)}", *log):
                        control.log(line)
                if _ends_the_solve(found[-1]):
                    break
        finally:
            cancel.set()
            pool.shutdown(cancel_futures=True)
    return found


def _summed_by_name(phases: list[Phase]) -> list[Phase]:
    sums: dict[str, Phase] = {}
    for phase in phases:
        before = sums.get(phase.name, Phase(phase.name, 0, 0.0))
        sums[phase.name] = Phase(
            phase.name, before.iterations + phase.iterations, before.seconds + phase.seconds
        )
    return list(sums.values())
