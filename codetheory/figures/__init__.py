"""Pictures that also print well in black and white, and an explorer to click on."""

import lazy_loader

# Each loads on first use: the explorer needs no matplotlib, and a picture no ipywidgets.
__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
