"""Fill-reducing orderings of a symmetric matrix: minimum degree, minimum fill and nested dissection."""
