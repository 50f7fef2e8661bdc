"""The `phonetic` command. Start at `main`."""

import os

# Our matrices are small. NumPy's own threads would spin, and take the other cores from real work.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
