"""Work, check and hand out the examples of a first course on error-correcting codes.

>>> import codetheory as ct
>>> code = ct.LinearCode(G="100110 010011 001101")
>>> code.decode("101110").status
'corrected'
"""

import lazy_loader

# The public names stand in __init__.pyi, and each loads on first use: galois takes seconds.
__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
