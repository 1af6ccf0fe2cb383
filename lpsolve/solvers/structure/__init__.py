"""Solving a presolved model by its structure: block by block, or folded by its symmetry.

search      presolve, with the look for blocks and for symmetry
routes      what runs on a model, given what was found
blocks      the blocks in turn or side by side, and copies once
folded      the folded model, and crossover from its answer
parameters  when each pays
"""
