"""Splitting text into words, sentences and tokens, and what is not prose. Start at `words`."""
