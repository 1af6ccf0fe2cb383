"""The manual keeps up with the code."""

import re
from pathlib import Path

import pytest

import lpsolve
from lpsolve.cli.commands import solve
from lpsolve.cli.common import ExitCode

ROOT = Path(__file__).parents[1]


def page(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def anchors(path):
    headings = re.findall(r"^#+ (.+)", path.read_text(encoding="utf-8"), re.MULTILINE)
    return [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]


def test_the_python_examples_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    examples = re.findall(r"```python\n(.*?)```", page("python.md"), re.DOTALL)
    assert len(examples) == 5
    exec("\n".join(examples), {})


def test_every_public_name_option_and_exit_code_is_documented():
    assert [name for name in lpsolve.__all__ if name not in page("python.md")] == []
    flags = [flag for option in solve.command.params for flag in option.secondary_opts or option.opts]
    assert [flag for flag in flags if flag.startswith("-") and f"`{flag}" not in page("cli.md")] == []
    assert [code for code in ExitCode if not re.search(rf"[|,] {code:d}\b", page("cli.md"))] == []


@pytest.mark.parametrize(
    "path", [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))], ids=lambda path: path.name
)
def test_links_lead_to_files_and_headings(path):
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", path.read_text(encoding="utf-8")):
        target = path.parent / name if name else path
        assert target.exists()
        assert not anchor or anchor in anchors(target)


def test_the_readme_lists_every_page():
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    assert [path.name for path in ROOT.glob("docs/*.md") if f"(docs/{path.name})" not in readme] == []
