import tracemalloc

import numpy as np
import pytest

import codetheory as ct
from codetheory import arithmetic
from codetheory.codes import leaders, trellis


def assert_the_trellis_agrees_with_the_listing(structure, bunched, monkeypatch):
    monkeypatch.setattr(leaders, "has_few_words", lambda *_: True)
    listed = leaders._by_listing(structure, bunched=bunched)
    weights, tied, trails = trellis.sweep(structure, bunched=bunched)
    cosets = np.arange(len(weights))
    assert np.array_equal(weights, listed.weights)
    assert np.array_equal(tied, listed.tied)
    assert np.array_equal(trails[cosets], listed.words(cosets))


@pytest.mark.parametrize("bunched", [False, True])
@pytest.mark.parametrize(
    ("q", "n", "checks"),
    [
        *[(2, 5, 1), (2, 6, 6), (2, 15, 7), (2, 70, 4), (3, 10, 5), (3, 20, 3), (4, 8, 4)],
        *[(5, 7, 3), (7, 12, 2), (8, 6, 3), (9, 5, 3), (16, 20, 2), (131, 4, 1)],
    ],
)
def test_the_trellis_finds_the_listed_leaders_and_ties(
    q, n, checks, bunched, awkward_code, monkeypatch
):
    monkeypatch.setattr(trellis, "_COSETS_AT_ONCE", 64)
    for _ in range(4):
        structure = awkward_code(q, n, checks, "H")._structure
        assert_the_trellis_agrees_with_the_listing(structure, bunched, monkeypatch)


@pytest.fixture
def compiled_trellis(monkeypatch):
    monkeypatch.setattr(trellis, "_WORTH_COMPILING", 0)
    monkeypatch.setattr(trellis, "_COSETS_A_CALL", 2**11)


@pytest.mark.parametrize("bunched", [False, True])
@pytest.mark.parametrize(("n", "checks"), [(11, 11), (17, 11), (18, 12)])
def test_so_does_the_compiled_trellis(
    n, checks, bunched, awkward_code, compiled_trellis, monkeypatch
):
    for _ in range(3):
        structure = awkward_code(2, n, checks, "H")._structure
        assert trellis.is_compiled(structure)
        assert_the_trellis_agrees_with_the_listing(structure, bunched, monkeypatch)


@pytest.mark.parametrize("ties", ["any", "bunched", "refuse"])
@pytest.mark.parametrize("n", [66, 255, 300])
def test_the_table_of_a_long_code_decodes_as_the_search_does(
    n, ties, awkward_code, compiled_trellis, rng
):
    code = awkward_code(2, n, 13, "H", ties=ties)
    table = code._decoder.leaders
    for word in rng.integers(0, 2, (12, n), dtype=np.uint8):
        errors = code._decoder.tied_errors(word)
        coset = leaders.coset_numbers(code._structure, word[None])
        assert np.array_equal(table.words(coset)[0], errors[0])
        assert table.tied[coset] == (len(errors) > 1)


@pytest.mark.parametrize("ties", ["any", "bunched"])
def test_a_table_takes_at_most_sixteen_bytes_a_coset(ties, rng):
    def code(checks):
        return ct.LinearCode(H=rng.integers(0, 2, (checks, 50)), convention={"ties": ties})

    code(16).syndrome_table()
    large = code(20)
    tracemalloc.start()
    try:
        assert len(large.syndrome_table()) == 2**20
        assert tracemalloc.get_traced_memory()[1] <= 16 * 2**20
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize("ties", ["any", "bunched", "refuse"])
@pytest.mark.parametrize("given", ["G", "H", "scrambled G"])
@pytest.mark.parametrize(("n", "k"), [(3, 1), (7, 4), (16, 8), (24, 12), (71, 64), (9, 9)])
def test_compiled_batches_are_the_plain_ones(n, k, given, ties, awkward_code, rng, monkeypatch):
    code = awkward_code(2, n, k, ties=ties)
    if given == "H" and k < n:
        code = ct.LinearCode(H=code.H, convention=code.convention)
    if given == "scrambled G":
        G = np.cumsum(np.asarray(code.G), axis=0) % 2
        code = ct.LinearCode(G=G, convention=code.convention)
    words, messages = rng.integers(0, 2, (1501, n)), rng.integers(0, 2, (1501, k))
    code = code.with_leaders([code._decoder.tied_errors(words[0].astype(np.uint8))[-1]])

    def results():
        codewords = code.encode(messages)
        yield from (codewords, code.unencode(codewords), code.syndrome(words))
        for radius in (None, 1):
            batch = code.decode_many(words, radius=radius)
            yield from (batch.codewords, batch.messages, batch.status)

    plain = list(results())
    monkeypatch.setattr(arithmetic, "_BITS_WORTH_COMPILING", 0)
    for compiled, expected in zip(results(), plain, strict=True):
        assert type(compiled) is type(expected)
        assert np.array_equal(compiled, expected)
