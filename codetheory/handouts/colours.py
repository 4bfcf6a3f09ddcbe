"""Colours, as CSS and TeX name them."""

from PIL import ImageColor


def colour(name: str, model: str = "") -> str | None:
    """#rrggbb, or None for a colour that is not known. `model` is TeX's, such as "rgb".

    >>> colour("Red"), colour("0, 0, 0.5", "rgb"), colour("var(--accent)")
    ('#ff0000', '#000080', None)
    """
    try:
        if model in ("rgb", "RGB", "gray"):
            scale = 1 if model == "RGB" else 255
            levels = [round(float(part) * scale) for part in name.split(",")]
            name = "rgb({},{},{})".format(*levels * 3)
        channels = ImageColor.getrgb("#" * (model == "HTML") + name.strip())
    except (ValueError, OverflowError):
        return None
    opacity = channels[3] / 255 if len(channels) == 4 else 1
    on_white = (round(min(level, 255) * opacity + 255 * (1 - opacity)) for level in channels[:3])
    return "#" + bytes(on_white).hex()
