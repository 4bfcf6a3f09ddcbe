"""Unknown keys in a table of settings or claims, with the nearest known one."""

import difflib
from collections.abc import Collection, Iterable, Mapping

from codetheory.errors import InputError
from codetheory.notation.sizes import excerpt


def require_known(
    keys: Iterable[object],
    known: Collection[str],
    noun: str,
    other_names: Mapping[str, str] | None = None,
) -> None:
    """Refuse the first key that is not known.

    >>> require_known(["sindrome"], ["encode", "syndrome"], "claim")
    Traceback (most recent call last):
    codetheory.InputError: There is no claim 'sindrome'. Did you mean 'syndrome'?
    """
    spellings = {other.lower(): name for other, name in (other_names or {}).items()}
    spellings |= {name.lower(): name for name in known}
    for key in keys:
        if key not in known:
            nearest = difflib.get_close_matches(str(key).lower()[:80], spellings, n=1, cutoff=0.5)
            advice = (
                f"Did you mean {spellings[nearest[0]]!r}?"
                if nearest
                else f"Use {', '.join(known)}."
            )
            raise InputError(f"There is no {noun} {excerpt(key)}. {advice}")
