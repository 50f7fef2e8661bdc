"""Word lists, their SQLite index, and personal words. Start at `lexicon`."""
