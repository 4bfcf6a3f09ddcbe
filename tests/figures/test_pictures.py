"""What the pictures hold, read back from their artists."""

import base64
import io

import numpy as np
import pytest
from PIL import Image

import codetheory as ct

figures, families, channels = ct.figures, ct.families, ct.channels
HAMMING = families.hamming(3, systematic=False)


@pytest.mark.parametrize(
    "code, radius, expected",
    [
        (families.repetition(3), None, {"codeword": 2, "in one sphere": 6}),
        (families.repetition(4), None, {"codeword": 2, "in one sphere": 8, "in none": 6}),
        (families.even_parity(3), 1, {"codeword": 4, "in several": 4}),
        (["01", "10"], None, {"codeword": 2, "in none": 2}),
    ],
    ids=range(4),
)
def test_the_cube_sorts_words_by_their_spheres(code, radius, expected):
    (axes,) = figures.hamming_cube(code, radius=radius).axes
    assert {dots.get_label(): len(dots.get_offsets()) for dots in axes.collections} == expected


@pytest.mark.parametrize("position", range(1, 8))
def test_the_wrong_bit_lies_in_just_the_failing_circles(position):
    (axes,) = figures.three_circles(HAMMING, f"e{position}").axes
    (boxed,) = [label for label in axes.texts if label.get_bbox_patch()]
    inside = [
        np.hypot(*np.subtract(boxed.get_position(), c.center)) < c.radius for c in axes.patches
    ]
    dashed = [circle.get_linestyle() == "--" for circle in axes.patches]
    assert inside == dashed == [bit == "1" for bit in f"{position:03b}"]
    assert boxed.get_text() == "1"


def test_the_tanner_graph_has_a_line_for_each_one_of_h():
    lines = figures.tanner_graph(HAMMING).axes[0].collections[0].get_segments()
    drawn = {(int(3 * check[0]), int(7 * bit[0])) for bit, check in lines}
    assert drawn == set(map(tuple, np.argwhere(np.asarray(HAMMING.H)).tolist()))


def test_the_bars_are_the_weights():
    bars = figures.weight_distribution(HAMMING).axes[0].patches
    assert {round(bar.get_center()[0]): bar.get_height() for bar in bars} == {
        0: 1,
        3: 7,
        4: 7,
        7: 1,
    }
    assert len(figures.weight_distribution(families.reed_solomon(255, 223)).axes[0].patches) == 224


def test_the_curve_is_the_exact_chance_and_a_name_stays_text():
    picture = figures.error_curves(
        {r"_$\nonsense$": families.repetition(3)}, p=[0.1, 0.2], trials=999
    )
    bare, coded = picture.axes[0].lines[:2]
    assert bare.get_ydata() == pytest.approx([0.1, 0.2])
    assert coded.get_ydata() == pytest.approx([0.028, 0.104])
    assert len(picture.axes[0].containers) == 8
    assert picture.axes[0].get_legend().get_texts()[1].get_text() == r"_$\nonsense$"
    picture.savefig(io.BytesIO(), format="pdf")


@pytest.mark.parametrize(
    "code", [families.golay(), families.golay(3), families.reed_solomon(7, 3)], ids=range(3)
)
def test_a_code_carries_text_through_bursts_that_it_corrects(code):
    sent = "Größe <b>$x$</b> ∑ of it all"
    result = figures.noisy_text(code, channels.Burst(2, seed=0), sent)
    assert result.coded == sent != result.uncoded and len(result.uncoded) == len(sent)
    assert "<b>" not in result._repr_html_() and "0 of 28 characters wrong" in repr(result)


def test_what_is_erased_is_shown_as_lost():
    result = figures.noisy_text(families.reed_muller(1, 3), channels.Erasure(1), "lost")
    assert result.coded == result.uncoded == "????"


def test_a_picture_file_through_noise(tmp_path):
    greys = np.arange(240, dtype=np.uint8).reshape(12, 20)
    Image.fromarray(greys).save(tmp_path / "ramp.png")
    picture = figures.noisy_picture(HAMMING, channels.Burst(1, seed=0), tmp_path / "ramp.png")
    sent, uncoded, coded = (np.rint(255 * axes.images[0].get_array()) for axes in picture.axes)
    assert np.array_equal(sent, greys) and np.array_equal(coded, greys)
    assert picture.axes[1].get_xlabel() == f"{(uncoded != greys).sum()} wrong" != "0 wrong"


def test_a_picture_shows_as_one_small_png_on_white():
    bundle, _ = figures.three_circles(HAMMING, "1000000")._repr_mimebundle_()
    assert set(bundle) == {"image/png", "text/plain"} and len(bundle["image/png"]) < 40_000
    image = Image.open(io.BytesIO(base64.b64decode(bundle["image/png"])))
    assert image.convert("RGB").getpixel((0, 0)) == (255, 255, 255)


@pytest.mark.parametrize(
    "attempt, cause",
    [
        (lambda: figures.hamming_cube(HAMMING), "1 to 4"),
        (lambda: figures.hamming_cube(families.hamming(2, 3)), "binary"),
        (lambda: figures.three_circles(families.golay()), "has 11"),
        (lambda: figures.three_circles(ct.LinearCode(H="1100 0010 0001")), "repeated"),
        (lambda: figures.tanner_graph(families.hamming(7)), "room"),
        (lambda: figures.weight_distribution([1, 0, 1]), "Expected a code"),
        (lambda: figures.error_curves([]), "from 1 to 6"),
        (lambda: figures.error_curves(HAMMING, p=0.1), "two values"),
        (lambda: figures.noisy_text(HAMMING, channels.Symmetric(0), ""), "some text"),
        (lambda: figures.noisy_picture(HAMMING, channels.Symmetric(0), [[0.5]]), "whole numbers"),
        (lambda: figures.noisy_picture(HAMMING, channels.Symmetric(0), __file__), "cannot be read"),
    ],
)
def test_bad_input(attempt, cause):
    with pytest.raises(ct.InputError, match=cause):
        attempt()
