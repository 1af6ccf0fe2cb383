"""Compares two models number for number."""

import numpy as np

FIELDS = ("cost", "row_lower", "row_upper", "column_lower", "column_upper", "offset", "maximize")


def entries(model):
    matrix = model.matrix
    return sorted(
        zip(matrix.entry_columns().tolist(), matrix.index.tolist(), matrix.value.tolist(), strict=True)
    )


def assert_same_model(first, second, names=True):
    for field in FIELDS:
        np.testing.assert_array_equal(
            getattr(first, field), getattr(second, field), err_msg=field, strict=True
        )
    assert entries(first) == entries(second)
    if names:
        assert list(first.row_labels()) == list(second.row_labels())
        assert list(first.column_labels()) == list(second.column_labels())
