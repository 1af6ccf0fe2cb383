import csv
import math
import sys
from xml.etree import ElementTree

import numpy as np
import pytest

from lpsolve.cli.trace import draw, write_trace
from lpsolve.errors import FileError, UsageError
from lpsolve.result import Progress

STEPS = [
    Progress("hsd", 0, 0.0, 1e6, -math.inf, 1.0, 2.0, 1.0),
    Progress("hsd", 1, 0.1, np.float64(0.1) + 0.2, 0.25, 0.0, 1e-9, 1e-8, 0.99),
    Progress("crossover", 7, 0.2, 0.3, primal_residual=0.0),
]


def test_the_table_holds_every_figure_in_full(tmp_path):
    write_trace(STEPS, tmp_path / "trace.CSV", "unused")
    header, *rows = csv.reader((tmp_path / "trace.CSV").read_text().splitlines())
    assert header == [
        *("phase", "iteration", "seconds", "primal_objective", "dual_objective"),
        *("primal_residual", "dual_residual", "mu", "step"),
    ]
    assert rows[1] == ["hsd", "1", "0.1", "0.30000000000000004", "0.25", "0.0", "1e-09", "1e-08", "0.99"]
    assert rows[2] == ["crossover", "7", "0.2", "0.3", "", "0.0", "", "", ""]


def test_the_plot_draws_what_its_scales_can_show():
    pytest.importorskip("matplotlib")
    objectives, later_objectives, errors, *_ = draw(
        [*STEPS, Progress("crossover", 9, 0.3, 0.3)], "a title"
    ).axes
    assert (objectives.get_title(), later_objectives.get_title()) == ("hsd", "crossover")
    assert errors.get_yscale() == "log"
    assert {line.get_label(): list(line.get_ydata()) for line in errors.lines} == {
        "primal residual": [1.0],
        "dual residual": [2.0, 1e-9],
        "μ": [1.0, 1e-8],
    }
    assert [axes.get_title() for axes in draw(STEPS, "a title").axes] == ["hsd", "", ""]


@pytest.mark.parametrize("steps", [STEPS, []])
def test_the_suffix_picks_the_kind_of_image(tmp_path, steps):
    pytest.importorskip("matplotlib")
    for name in ("trace.png", "trace.svg"):
        write_trace(steps, tmp_path / name, r"cost$\in$$.mps")
    assert (tmp_path / "trace.png").read_bytes().startswith(b"\x89PNG")
    assert ElementTree.parse(tmp_path / "trace.svg").getroot().tag.endswith("svg")


def test_what_cannot_be_written_is_said_plainly(tmp_path, monkeypatch):
    with pytest.raises(UsageError, match=r"use \.csv"):
        write_trace(STEPS, tmp_path / "trace.pdf", "")
    (tmp_path / "folder.csv").mkdir()
    with pytest.raises(FileError, match="folder"):
        write_trace(STEPS, tmp_path / "folder.csv", "")
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    with pytest.raises(UsageError, match="plot extra"):
        write_trace(STEPS, tmp_path / "trace.png", "")
