"""What has been released must keep working. Add to these lists at each release, and never take from them."""

import importlib
import inspect
import shlex

import pytest

import lpsolve
from lpsolve.cli.common import EXIT_CODES, ExitCode
from lpsolve.cli.main import COMMANDS
from lpsolve.cli.startup import load_command

SIGNATURES = {
    "read": lambda path, *, relax=False, exact=False, on_warning=None: None,
    "write": lambda content, path: None,
    "solve": lambda model, *, method="auto", form="bounded", presolve=True, crossover=True, tolerance=1e-7,
        time_limit=None, iteration_limit=None, threads=None, exact=False, ranging=False,
        strictly_complementary=False, basis=None, on_progress=None, on_log=None, interrupt=None: None,
    "Model.from_arrays": lambda cost, matrix=None, *, row_lower=None, row_upper=None, column_lower=0.0,
        column_upper=None, offset=0.0, maximize=False, name="model", row_names=None, column_names=None: None,
    "linprog": lambda c, A_ub=None, b_ub=None, A_eq=None, b_eq=None, bounds=(0, None), method="auto",
        callback=None, options=None, x0=None, integrality=None: None,
}  # fmt: skip

NAMES = """FileError LpsolveError LpsolveWarning Model Progress Result Status UsageError linprog read solve
    write"""

ATTRIBUTES = {
    "model": """cost matrix row_lower row_upper column_lower column_upper offset maximize name objective_name
        row_names column_names row_count column_count row_labels column_labels""",
    "matrix": "start index value row_count column_count nonzero_count",
    "result": """model status method form iterations seconds phases read_seconds objective values
        reduced_costs activities duals basis residuals farkas ray message exact_objective ranging
        off_bound""",
    "status": "is_verdict",
    "phase": "name iterations seconds",
    "residuals": "primal dual gap",
    "ranging": "cost_lower cost_upper rhs_lower rhs_upper",
    "progress": """phase iteration seconds primal_objective dual_objective primal_residual dual_residual mu
        step""",
    "error": "message path line",
}

METHODS = """auto hsd simplex dual primal hsd-short hsd-long path potential barrier barrier-short
    predictor-corrector karmarkar continuation"""

STATUS_CODES = {
    "optimal": 0,
    "infeasible": 10,
    "unbounded": 11,
    "time_limit": 12,
    "iteration_limit": 12,
    "numerical_failure": 13,
    "interrupted": 130,
}
OTHER_CODES = {
    "CHECK_FAILED": 1,
    "USAGE": 2,
    "FILE": 3,
    "OUT_OF_MEMORY": 14,
    "INTERNAL": 70,
    "BROKEN_PIPE": 141,
    "TERMINATED": 143,
}

SOLVER_FLAGS = """--form bounded --form inequality --relax --presolve --no-presolve --crossover --no-crossover
    --tolerance 1e-6 --time-limit 1.5 --iteration-limit 9 --threads 2"""

# Each is a command line that must still parse. Between them they use every flag and every choice.
COMMAND_LINES = [
    f"""solve m {SOLVER_FLAGS} -m hsd --method dual -o a.sol --output a.json --json --no-write --maximize
        --minimize --basis b --ranging --exact --strictly-complementary --trace t -v --verbose -q --quiet""",
    *(f"solve m -m {method}" for method in METHODS.split()),
    *(f"solve m --expect {status}" for status in STATUS_CODES if status != "interrupted"),
    f"""bench a b {SOLVER_FLAGS} --out o -j 2 --jobs 2 --repeat 3 --reference a --reference b --baseline b
        --max-slowdown 2.5 --noise-floor 0.5 --resume --memory-limit 4G --scheduler s --json""",
    f"bench a --methods {','.join(METHODS.split())},highs-simplex,highs-ipm",
    "verify m s --exact --tolerance 1e-6 --relax --maximize --minimize --json",
    "explain m -o c --output c --json --relax --maximize --minimize --time-limit 1.5 -v --verbose",
    "info m --relax --json",
    "convert m n --to mps --form bounded --dual --portable --relax",
    "convert m n --to lp --form inequality",
    *(f"fetch {suite}" for suite in ("netlib", "infeasible", "kennington")),
    "fetch netlib folder --mirror http://127.0.0.1/",
    *(f"generate {family} m" for family in ("transport", "multicommodity", "staircase", "klee-minty")),
    "generate nielsen m --nonzeros 9 --size 9 --seed 1 --rows 4 --positive 3 --descale 1 2 3",
    "methods",
]

