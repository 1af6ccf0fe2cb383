"""What readers and writers must agree on about names: which characters are unseen, and how LP spells them.

Invisible characters come along when text is pasted from a web page, a PDF or a word processor. Left in place,
one of them after a name would make a second variable that looks just like the first.
"""

from __future__ import annotations

import re

# Unicode's default-ignorable code points, and the ASCII controls other than blanks and a DOS file's end.
CONTROLS = bytes([*range(0x01, 0x09), *range(0x0E, 0x1A), *range(0x1B, 0x20), 0x7F])
# A terminal's colour code counts as one.
INVISIBLE = (
    f"[{CONTROLS.decode()}\u00ad\u034f\u061c\u115f\u1160\u17b4\u17b5\u180b-\u180f\u200b-\u200f\u202a-\u202e"
    "\u2060-\u206f\u3164\ufe00-\ufe0f\ufeff\uffa0\U000e0000-\U000e0fff]"
    r"(?:(?<=\x1b)\[[0-9;]*m)?"
)
# No-break, thin, wide and other spaces.
OTHER_BLANK = "[\u0085\u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]"

FORBIDDEN_LETTER = re.compile(r"[^A-Za-z0-9_!#$%&(),.?@{}|~']")
BRACKETS = str.maketrans("[]", "()")
PUNCTUATION, SUBSCRIPT = re.compile(r"[(),]"), re.compile(r"\([^()]*\)")
# Names that some reader refuses, or takes for a number or a keyword. CPLEX joins a number to the name after
# it if that could be an exponent: it reads "3 E1_steel" as 30 _steel, and fails on "3 eels".
RESERVED = re.compile(
    r"(?i)[0-9.e|]|inf|nan|$|(?:(?:min|max)(?:imi[sz]e|imum)?|subject|such|st\.?|s\.t\.|bounds?|free|sos"
    r"|gen(?:erals?)?|int(?:egers?)?|bin(?:ary|aries)?|semis?|pwl(?:obj)?|lazy|user)$"
)


def as_seen(text: str) -> str:
    """The text without its invisible characters, and with plain blanks for the other kinds."""
    return re.sub(OTHER_BLANK, " ", re.sub(INVISIBLE, "", text))


def is_visible(text: str) -> bool:
    """Whether every character prints, so that a reader drops none."""
    return text.isprintable() and (text.isascii() or not re.search(INVISIBLE, text))


def first_invisible(line: str) -> str | None:
    """Words for the first invisible character in the line and its place, if there is one."""
    found = re.search(INVISIBLE, line)
    if found is None:
        return None
    before = as_seen(line[: found.start()]).split()
    place = f"after {before[-1][-40:]!r}" if before else "at the start of the line"
    return f"U+{ord(found[0][0]):04X} {place}"


def lp_name(name: str) -> str:
    """The name, or a similar one that every reader of CPLEX LP files takes for a name."""
    if FORBIDDEN_LETTER.search(name):
        name = FORBIDDEN_LETTER.sub("_", name.translate(BRACKETS))
    if PUNCTUATION.search(name) and _looks_like_algebra(name):
        name = PUNCTUATION.sub("_", name)
    return "_" + name if RESERVED.match(name) else name


def _looks_like_algebra(name: str) -> bool:
    """Whether the name has brackets or commas that are not those of a subscript, as in flow(a,b)."""
    rest, count = name, 1
    while count:
        rest, count = SUBSCRIPT.subn("", rest)
    return name.startswith("(") or PUNCTUATION.search(rest) is not None
