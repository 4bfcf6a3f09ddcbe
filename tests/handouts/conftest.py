import unicodedata

import nbformat
import pypdf
import pytest

import codetheory as ct


class Desk:
    """A folder in which to write notebooks and read their handouts back."""

    def __init__(self, folder):
        self.folder = folder

    @staticmethod
    def markdown(source, *tags, **fields):
        return nbformat.v4.new_markdown_cell(source, metadata={"tags": list(tags)}, **fields)

    @staticmethod
    def code(source, *tags, shows=()):
        """A cell that has been run, and `shows` these mime bundles."""
        outputs = [nbformat.v4.new_output("display_data", data=data) for data in shows]
        return nbformat.v4.new_code_cell(
            source, metadata={"tags": list(tags)}, outputs=outputs, execution_count=1
        )

    def showing(self, *values):
        return self.code("pass", shows=[{"text/html": each._repr_html_()} for each in values])

    def notebook(self, *cells, name="lecture"):
        cells = [self.markdown(cell) if isinstance(cell, str) else cell for cell in cells]
        path = self.folder / f"{name}.ipynb"
        nbformat.write(nbformat.v4.new_notebook(cells=cells), path)
        return path

    def build(self, *cells, to="pdf", execute=False, **options):
        output = self.folder / f"out.{to}"
        return ct.handouts.handout(self.notebook(*cells), output, execute=execute, **options)

    @staticmethod
    def pages(path):
        """The text of each page, with the italics of mathematics as plain letters."""
        texts = (page.extract_text().replace("\u2060", "") for page in pypdf.PdfReader(path).pages)
        return [" ".join(unicodedata.normalize("NFKC", text).split()) for text in texts]

    def text(self, path):
        if path.suffix == ".pdf":
            return " ".join(self.pages(path))
        return path.read_text(encoding="utf-8").rpartition("</style>")[2]


@pytest.fixture
def desk(tmp_path):
    return Desk(tmp_path)
