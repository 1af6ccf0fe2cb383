"""The methods that `--method` can name. Each is a module with `solve(model, control) -> Solution`."""

from dataclasses import dataclass
from enum import Enum, auto

from lpsolve.errors import UsageError


class Kind(Enum):
    CHOOSER = auto()
    # Ends at a basis, and its `solve` also takes one to start from.
    SIMPLEX = auto()
    # Ends inside the optimal face, from where crossover finds a basis.
    INTERIOR = auto()


@dataclass(frozen=True)
class Method:
    name: str
    summary: str
    module: str
    kind: Kind = Kind.INTERIOR
    # Written to follow its source rather than to be fast.
    textbook: bool = False


_FAST_METHODS = (
    Method("auto", "Picks a method from the model's structure", "lpsolve.solvers.auto", Kind.CHOOSER),
    Method("hsd", "Homogeneous self-dual interior point, with correctors", "lpsolve.solvers.interior.hsd"),
    Method("simplex", "Parametric self-dual simplex", "lpsolve.solvers.simplex.self_dual", Kind.SIMPLEX),
    Method(
        "dual", "Dual simplex: steepest edge, bound flipping", "lpsolve.solvers.simplex.dual", Kind.SIMPLEX
    ),
    Method("primal", "Primal simplex: Devex, with a phase 1", "lpsolve.solvers.simplex.primal", Kind.SIMPLEX),
)

# Each is the module of the same name in textbook/.
_TEXTBOOK_SUMMARIES = {
    "hsd-short": "Homogeneous self-dual, short steps [Vanderbei, Figure 22.1]",
    "hsd-long": "Homogeneous self-dual, long steps [Vanderbei, Exercise 22.4]",
    "path": "Infeasible primal-dual path following [Chen, lecture 9]",
    "potential": "Potential reduction on the self-dual embedding [Ye]",
    "barrier": "Logarithmic barrier, large updates [Nielsen, IPM2]",
    "barrier-short": "The same with small updates and full Newton steps [Nielsen, IPM1]",
    "predictor-corrector": "Infeasible predictor-corrector [Nielsen, IPM3]",
    "karmarkar": "Karmarkar's projective method [Nielsen, section 3.6]",
    "continuation": "Piecewise polynomial continuation, then simplex [Nielsen, PP_Simplex]",
}

_TEXTBOOK_METHODS = tuple(
    Method(name, summary, f"lpsolve.solvers.textbook.{name.replace('-', '_')}", textbook=True)
    for name, summary in _TEXTBOOK_SUMMARIES.items()
)

METHODS = {method.name: method for method in (*_FAST_METHODS, *_TEXTBOOK_METHODS)}


def find_method(name: str) -> Method:
    if name not in METHODS:
        raise UsageError(f"there is no method {name!r}: choose one of {', '.join(METHODS)}")
    return METHODS[name]
