"""Words for the window: users' text kept as text, and entries described without jargon."""

import html
import unicodedata
from collections.abc import Sequence

from wmeditor.engine.entry import Entry
from wmeditor.engine.morphology import Morphology
from wmeditor.wording import count_entries as count_entries
from wmeditor.wording import tr as tr


def tooltip(text: str) -> str:
    """Qt reads a tooltip that looks like HTML as HTML; this one shows as it is."""
    return f"<qt style='white-space: pre-wrap'>{html.escape(text)}</qt>" if text else ""


def no_mnemonic(text: str) -> str:
    """For buttons, menus and tabs, which would read `AT&T` as a shortcut."""
    return text.replace("&", "&&")


def isolated(text: str) -> str:
    """For users' text inside a line of ours: a right-to-left word must not turn round the signs beside it."""
    is_plain = all(unicodedata.bidirectional(x) not in ("R", "AL") for x in text)
    return text if is_plain else f"\u200e\u2068{text}\u2069\u200e"


def sentence(text: str) -> str:
    return text[:1].upper() + text[1:]


def some_of(names: Sequence[str], most: int) -> str:
    """`lipa, miza, …`"""
    return ", ".join([*map(isolated, names[:most]), *["…"] * (len(names) > most)])


def percent(probability: float) -> str:
    """Rounded down, so that rivals never add up to more than 100, and never to certainty."""
    return "< 1 %" if probability < 0.01 else f"{min(99, int(probability * 100))} %"


def status_names() -> dict[str, str]:
    return {"accepted": tr("accepted"), "draft": tr("draft"), "review": tr("to review")}


def kind_of(entry: Entry, morphology: Morphology) -> str:
    """`noun, feminine`"""
    names = map(morphology.features.name, (entry.category, *entry.features))
    return ", ".join(filter(None, [*names, tr("reflexive") if entry.reflexive else ""]))


def short_kind_of(entry: Entry, morphology: Morphology) -> str:
    """`n. f.`"""
    category, values = morphology.grammar.categories.get(entry.category), morphology.features.values
    shorts = (values[tag].short for tag in entry.features if tag in values)
    return " ".join(filter(None, [category.short or category.name if category else entry.category, *shorts]))
