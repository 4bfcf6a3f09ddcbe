import numpy as np
import pytest
from oracle import quietly

import codetheory as ct


@pytest.fixture
def rng():
    return np.random.default_rng(2024)


@pytest.fixture
def awkward_code(rng):
    """Random codes, some sparse and some with repeated and zero columns."""

    def make(q, n, rank, given="G", **convention):
        matrix = rng.integers(0, q, (rank, n))
        style = rng.integers(4)
        if style == 1:
            matrix *= rng.random((rank, n)) < 0.4
        if style == 2:
            matrix = matrix[:, rng.integers(0, max(1, n // 2), n)]
        if style == 3:
            matrix[:, rng.integers(0, n, n // 4)] = 0
        matrix[:, rng.permutation(n)[:rank]] = np.eye(rank)
        return quietly(
            ct.LinearCode, **{given: matrix}, field=q, convention=ct.Convention(**convention)
        )

    return make
