# From this folder: conda env create && conda activate codetheory && codetheory lab
name: codetheory
channels:
  - conda-forge
dependencies:
  - python>=3.11
  - ipykernel>=6.29,<8
  - ipython>=8.20,<10
  - ipywidgets>=8.1,<9
  - jupyter_client>=8.6,<9
  - jupyterlab>=4.2,<5
  - lazy-loader>=0.4,<1
  - matplotlib>=3.10,<4
  - nbformat>=5.10,<6
  - numba>=0.61,<1
  - numpy>=2,<3
  - pillow>=10,<14
  - sympy>=1.14,<2
  - tqdm>=4.66,<5
  - pip
  - pip:
      - galois>=0.4.12,<0.5
      - pypandoc-binary>=1.17,<2
      - typst>=0.15.2,<0.16
      - z3-solver>=4.13,<6
      - .
