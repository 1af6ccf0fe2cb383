"""`python -m lpsolve` is the `lpsolve` command."""

from lpsolve.cli.main import main

if __name__ == "__main__":
    main()
