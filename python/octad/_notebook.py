"""A sheet for Jupyter."""

import re
from typing import TypedDict

#: As many as the page shows. The report has all that were asked for.
DIGITS = 6
FOOTNOTE = (
    "A certified value is proved to within one unit in the last place shown. A part that is that small is left out."
)


class Group(TypedDict):
    caption: str
    status: str
    latex: list[str]


class Sheet(TypedDict):
    title: str
    about: str
    facts: list[str]
    groups: list[Group]


def literal(words: str) -> str:
    """A fact can quote what was typed, which must stay text."""
    return re.sub(r"[\\`*_\[\]<>&$~|#\n]", lambda mark: f"&#{ord(mark[0])};", words)


def markdown(sheet: Sheet) -> str:
    blocks = [f"**{literal(sheet['title'])}**", "\n".join(f"- {literal(fact)}" for fact in sheet["facts"])]
    for group in sheet["groups"]:
        blocks.append(f"{literal(group['caption'])} *({group['status']})*")
        blocks += [f"$\\displaystyle {formula}$" for formula in group["latex"]]
    if any(group["status"] == "certified" for group in sheet["groups"]):
        blocks.append(FOOTNOTE)
    return "\n\n".join(filter(None, blocks))


def latex(sheet: Sheet) -> str:
    """The formulas with their badges, for a front end that takes no Markdown."""
    rows = [
        f"\\displaystyle {formula} & \\text{{{group['status']}}}"
        for group in sheet["groups"]
        for formula in group["latex"]
    ]
    return "$$\\begin{array}{ll}\n" + " \\\\\n".join(rows) + "\n\\end{array}$$"
