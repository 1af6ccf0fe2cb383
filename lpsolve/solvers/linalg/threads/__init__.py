"""Threads for compiled loops: a pool, and graphs of tasks for it to run."""
