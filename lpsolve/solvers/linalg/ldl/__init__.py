"""Sparse supernodal LDLᵀ of a quasidefinite matrix, for a given ordering.

Analyse (`symbolic`, `supernodes`), factorise (`numeric`, run by `schedule`) and solve (`triangular`).
"""
