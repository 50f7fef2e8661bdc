"""Splitting text into words, judging them and suggesting others. Start at `speller`."""
