"""The explorer without a browser: its buttons, its verdicts and its still."""

import pytest
from oracle import text

import codetheory as ct

HAMMING = ct.families.hamming(3, systematic=False)


def clicked(code, positions, **options):
    explorer = ct.figures.explorer(code, [0] * code.k, **options)
    for position in positions:
        explorer.children[1].children[position - 1].click()
    return explorer


@pytest.mark.parametrize(
    "code, positions, options, phrases",
    [
        (HAMMING, [2, 2], {}, ["Clean."]),
        (HAMMING, [6], {}, ["Corrected.", "110, which is column 6"]),
        (HAMMING, [1, 2], {}, ["Miscorrected.", "is nearer", "changes position 3"]),
        (HAMMING, [1, 2, 3], {}, ["Undetected."]),
        (HAMMING.extend(), [1, 2], {"radius": 1}, ["Detected."]),
        (ct.families.repetition(4), [1, 2], {}, ["Corrected by luck.", "sum of columns 1 and 2"]),
        (ct.families.repetition(4), [3, 4], {}, ["Miscorrected.", "wins the tie"]),
        (ct.families.hamming(2, 3), [1, 1], {}, ["Corrected.", "a multiple of column 1"]),
        (ct.families.repetition(3, convention={"checks": "columns"}), [1], {}, ["row 1"]),
    ],
    ids=range(9),
)
def test_verdicts(code, positions, options, phrases):
    explorer = clicked(code, positions, **options)
    assert all(phrase in repr(explorer) for phrase in phrases)
    assert phrases[0] in explorer.children[2].value


def test_the_still_is_the_present_state_and_the_same_on_every_run():
    explorer = clicked(HAMMING, [1, 2])
    assert (text(explorer.received), text(explorer.result.codeword)) == ("1100000", "1110000")
    again = ct.figures.explorer(HAMMING, "0000", received="1100000")
    bundles = [each._repr_mimebundle_() for each in (explorer, again)]
    views = [bundle.pop("application/vnd.jupyter.widget-view+json") for bundle in bundles]
    assert views[0] != views[1] and bundles[0] == bundles[1]
    assert "Miscorrected" in bundles[0]["text/html"]


def test_bad_input():
    with pytest.raises(ct.InputError, match="length 4"):
        ct.figures.explorer(HAMMING, "101")
    with pytest.raises(ct.InputError, match="room for 64"):
        ct.figures.explorer(ct.families.hamming(7))
