"""report.html: one file that needs no network, with page.css and page.js inside it."""

from __future__ import annotations

import base64
import hashlib
import itertools
import os
from collections.abc import Sequence
from html import escape
from pathlib import Path
from urllib.parse import quote

from lpsolve.bench.findings import Findings
from lpsolve.bench.records import Run
from lpsolve.bench.reports import wording
from lpsolve.bench.reports.charts import profile_chart, scatter_chart

# With more methods than this, each is drawn against the first only: the number of pairs grows as a square.
MOST_METHODS_FOR_ALL_PAIRS = 5
# A list of failures or changes shows this many rows, and folds the rest away.
UNFOLDED_ROWS = 10


def html_report(findings: Findings) -> str:
    style, script = (Path(__file__).with_name(name).read_text("utf-8") for name in ("page.css", "page.js"))
    # The browser may run our own script and style, and neither run nor fetch anything else.
    policy = f"default-src 'none'; img-src data:; style-src {_digest(style)}; script-src {_digest(script)}"
    return f"""<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>lpsolve bench</title>
<style>{style}</style>
</head>
<body>
<h1>lpsolve bench</h1>
<p id="outcome" class="{"passed" if findings.passed else "failed"}">{escape(wording.headline(findings))}</p>
<p class="note">{wording.date_text(findings)} {escape(wording.circumstances(findings))}</p>
{_table("scores", wording.SCORE_HEADINGS, wording.score_rows(findings))}
<p class="note">{wording.score_note(findings)}</p>
{_ratios(findings)}{_remarks(findings)}{_baseline(findings)}{_charts(findings)}
{_models(findings)}
<script>{script}</script>
</body>
</html>
"""


def _digest(source: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(source.encode()).digest()).decode()}'"


def _table(name: str, headings: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    head = "".join(f"<th>{escape(heading)}</th>" for heading in headings)
    body = "\n".join("<tr>" + "".join(f"<td>{escape(cell)}</td>" for cell in row) + "</tr>" for row in rows)
    table = f'<table class="{name}"><thead><tr>{head}</tr></thead><tbody>\n{body}\n</tbody></table>'
    return f'<div class="scroll">{table}</div>'


def _folded_table(name: str, headings: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    shown, rest = _table(name, headings, rows[:UNFOLDED_ROWS]), rows[UNFOLDED_ROWS:]
    if not rest:
        return shown
    return f"{shown}\n<details><summary>{len(rest)} more</summary>{_table(name, headings, rest)}</details>"


def _ratios(findings: Findings) -> str:
    if not (rows := wording.ratio_rows(findings)):
        return ""
    return f"""<h2>Against the best peer</h2>
{_table("ratios", wording.RATIO_HEADINGS, rows)}
<p class="note">{wording.ratio_note(findings)}</p>
"""


def _remarks(findings: Findings) -> str:
    return "".join(
        f"<h2>{title}</h2>\n{_folded_table('remarks', wording.REMARK_HEADINGS, rows)}\n"
        for title, rows in wording.remark_tables(findings).items()
    )


def _baseline(findings: Findings) -> str:
    if (comparison := findings.comparison) is None:
        return ""
    rows = [wording.change_row(change) for change in comparison.changes]
    table = _folded_table("changes", wording.CHANGE_HEADINGS, rows) if rows else ""
    return f"<h2>Baseline</h2>\n<p>{comparison}</p>\n{table}\n"


def _charts(findings: Findings) -> str:
    return (
        f'<div class="charts">\n{_profile(findings)}\n{_scatters(findings)}\n</div>' if findings.runs else ""
    )


def _profile(findings: Findings) -> str:
    return f"""<figure id="profile"><h2>Performance profile</h2>
{profile_chart(findings)}
<p class="note">The share of models solved within a factor of the best time. Higher is better.</p>
</figure>"""


def _scatters(findings: Findings) -> str:
    methods = findings.methods
    pairs = list(itertools.combinations(range(len(methods)), 2))
    if len(methods) > MOST_METHODS_FOR_ALL_PAIRS:
        pairs = pairs[: len(methods) - 1]
    if not pairs:
        return ""
    choices = "".join(f"<option>{escape(methods[a])} against {escape(methods[b])}</option>" for a, b in pairs)
    chooser = f' <select id="pair" aria-label="Methods">{choices}</select>' if len(pairs) > 1 else ""
    charts = "\n".join(
        f'<div class="pair"{" hidden" if position else ""}>{scatter_chart(findings, a, b)}'
        f'<p class="note">Point at a dot for its model. Below the line, {escape(methods[b])} was faster.</p>'
        "</div>"
        for position, (a, b) in enumerate(pairs)
    )
    return f"""<figure id="scatter"><h2>Method against method{chooser}</h2>
{charts}
</figure>"""


def _models(findings: Findings) -> str:
    def heading(text: str, classes: str = "") -> str:
        return f'<th class="{classes}"><button type="button">{text}</button></th>'

    titles = "".join(
        f'<th colspan="3" class="first title">{escape(method)}</th>' for method in findings.methods
    )
    headings = heading("Model", "text model") + "".join(heading(s, "size") for s in wording.SIZE_HEADINGS)
    headings += heading("Objective")
    headings += (heading("Seconds", "first") + heading("Iterations") + heading("Verdict", "text")) * len(
        findings.methods
    )
    rows = "\n".join(_model_row(model, runs, findings) for model, runs in findings.by_model.items())
    return f"""<h2>Models <input id="filter" type="search" placeholder="Filter" aria-label="Filter"></h2>
<div class="scroll"><table id="models">
<thead><tr><td class="model"></td><td class="size" colspan="3"></td><td></td>{titles}</tr>
<tr>{headings}</tr></thead>
<tbody>
{rows}
</tbody></table></div>
<p class="note">Click a heading to sort, or a verdict for its solution.
The fastest time of each model is in green.</p>"""


def _model_row(model: str, runs: list[Run], findings: Findings) -> str:
    objective = next((run.objective for run in runs if run.solved and run.status == "optimal"), None)
    cells = [f'<td class="text name model">{escape(model)}</td>']
    cells += [_number(size, wording.count_text(size), "size") for size in wording.sizes_of(runs)]
    cells.append(_number(objective, wording.MISSING if objective is None else f"{objective:.10g}"))
    for run in runs:
        cells += [
            _number(
                run.seconds,
                wording.seconds_text(run.seconds),
                "first fastest" if run.key in findings.fastest else "first",
            ),
            _number(run.iterations, wording.count_text(run.iterations)),
            _verdict(run, findings),
        ]
    return f"<tr>{''.join(cells)}</tr>"


def _verdict(run: Run, findings: Findings) -> str:
    text = escape(wording.verdict_text(run, findings))
    if (solution := findings.solutions.get(run.key)) is not None:
        text = f'<a href="{quote(os.fsencode(solution))}">{text}</a>'
    if failures := findings.failures_by_run.get(run.key):
        style, remark = " failed", "; ".join(failure.message for failure in failures)
    elif known := findings.known_failures.get(run.key):
        style, remark = " warned", f"known failure: {known.message}"
    elif run.caveat:
        style, remark = " warned", run.caveat
    else:
        style, remark = "", f"{run.answer}, timed on {run.machine}" if run.machine else str(run.answer)
    return f'<td class="text{style}" title="{escape(remark)}">{text}</td>'


def _number(value: float | None, text: str, classes: str = "") -> str:
    attributes = f' class="{classes}"' if classes else ""
    return f'<td{attributes} data-value="{"" if value is None else value}">{text}</td>'
