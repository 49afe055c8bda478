"""Sets Python up for a process that is ours alone. A program that only imports wmeditor is left as it is."""

import gc
import sys

# sqlite-utils and openpyxl load these wherever they are installed, which doubles a command's time and memory.
_UNUSED = ("numpy", "pandas")


def tune_interpreter() -> None:
    gc.set_threshold(50_000, 20, 100)  # a compiled grammar is many objects, and none of them garbage
    for name in _UNUSED:
        sys.modules.setdefault(name, None)  # type: ignore[arg-type]  # None makes the import fail
