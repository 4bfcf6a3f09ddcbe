"""Notebooks, with their Markdown, HTML and pictures, read into the model."""
