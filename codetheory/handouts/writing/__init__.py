"""The model written as PDF, as one HTML page, or as LaTeX."""

from importlib.resources import files


def resource(name: str) -> bytes:
    return (files(__name__) / name).read_bytes()
