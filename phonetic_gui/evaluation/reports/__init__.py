"""PDF and CSV files of results. Start at `export`."""
