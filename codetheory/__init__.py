"""Work, check and hand out the examples of a first course on error-correcting codes.

>>> import codetheory as ct
>>> code = ct.LinearCode(G="100110 010011 001101")
>>> code.decode("101110").status
'corrected'
"""

import gc

import lazy_loader

# The public names stand in __init__.pyi, and each loads on first use: galois takes seconds.
_load, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)


def __getattr__(name: str) -> object:
    """Load with the collector paused: it would scan all that galois imports, and free nothing."""
    if not gc.isenabled() or name not in __all__:
        return _load(name)
    gc.disable()
    try:
        value = globals()[name] = _load(name)
        return value
    finally:
        if not gc.get_freeze_count():  # this files the new objects as old, without a scan
            gc.freeze()
            gc.unfreeze()
        gc.enable()
