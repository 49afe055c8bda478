"""Wording that the window and the commands share. It is English unless the window has brought a translator."""

from collections.abc import Callable, Sequence

# Takes what `tr` takes, and returns the text itself if it knows no other.
Translator = Callable[[str, str, int], str]

_translator: Translator | None = None


def translate_with(translator: Translator | None) -> None:
    global _translator
    _translator = translator


def tr(text: str, hint: str = "", count: int = -1) -> str:
    """What people read in the window goes through here; values are filled in afterwards, by `format`.

    With a `count`, a translation can have a form for each number of its language, such as a dual.
    The `hint` is then the English singular, if that differs from the text.
    """
    translated = _translator(text, hint, count) if _translator else text
    return hint if count == 1 and hint and translated == text else translated


def count_entries(count: int) -> str:
    """To stand alone. Within a sentence the words around it may have to agree, so that gets a `tr` of its own."""
    return tr("{count:,} entries", "1 entry", count).format(count=count)


def naming(words: Sequence[str], one: str, several: str) -> str:
    """The sentence with the `{word}`, or the one with their `{count}`."""
    return one.format(word=words[0]) if len(words) == 1 else several.format(count=len(words))


def counted(number: int, noun: str) -> str:
    """`1 entry`, `1,200 entries`: for the commands and for faults, which stay English."""
    plural = f"{noun[:-1]}ies" if noun.endswith("y") else f"{noun}s"
    return f"{number:,} {noun if number == 1 else plural}"
