"""Crossover from an interior point to an optimal basis, on the engine of the simplex methods."""
