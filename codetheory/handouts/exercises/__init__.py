"""Exercises drawn at random: equally hard, never degenerate, and checked."""
