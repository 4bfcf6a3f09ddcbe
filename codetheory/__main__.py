"""`python -m codetheory` is the `codetheory` command."""

import sys

from codetheory.cli import main

if __name__ == "__main__":
    sys.exit(main())
