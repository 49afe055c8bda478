"""What an entry may have beyond its forms and tags, for formats to say which of it they hold."""

from collections.abc import Collection, Mapping

from wmeditor.wording import count_entries, tr

OWN_FIELDS = "own fields"  # those that came with a format are, for example, "lift fields"
NOTES = frozenset({"gloss", "note", "labels", "status", OWN_FIELDS})


def _titles() -> dict[str, str]:
    return {
        "gloss": tr("glosses"),
        "note": tr("notes"),
        "labels": tr("usage labels"),
        "status": tr("marks on drafts and on entries to review"),
        "formation": tr("word-formation links"),
        "parts": tr("links from units to their parts"),
        "auxiliaries": tr("auxiliaries"),
        "reflexive": tr("reflexive pronouns"),
        "variant_labels": tr("labels on single forms"),
        "approved": tr("approved tables"),
    }


def _fields_title(name: str) -> str:
    if name == OWN_FIELDS:
        return tr("own fields")
    return tr("{format} fields").format(format=name.removesuffix(" fields"))


def lost(counts: Mapping[str, int], held: Collection[str]) -> list[str]:
    """`counts` says how many entries have each attribute, or each kind of fields."""
    titles = _titles() | {name: _fields_title(name) for name in sorted(counts) if name.endswith(" fields")}
    losses = [
        f"{title} ({count_entries(counts[name])})"
        for name, title in titles.items()
        if counts.get(name) and name not in held
    ]
    return [tr("The format has no room for {losses}.").format(losses=", ".join(losses))] if losses else []


def unlinked(count: int) -> list[str]:
    said = tr("Links to source words that are not exported were left out: {count:,}.")
    return [said.format(count=count)] if count else []


def some(names: Collection[str], most: int = 8) -> str:
    """The first few, for a message."""
    listed, more = ", ".join(list(names)[:most]), len(names) - most
    return tr("{names} and {count:,} more", "", more).format(names=listed, count=more) if more > 0 else listed
