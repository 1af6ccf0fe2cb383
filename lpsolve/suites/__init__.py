"""Suites of models: the `catalogue` of public ones, how to `download` them, and their `references`."""
