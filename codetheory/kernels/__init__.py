"""Bit-packed loops on plain numpy arrays. Nothing here knows of codes."""
