"""Delimited text, workbooks and JSON, read as rows. Start at `rows`."""
