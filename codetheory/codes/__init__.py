"""The mathematics: codes, cosets, decoding, families, bounds and channels."""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach(__name__, ["bounds", "channels", "families"])
