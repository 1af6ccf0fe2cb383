"""The changes to a model that several rules make. Each pushes its undo on the postsolve stack."""
