"""The charts of report.html, as inline SVG.

They are drawn with leather, which imports in a fraction of Matplotlib's time. Every bench draws them after
its last solve, when no number of jobs can hide the cost.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence
from xml.etree.ElementTree import Element, SubElement, tostring

import leather

from lpsolve.bench.findings import Findings, seconds_of
from lpsolve.bench.records import Run
from lpsolve.bench.reports.wording import seconds_text

WIDTH, HEIGHT = 540, 400
# The first six are Okabe and Ito's, which readers with any common colour blindness can tell apart.
COLOURS = (
    "#0072b2",
    "#d55e00",
    "#009e73",
    "#cc79a7",
    "#e69f00",
    "#56b4e9",
    "#000000",
    "#7b3fb5",
    "#8c510a",
    "#9acd32",
    "#e6007e",
    "#999999",
    "#00d5c8",
    "#1a237e",
    "#e0d000",
    "#ff9e9e",
)
UNSOLVED_COLOUR = "#c62828"
# A clock may report zero, which has no logarithm.
SHORTEST_SECONDS = 1e-6
_MOST_TICKS = 8
_MARGIN = WIDTH * leather.theme.margin


class _Axis(leather.Scale):
    """A scale that spans its ticks exactly, evenly or by logarithms."""

    def __init__(self, ticks: Sequence[float], *, logarithmic: bool) -> None:
        self._ticks = ticks
        self._warp = math.log if logarithmic else float

    @classmethod
    def of_powers(cls, base: int, least: float, most: float) -> _Axis:
        first = math.floor(math.log(least, base))
        last = max(first + 1, math.ceil(math.log(most, base)))
        step = math.ceil((last - first) / (_MOST_TICKS - 1))
        return cls([float(base) ** power for power in range(first, last + step, step)], logarithmic=True)

    def ticks(self) -> Sequence[float]:
        return self._ticks

    def contains(self, value: float) -> bool:
        return True

    def project(self, value: float, start: float, end: float) -> float:
        low, high = self._warp(self._ticks[0]), self._warp(self._ticks[-1])
        return round(start + (end - start) * (self._warp(value) - low) / (high - low), 1)

    def format_tick(self, value: float, position: int, count: int) -> str:
        return f"{value:g}"


def time_ratios(findings: Findings) -> dict[str, list[float]]:
    """For each method, its time over the best time on each model that it solved, in rising order."""
    ratios: dict[str, list[float]] = {method: [] for method in findings.methods}
    for runs in findings.by_model.values():
        times = {run.method: _plotted_seconds(run) for run in runs if run.solved}
        for method, seconds in times.items():
            ratios[method].append(seconds / min(times.values()))
    return {method: sorted(values) for method, values in ratios.items()}


def profile_chart(findings: Findings) -> str:
    """Dolan and Moré's performance profile: the share of models solved within τ times the best time."""
    ratios = time_ratios(findings)
    factors = _Axis.of_powers(2, 1, 1.05 * max(itertools.chain([1.0], *ratios.values())))
    chart = _chart(
        factors, "Factor of the best time", _Axis(range(0, 101, 20), logarithmic=False), "Models, %"
    )
    for (method, values), colour in zip(ratios.items(), itertools.cycle(COLOURS)):
        steps = _staircase(values, len(findings.by_model), factors.ticks()[-1])
        chart.add_line(steps, name=method, stroke_color=colour)

    drawing = chart.to_svg_group(WIDTH, HEIGHT)
    for line, method in zip(drawing.findall(".//g[@class='series lines']/path"), ratios, strict=True):
        SubElement(line, "title").text = method
    return _svg(drawing, "Performance profile")


def _staircase(ratios: list[float], model_count: int, end: float) -> list[tuple[float, float]]:
    share = 100 * ratios.count(1.0) / model_count
    points = [(1.0, share)]
    for ratio in ratios:
        if ratio > 1:
            points += [(ratio, share), (ratio, share := share + 100 / model_count)]
    return [*points, (end, share)]


def scatter_chart(findings: Findings, across: int, up: int) -> str:
    """Each model's time with one method against another. A run that is unsolved lies on the far edge."""
    pairs = [(runs[across], runs[up]) for runs in findings.by_model.values()]
    pairs = [pair for pair in pairs if pair[0].solved or pair[1].solved]
    times = [_plotted_seconds(run) for pair in pairs for run in pair if run.solved] or [1.0]
    axis = _Axis.of_powers(10, min(times), 1.2 * max(times))
    least, most = axis.ticks()[0], axis.ticks()[-1]
    first, second = findings.methods[across], findings.methods[up]

    chart = _chart(axis, f"{first}, seconds", axis, f"{second}, seconds")
    chart.add_line([(least, least), (most, most)], name="equal time", stroke_color="#999999", width=1)
    solved = [pair for pair in pairs if pair[0].solved and pair[1].solved]
    half_solved = [pair for pair in pairs if not (pair[0].solved and pair[1].solved)]
    for name, colour, group in (
        ("both solved", COLOURS[0], solved),
        ("one solved", UNSOLVED_COLOUR, half_solved),
    ):
        if group:
            points = [tuple(_plotted_seconds(run) if run.solved else most for run in pair) for pair in group]
            chart.add_dots(points, name=name, fill_color=colour, radius=4)

    drawing = chart.to_svg_group(WIDTH, HEIGHT)
    for dot, pair in zip(
        drawing.findall(".//g[@class='series dots']/circle"), solved + half_solved, strict=True
    ):
        figures = (f"{r.method} {seconds_text(r.seconds) + ' s' if r.solved else 'unsolved'}" for r in pair)
        SubElement(dot, "title").text = f"{pair[0].model}: {', '.join(figures)}"
    return _svg(drawing, f"{first} against {second}")


def _plotted_seconds(run: Run) -> float:
    return max(seconds_of(run), SHORTEST_SECONDS)


def _chart(x_scale: _Axis, x_name: str, y_scale: _Axis, y_name: str) -> leather.Chart:
    chart = leather.Chart()
    chart.set_x_scale(x_scale)
    chart.set_y_scale(y_scale)
    chart.add_x_axis(name=x_name)
    chart.add_y_axis(name=y_name)
    return chart


def _svg(drawing: Element, label: str) -> str:
    for text in drawing.iter("text"):
        if text.get("dy") == "":  # leather leaves these empty on axis titles, and browsers log an error
            del text.attrib["dy"]
    legend = drawing.find("g/g")
    if legend is not None:  # leather wraps it at the chart's full width, so it must start at the edge
        legend.set("transform", f"translate({-_MARGIN / 2:g} 0)")
    root = Element("svg", {"viewBox": f"0 0 {WIDTH} {HEIGHT}", "role": "img", "aria-label": label})
    root.append(drawing)
    return tostring(root, encoding="unicode")
