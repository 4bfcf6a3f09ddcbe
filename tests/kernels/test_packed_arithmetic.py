import galois
import numpy as np
import pytest

from codetheory.arithmetic import arithmetic
from codetheory.codes.elimination import reduce_rows
from codetheory.fields import as_field, interpreted, wrap
from codetheory.kernels import batch_loops, batches, pairs, rows
from codetheory.kernels.lanes import lanes

ORDERS = [2, 3, 4, 5, 7, 8, 9, 16, 25, 27, 127, 131, 256, 257, 2**31 - 1]


def packing_of(field):
    return lanes(field.characteristic, field.degree)


@pytest.mark.parametrize("q", ORDERS)
def test_sums_agree_with_galois(q, rng):
    field = as_field(q)
    calculate, packing = arithmetic(field), packing_of(field)
    for length in (1, 21, 64, 65, 130):
        a, b = calculate.digits(rng.integers(0, q, (2, 20, length)))
        a[0], b[0] = q - 1, q - 1
        with interpreted():
            b[1] = -field(a[1])
            total, difference = np.asarray(field(a) + field(b)), np.asarray(field(a) - field(b))
        assert np.array_equal(calculate.add(a, b), total)
        assert np.array_equal(calculate.subtract(a, b), difference)
        packed = packing.add(packing.pack(a), packing.pack(b))
        assert np.array_equal(packed, packing.pack(total))
        assert np.array_equal(packing.weights(packed), np.count_nonzero(total, axis=1))


@pytest.mark.parametrize("compiled", [False, True])
@pytest.mark.parametrize(("q", "length"), [(2, 5), (2, 64), (2, 129), (2, 300), (3, 30), (4, 9)])
def test_pairs_are_weighed_as_digits_would_be(q, length, compiled, rng):
    field = as_field(q)
    calculate, packing = arithmetic(field), packing_of(field)
    a, b, offsets = (calculate.digits(rng.integers(0, q, (n, length))) for n in (37, 1100, 3))
    sums = calculate.add(a[:, None], b)
    counts = pairs.tally(packing, packing.pack(a), packing.pack(b), length, compiled)
    expected = np.bincount(np.count_nonzero(sums, axis=2).ravel(), minlength=length + 1)
    assert np.array_equal(counts, expected)

    boxes = np.array([[0, 37, 5], [3, 30, 1100], [36, 37, 1]])
    weights = np.full((3, 37, 1100), length + 1)
    for box, (start, stop, count) in enumerate(boxes):
        words = calculate.add(sums[start:stop, :count], offsets[box])
        weights[box, start:stop, :count] = np.count_nonzero(words, axis=2)
    tables = packing.pack(a), packing.pack(b), packing.pack(offsets)
    least, hits = pairs.lightest(packing, *tables, boxes, length, compiled)
    assert least == weights.min()
    assert np.array_equal(hits, np.argwhere(weights == least))
    assert not len(pairs.lightest(packing, *tables, boxes, least - 1, compiled)[1])


@pytest.mark.parametrize("compiled", [False, True])
@pytest.mark.parametrize("shape", [(1, 600), (20, 64), (40, 65), (130, 70), (70, 200)])
def test_packed_elimination_does_what_the_recorded_one_does(shape, compiled, rng, monkeypatch):
    monkeypatch.setattr(rows, "ROWS_WORTH_COMPILING", 0 if compiled else 10**6)
    monkeypatch.setattr(rows, "_LIMBS_A_CALL", 1000)
    binary = arithmetic(galois.GF2)
    for density in (0.5, 0.03):
        matrix = binary.digits(rng.random(shape) < density)
        matrix[-1] = matrix[0]
        for columns in (None, range(shape[1])[::-1], rng.permutation(shape[1])[:15].tolist()):
            reduced, pivots = reduce_rows(binary, matrix, columns)
            expected, expected_pivots = reduce_rows(binary, matrix, columns, record=lambda _: None)
            assert pivots == expected_pivots
            assert np.array_equal(reduced, expected)


@pytest.mark.parametrize("count", [1, 31, 32, 33, 257, 517, 1031])
def test_a_batch_is_multiplied_as_integers_would_be(count, rng):
    for length, width in [(1, 1), (4, 7), (8, 8), (9, 63), (33, 32), (64, 65), (71, 3), (130, 200)]:
        words = rng.integers(0, 2, (count, 2 * length), dtype=np.uint8)[:, ::2]
        matrix = rng.integers(0, 2, (length, width), dtype=np.uint8)
        expected = words.astype(int) @ matrix % 2
        assert np.array_equal(batches.multiply(words, matrix), expected)
        if width < 64:
            numbers = [int("".join(map(str, row)), 2) for row in expected]
            assert batches.numbers(words, matrix).tolist() == numbers


def test_no_loop_writes_beyond_the_margin_that_it_is_left(rng):
    for length, start, width in [(1, 0, 1), (7, 3, 4), (33, 0, 33), (71, 7, 64)]:
        count, rows = 100, 100 + batches._MARGIN
        words = batches._read_only(rng.integers(0, 2, (rows, length)))
        corrected, parts, products = (
            np.full((2 * rows, n), 9, np.uint8) for n in (length, width, width)
        )
        tables = batches._tables(np.ones((length, width), np.uint8), words)
        batch_loops.multiply_rows(count, words, products, tables)
        one_coset = np.zeros_like(tables[0]), np.zeros(length + 32, np.uint8), np.zeros(1, np.uint8)
        found = np.zeros(rows, np.uint8)
        batch_loops.correct_rows(
            count, words, corrected, parts, found, *one_coset, 3, start, tables[:0]
        )
        assert np.array_equal(parts[:count], words[:count, start : start + width])
        assert all((each[rows:] == 9).all() for each in (corrected, parts, products))


def test_a_large_array_is_handed_out_as_an_ordinary_galois_array(rng):
    digits = rng.integers(0, 2, (300, 300), dtype=np.uint8)
    array = wrap(digits, galois.GF2)
    assert type(array) is galois.GF2
    assert np.array_equal(array, digits)
    assert not np.asarray(array + array).any()
    array[0, 0] ^= galois.GF2(1)
    assert array[0, 0] != galois.GF2(digits[0, 0])
