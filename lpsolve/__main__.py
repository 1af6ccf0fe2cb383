"""Where the `lpsolve` command starts, and `python -m lpsolve` too."""


def main() -> None:
    try:
        from lpsolve.cli.startup import import_at_start

        import_at_start("lpsolve.cli.main").main()
    except KeyboardInterrupt:  # in the moments before and after a command, which reports its own
        raise SystemExit(130) from None


if __name__ == "__main__":
    main()
