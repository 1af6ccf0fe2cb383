"""The proofs, by substitution. Each function raises `NotProved` unless its claim holds exactly."""

from gmpy2 import mpq

from lpsolve.checks.exact.numbers import (
    Integer,
    Poll,
    Rational,
    RationalModel,
    RationalVector,
    dot,
    never_stop,
)
from lpsolve.errors import LpsolveError


class NotProved(LpsolveError):
    """The evidence does not prove the claim. `variable` is the worst column or row; `amount` its error."""

    def __init__(self, reason: str, variable: int | None = None, amount: Rational | None = None) -> None:
        super().__init__(reason)
        self.reason, self.variable, self.amount = reason, variable, amount


def prove_feasible(model: RationalModel, values: RationalVector, poll: Poll = never_stop) -> None:
    point = model.variables(values, poll)
    _require_zeros(model.excesses(point), model.unit * point.denominator, "breaks a bound")


def prove_optimal(
    model: RationalModel, values: RationalVector, duals: RationalVector, poll: Poll = never_stop
) -> Rational:
    """The optimum, in the user's sense. `duals` are those of the model that minimises.

    A feasible point is optimal if each variable with a positive multiplier is at its lower bound, and each
    with a negative one at its upper: its objective then equals the bound that the duals prove.
    """
    point, multipliers = model.variables(values, poll), model.multipliers(model.cost, duals, poll)
    _require_zeros(model.excesses(point), model.unit * point.denominator, "breaks a bound")
    faults = [
        0 if side is not None and value * model.unit == side * point.denominator else multiplier
        for value, multiplier, side in zip(
            point.numerators, multipliers.numerators, _sides(model, multipliers), strict=True
        )
    ]
    _require_zeros(faults, multipliers.denominator, "has a multiplier of the wrong sign")
    return model.objective(values)


def prove_infeasible(model: RationalModel, farkas: RationalVector, poll: Poll = never_stop) -> None:
    """With d = (−Aᵀy, y), every x has dᵀ(x, Ax) = 0. No x is feasible if the bounds make that positive."""
    if model.has_crossed_bounds():
        return
    multipliers = model.multipliers([0] * len(model.cost), farkas, poll)
    priced = list(zip(multipliers.numerators, _sides(model, multipliers), strict=True))
    leaks = [multiplier if side is None else 0 for multiplier, side in priced]
    _require_zeros(leaks, multipliers.denominator, "has a multiplier of the wrong sign")
    if sum(multiplier * side for multiplier, side in priced if multiplier) <= 0:
        raise NotProved("the certificate's sum is not positive")


def prove_ray(model: RationalModel, ray: RationalVector, poll: Poll = never_stop) -> None:
    """A model that has such a ray, and a feasible point, is unbounded."""
    rates = model.variables(ray, poll)
    leaks = [
        0 if (upper if rate > 0 else lower) is None else rate
        for rate, lower, upper in zip(rates.numerators, model.lower, model.upper, strict=True)
    ]
    _require_zeros(leaks, rates.denominator, "moves toward a bound along the ray")
    if dot(enumerate(model.cost), rates.numerators) >= 0:
        raise NotProved("the ray does not improve the objective")


def _sides(model: RationalModel, multipliers: RationalVector) -> list[Integer | None]:
    """The bound at which each variable is priced."""
    triples = zip(multipliers.numerators, model.lower, model.upper, strict=True)
    return [lower if multiplier > 0 else upper for multiplier, lower, upper in triples]


def _require_zeros(errors: list[Integer], denominator: Integer, reason: str) -> None:
    if any(errors):
        worst = max(range(len(errors)), key=lambda variable: abs(errors[variable]))
        raise NotProved(reason, worst, mpq(abs(errors[worst]), denominator))
