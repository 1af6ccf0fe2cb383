"""junit.xml: a test suite for each method, and a test case for each run."""

from __future__ import annotations

from xml.etree.ElementTree import Element, SubElement, indent, tostring

from lpsolve.bench.findings import Findings
from lpsolve.bench.records import CRASHED, ERROR, Run


def junit_report(findings: Findings) -> str:
    root = Element("testsuites", name="lpsolve bench")
    for method in findings.methods:
        suite = SubElement(root, "testsuite", name=method)
        runs = [run for run in findings.runs if run.method == method]
        suite.extend([_case(run, findings) for run in runs])
        _add_totals(suite)
    _add_totals(root)
    indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, encoding="unicode")}\n'


def _case(run: Run, findings: Findings) -> Element:
    case = Element(
        "testcase", classname=f"lpsolve.{run.method}", name=run.model, time=f"{run.seconds or 0:.6f}"
    )
    if failures := findings.failures_by_run.get(run.key):
        tag = "error" if run.status in (ERROR, CRASHED) else "failure"
        fault = SubElement(case, tag, type=failures[0].kind, message=failures[0].message)
        fault.text = "\n".join(failure.message for failure in failures)
    SubElement(case, "system-out").text = str(run.answer)
    if warnings := list(filter(None, (*run.warnings, run.caveat))):
        SubElement(case, "system-err").text = "\n".join(f"warning: {warning}" for warning in warnings)
    return case


def _add_totals(element: Element) -> None:
    for attribute, tag in (("tests", "testcase"), ("failures", "failure"), ("errors", "error")):
        element.set(attribute, str(sum(1 for _ in element.iter(tag))))
    element.set("time", f"{sum(float(case.attrib['time']) for case in element.iter('testcase')):.6f}")
