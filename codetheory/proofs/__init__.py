"""Statements about all codes: proved, checked, refuted or undecided."""

import lazy_loader

# The public names stand in __init__.pyi. A calculation need not wait for the catalogue.
__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
