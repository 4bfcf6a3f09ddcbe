"""Claims about one code, judged from the definitions."""

from codetheory.checking.claims_file import check_file
from codetheory.checking.in_python import check

__all__ = ["check", "check_file"]
