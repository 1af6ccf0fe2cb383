from click.testing import CliRunner

from lpsolve.cli.main import cli
from lpsolve.solvers.methods import METHODS


def test_each_method_has_one_short_line():
    run = CliRunner().invoke(cli, ["methods"])
    assert run.exit_code == 0
    lines = run.stdout.splitlines()
    assert [line.split(maxsplit=1) for line in lines] == [[name, METHODS[name].summary] for name in METHODS]
    assert max(map(len, lines)) <= 100
