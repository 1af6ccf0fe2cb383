"""Sparse supernodal LDLᵀ of a quasidefinite matrix, for a given ordering.

Analyse (`symbolic`, `supernodes`), factorise (`numeric`) and solve (`triangular`). `schedule`,
`factor_tasks` and `solve_tasks` share the last two among threads.
"""
