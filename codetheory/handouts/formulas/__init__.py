"""The TeX that JupyterLab shows, read into a tree and written as MathML, Typst or LaTeX."""
