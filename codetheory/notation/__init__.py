"""A convention, and text read as words, matrices, polynomials and equations."""
