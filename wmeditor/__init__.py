"""An editor for morphological dictionaries.

The public API is the names below; docs/api.md describes it. All else is private: every submodule, and the
members that begin with an underscore or that their class's docstring calls private.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from wmeditor.engine.changes import FormChange
    from wmeditor.engine.entry import Entry, Field, Formation, Override
    from wmeditor.engine.guessing.results import Answer, Candidate, Guess, Question
    from wmeditor.engine.table import Table
    from wmeditor.errors import WmError
    from wmeditor.formats.base import Choices, Metadata
    from wmeditor.lexicon.analysis import Analysis
    from wmeditor.lexicon.dictionary import Dictionary
    from wmeditor.lexicon.history import Operation
    from wmeditor.lexicon.impact import Impact, Stranded
    from wmeditor.lexicon.importing import ImportReport
    from wmeditor.lexicon.merging import Conflict
    from wmeditor.lexicon.search import Filter

__version__ = "1.0.0"

__all__ = [
    "Analysis",
    "Answer",
    "Candidate",
    "Choices",
    "Conflict",
    "Dictionary",
    "Entry",
    "Field",
    "Filter",
    "FormChange",
    "Formation",
    "Guess",
    "Impact",
    "ImportReport",
    "Metadata",
    "Operation",
    "Override",
    "Question",
    "Stranded",
    "Table",
    "WmError",
]

# They are loaded when first asked for, so that a command starts at once and can be interrupted cleanly.
_HOMES = {
    "engine.changes": ("FormChange",),
    "engine.entry": ("Entry", "Field", "Formation", "Override"),
    "engine.guessing.results": ("Answer", "Candidate", "Guess", "Question"),
    "engine.table": ("Table",),
    "errors": ("WmError",),
    "formats.base": ("Choices", "Metadata"),
    "lexicon.analysis": ("Analysis",),
    "lexicon.dictionary": ("Dictionary",),
    "lexicon.history": ("Operation",),
    "lexicon.impact": ("Impact", "Stranded"),
    "lexicon.importing": ("ImportReport",),
    "lexicon.merging": ("Conflict",),
    "lexicon.search": ("Filter",),
}


def __dir__() -> list[str]:
    return [*__all__, "__version__"]


if not TYPE_CHECKING:  # or a type checker would let any misspelt name pass

    def __getattr__(name: str) -> object:
        for home, names in _HOMES.items():
            if name in names:
                return getattr(import_module(f"{__name__}.{home}"), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
