"""The theorems of the lectures: their proofs, and how each looks on one code."""
