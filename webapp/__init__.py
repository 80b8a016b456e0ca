"""The site and the command line. Importing this package loads neither Flask nor Plotly."""

import os

# Upsolve does no linear algebra. This spares NumPy's import a thread pool, and must precede it.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import solvers.compat  # noqa: F401 (it resolves this package's old names too)
