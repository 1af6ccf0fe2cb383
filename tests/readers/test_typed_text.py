"""What befalls the text of a model in any format: pasting, a cut, or being in another language."""

import shlex
import shutil
import subprocess

import pytest
from oracle import highs_verdict
from sameness import assert_same_model

from lpsolve.readers.models import looks_like_model, read_model

# Each has the name `doors` for the last time on line 4.
TEXTS = {
    "lp": "Maximize\n gain: 3 doors + 2 windows\nSubject To\n cap: doors + 1.5e0 windows <= 4.25\nEnd\n",
    "lp_solve": "max: 3 doors + 2 windows;\n\n\ncap: doors + 1.5e0 windows <= 4.25;\n",
    "mps": "ROWS\n N gain\nCOLUMNS\n doors gain 1.5e0\n windows gain -1\nBOUNDS\n UP BND windows 4\nENDATA\n",
}
MATHPROG = """# Two products
/* with data */
set P;
param gain{P};
var make{P} >= 0;
maximize total: sum{p in P} gain[p] * make[p];
subject to cap: sum{p in P} make[p] <= 4;
data;
set P := doors windows;
param gain := doors 3 windows 2;
end;
"""


@pytest.mark.parametrize("kind", TEXTS)
@pytest.mark.parametrize("unseen", "\u200b\u200d\u200e\u2060\ufeff\u00ad\u202c\ufe0f\x7f\x02")
def test_an_invisible_character_is_dropped_with_a_warning(read, kind, unseen):
    clean = read(TEXTS[kind])
    assert_same_model(read(f"doors{unseen}".join(TEXTS[kind].rsplit("doors", 1))), clean)
    assert read.warnings == [f":4: an invisible character, U+{ord(unseen):04X} after 'doors', was dropped"]


@pytest.mark.parametrize("kind", TEXTS)
@pytest.mark.parametrize("blank", "\u2009\u202f\u3000")
def test_every_kind_of_space_is_a_blank(read, kind, blank):
    assert_same_model(read(TEXTS[kind]), read(TEXTS[kind].replace(" ", blank)))
    assert read.warnings == []


@pytest.mark.parametrize("kind", TEXTS)
def test_a_terminals_colour_codes_are_dropped_whole(read, kind):
    assert_same_model(read(TEXTS[kind]), read(TEXTS[kind].replace("doors", "\x1b[1;32mdoors\x1b[0m")))
    assert "U+001B" in read.warnings[0]


def test_an_invisible_character_in_a_comment_is_of_no_concern(read):
    read("\\ pasted\u200b\n" + TEXTS["lp"])
    assert read.warnings == []


def test_an_mps_header_may_have_a_colon(read):
    text = "NAME# a\nOBJSENSE#\n MAX\n" + TEXTS["mps"].replace("S\n", "S#\n").replace("ENDATA", "ENDATA#")
    assert_same_model(read(text.replace("#", ":")), read(text.replace("#", "")))


@pytest.mark.parametrize("kind", TEXTS)
@pytest.mark.parametrize("ending", ["", "\n"])
def test_a_model_cut_anywhere_is_said_to_be_cut_short(refusal, kind, ending):
    text = TEXTS[kind].rstrip()
    for length in range(len("Maximize"), len(text)):
        if not text[:length].rstrip().endswith(";"):  # lp_solve's format has no last word
            assert "cut short" in refusal(text[:length] + ending)[1], text[:length]


def test_a_packed_model_cut_in_a_line_is_said_to_be_cut_short(refusal, samples):
    text = (samples / "packed").read_text()
    assert "cut short" in refusal(text[: len(text) // 2])[1]


@pytest.mark.parametrize(
    "text", ["Minimize\n x\nSubject To\n x >=\nEnd", "ROWS\n X r\nENDATA", "max: x y +;"]
)
def test_a_whole_file_is_not_said_to_be_cut_short(refusal, text):
    assert "cut short" not in refusal(text)[1]


@pytest.mark.parametrize("name", ["model.mod", "model.lp"])
@pytest.mark.parametrize("text", [MATHPROG, "var x >= 0;\nminimize cost: x;\n", "reset;\nvar x;\n"])
def test_mathprog_and_ampl_are_named(refusal, tmp_path, name, text):
    assert "MathProg or AMPL" in refusal(text, name)[1]
    assert looks_like_model(tmp_path / name) == name.endswith(".lp")


@pytest.mark.skipif(shutil.which("glpsol") is None, reason="glpsol is not installed")
def test_the_advised_command_converts_mathprog(refusal, tmp_path):
    command = refusal(MATHPROG, "two products.mod")[1].rpartition(": ")[2]
    subprocess.run(shlex.split(command), cwd=tmp_path, check=True, capture_output=True)
    assert highs_verdict(read_model(tmp_path / "model.lp")) == ("optimal", 12)
