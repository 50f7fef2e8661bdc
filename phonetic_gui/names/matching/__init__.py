"""Which rows are the same person. Start at `duplicates` or `links`."""
