"""Words taken alone: whether they are right, and what they may stand for. Start at `word_checker` or `speller`."""
