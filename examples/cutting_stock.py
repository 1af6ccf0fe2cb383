"""Cutting stock by column generation (Gilmore and Gomory, 1961).

Rolls of one width are cut to meet orders for narrower ones. Each column is a pattern of cuts. The duals put a
price on each width, and a knapsack problem finds the pattern that is worth most at those prices.
"""

import numpy as np

import lpsolve

ROLL = 100
WIDTHS = np.array([45, 36, 31, 14])
ORDERS = np.array([97, 610, 395, 211])


def best_pattern(prices: np.ndarray) -> np.ndarray:
    """By dynamic programming: best[room] is the most valuable pattern that fits in so much."""
    best, one_of = [np.zeros(len(WIDTHS))], np.eye(len(WIDTHS))
    for room in range(1, ROLL + 1):
        choices = [best[room - width] + one_of[k] for k, width in enumerate(WIDTHS) if width <= room]
        best.append(max([best[-1], *choices], key=prices.dot))
    return best[ROLL]


# Start with the patterns that cut only one width. Each costs one roll.
solver = lpsolve.Solver(lpsolve.Model.from_arrays(1, np.diag(ROLL // WIDTHS), row_lower=ORDERS))
result = solver.solve()
while result.duals @ (pattern := best_pattern(result.duals)) > 1 + 1e-9:
    solver.add_columns([1], pattern[:, None])
    result = solver.solve()

print(f"{result.objective:g} rolls")
for count, pattern in zip(result.values, result.model.matrix.to_dense().T, strict=True):
    if count > 0:
        print(f"{count:8.2f} cut into {np.repeat(WIDTHS, pattern.astype(int)).tolist()}")