SOLVER_DEFAULTS = {"form": "bounded", "presolve": True, "crossover": True, "tolerance": 1e-7, "relax": False}
DEFAULTS = {
    "solve m": SOLVER_DEFAULTS | {"method": "auto", "maximize": None},
    "bench m": SOLVER_DEFAULTS | {"methods": ["simplex", "hsd"], "max_slowdown": 1.5, "noise_floor": 0.05},
    "convert m n": {"form": "bounded"},
    "generate staircase m": {"seed": 0},
}


def breaks(released, current):
    """The parameters by which a call that suited the released function would fail, or change its meaning."""
    old, new = (dict(inspect.signature(function).parameters) for function in (released, current))

    def terms(parameters, name):
        kind, default = parameters[name].kind, parameters[name].default
        return default, kind, None if kind is kind.KEYWORD_ONLY else list(parameters).index(name)

    changed = [name for name in old if name not in new or terms(old, name) != terms(new, name)]
    return changed + [name for name in new if name not in old and new[name].default is new[name].empty]


def parsed(line):
    name, *arguments = shlex.split(line)
    assert name in COMMANDS
    return load_command(name).command.make_context(name, arguments).params


@pytest.mark.parametrize("name", SIGNATURES)
def test_signatures(name):
    function = lpsolve
    for part in name.split("."):
        function = getattr(function, part)
    assert breaks(SIGNATURES[name], function) == []


def test_an_addition_to_a_signature_passes_and_any_other_change_fails():
    def released(a, b=1, *, c=2): ...

    assert breaks(released, lambda a, b=1, d=0, *, e=0, c=2: None) == []
    assert breaks(released, lambda a, b=1: None) == ["c"]
    assert breaks(released, lambda a, d=0, b=1, *, c=3, e: None) == ["b", "c", "e"]


def test_names():
    assert set(NAMES.split()) <= set(lpsolve.__all__)
    assert all(callable(getattr(lpsolve, name)) for name in lpsolve.__all__)
    assert {status: lpsolve.Status[status.upper()] for status in STATUS_CODES} == {s: s for s in STATUS_CODES}
    assert {lpsolve.LpsolveError, ValueError} <= set(lpsolve.UsageError.__mro__)
    assert issubclass(lpsolve.FileError, lpsolve.LpsolveError) and issubclass(
        lpsolve.LpsolveWarning, UserWarning
    )


@pytest.mark.parametrize("package", ["pulp", "pyomo"])
def test_plug_ins(package):
    assert inspect.isclass(importlib.import_module(f"lpsolve.plugins.{package}").Lpsolve)


def test_attributes():
    model, steps = lpsolve.Model.from_arrays([-3, -5], [[1, 2], [3, 2]], row_upper=[12, 18]), []
    result = lpsolve.solve(model, method="hsd", presolve=False, ranging=True, on_progress=steps.append)
    things = {"model": model, "matrix": model.matrix, "result": result, "phase": result.phases[0]}
    things |= {name: getattr(result, name) for name in ("status", "residuals", "ranging")}
    things |= {"progress": steps[0], "error": lpsolve.FileError("unreadable")}
    wanted = [(thing, name) for thing, names in ATTRIBUTES.items() for name in names.split()]
    assert [(thing, name) for thing, name in wanted if not hasattr(things[thing], name)] == []


def test_the_numbers_of_a_basis():
    model = lpsolve.Model.from_arrays(
        [-1, 1, -1, 0],
        [[1, 0, 0, 0]],
        row_upper=1,
        column_lower=[0, 0, 0, -1e20],
        column_upper=[9, 9, 9, 1e20],
    )
    assert lpsolve.solve(model, method="dual", presolve=False).basis.tolist() == [0, 1, 2, 3, 2]


@pytest.mark.parametrize("line", COMMAND_LINES, ids=lambda line: " ".join(line.split()[:4]))
def test_command_lines(line):
    assert bool(parsed(line)) == (line != "methods")


@pytest.mark.parametrize("line", DEFAULTS)
def test_defaults(line):
    assert {name: parsed(line)[name] for name in DEFAULTS[line]} == DEFAULTS[line]


def test_exit_codes():
    assert {status: EXIT_CODES[status] for status in STATUS_CODES} == STATUS_CODES
    assert {name: ExitCode[name] for name in OTHER_CODES} == OTHER_CODES
    assert set(EXIT_CODES) == set(lpsolve.Status)
