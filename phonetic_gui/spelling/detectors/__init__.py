"""One kind of finding a file. Start at `registry`."""
