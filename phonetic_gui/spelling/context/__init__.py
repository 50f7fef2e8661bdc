"""Judging words in their sentences. Start at `reader`."""
