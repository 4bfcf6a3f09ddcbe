"""Calculations with matrices of symbolic size over GF(2)."""
