"""The window: a thin layer over `Workbench`."""

# Before Qt, since PySide reads the source of every module that is loaded after it.
import wmeditor.lexicon.workbench  # noqa: F401
