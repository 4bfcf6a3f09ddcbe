"""Handouts from notebooks, and worksheets from a seed, as PDF, HTML or LaTeX. No TeX is needed."""

import lazy_loader

# A handout needs no galois, which takes seconds to load.
__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
