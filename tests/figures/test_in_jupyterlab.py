"""The explorer and a picture, in JupyterLab in a real browser."""

import nbformat
from browser import jupyterlab

CELLS = [
    "import codetheory as ct\ncode = ct.families.hamming(3, systematic=False)",
    'ct.figures.explorer(code, "1011")',
    "import matplotlib.pyplot as plt\nplt.close(plt.figure())\nct.figures.three_circles(code)",
]


def test_clicking_bits_corrects_and_then_miscorrects(tmp_path):
    notebook = nbformat.v4.new_notebook(cells=list(map(nbformat.v4.new_code_cell, CELLS)))
    notebook.metadata.kernelspec = {"name": "python3", "display_name": "Python 3"}
    nbformat.write(notebook, tmp_path / "explorer.ipynb")
    with jupyterlab(tmp_path) as lab:
        page = lab.open("explorer.ipynb")
        lab.run_all()
        panel, buttons = page.locator(".widget-htmlmath"), page.locator(".widget-button")

        def wait_for(*phrases):
            for phrase in phrases:
                panel.get_by_text(phrase).wait_for()
            panel.locator(".formula mjx-container").wait_for()
            assert "$" not in panel.inner_text()
            return "".join(buttons.all_text_contents()[:7])

        assert wait_for("Clean.") == "0110011"
        buttons.nth(4).click()
        assert wait_for("Corrected.", "column 5 of") == "0110111"
        buttons.nth(0).click()
        assert wait_for("Miscorrected.", "column 4 of") == "1110111"
        page.screenshot(path=tmp_path / "miscorrected.png")
        page.get_by_role("button", name="Reset").click()
        assert wait_for("Clean.") == "0110011"
        assert page.locator(".jp-OutputArea .codetheory").count() == 1
        assert page.locator(".jp-OutputArea img").count() == 1
