"""`lpsolve methods`: what `--method` can name."""

import click

from lpsolve.solvers.methods import METHODS


@click.command("methods")
def command() -> None:
    """List the methods, a line each.

    Those with a source in brackets follow that text, and are for study rather than speed.

    \b
    Examples:
      lpsolve methods
      lpsolve bench models/ --methods hsd,hsd-short,potential
    """
    width = max(map(len, METHODS))
    for method in METHODS.values():
        click.echo(f"{method.name:<{width}}  {method.summary}")
